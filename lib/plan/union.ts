import { walkComplaint } from '../model/resolve/complaint';
import { findField } from '../model/resolve/references';
import type { Structure } from '../model/shapes';
import { planClass } from './class';
import type { Planner, Position } from './position';
import { faultOf } from './rules';
import type { UnionPlan } from './types';

export function planUnion(
  planner: Planner,
  union: Extract<Structure, { type: 'union' }>,
  position: Position,
): UnionPlan {
  const declared = [...union.branches.values()].map(({ fields }) => findField(fields, union.tag)).find(Boolean);
  const { key, name } = declared ?? { key: union.tag, name: union.tag };
  const branches = [...union.branches].map(([tag, shape]) => ({
    tag,
    plan: planClass(planner, shape, position, key),
    keepsTag: findField(shape.fields, union.tag)?.role !== 'declared',
  }));
  const params = { values: [...union.branches.keys()] };
  const complaint = walkComplaint('union', { label: declared?.shape.settings.label, options: union.options, params });
  return { type: 'union', key, name, branches, fault: { ...faultOf(complaint, 'only'), key } };
}
