import { refuse } from '../model/errors/definition-error';
import { walkComplaint } from '../model/resolve/complaint';
import { findField } from '../model/resolve/references';
import type { Shape, Structure } from '../model/shapes';
import { planChoice } from './choice';
import { planClass } from './class';
import { itemPosition, layoutOf, standingOf, type Planner, type Position } from './position';
import { faultOf } from './rules';
import type { ContentsPlan, ListPlan, Standing, UnionPlan } from './types';

type Of<Type> = Extract<Structure, { type: Type }>;

/** Plans what is inside a value. */
export function planContents(planner: Planner, shape: Shape, around: Position): ContentsPlan | undefined {
  const { structure, settings } = shape;
  const position =
    settings.implied && around.trail ? { ...around, trail: { ...around.trail, isImplied: true } } : around;
  switch (structure?.type) {
    case 'class':
      return { type: 'class', plan: planClass(planner, structure.shape, position, undefined) };
    case 'union':
      return planUnion(planner, structure, position);
    case 'list':
      return planList(planner, shape, structure, position);
    case 'dictionary': {
      const items = planner.plan(structure.items, itemPosition(position, false));
      const layout = layoutOf('dictionary', { otherStanding: standingOf(items) });
      return { type: 'dictionary', layout, items, reservedKey: faultOf(walkComplaint('reservedKey'), 'only') };
    }
    case 'anyOf':
      return planChoice(planner, shape, structure, position);
    default:
      return undefined;
  }
}

function planUnion(planner: Planner, union: Of<'union'>, position: Position): UnionPlan {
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

function planList(planner: Planner, shape: Shape, list: Of<'list'>, position: Position): ListPlan {
  // A top-level list stands for its class, so `partial` is meant for its items.
  const within = itemPosition(position, position.role === 'payload' && position.partial);
  const positions = new Map([...list.positions].map(([index, item]) => [index, planner.plan(item, within)]));
  const items = list.items && planner.plan(list.items, within);
  const standings: Standing[] = [];
  for (const [index, item] of positions) standings[index] = standingOf(item);
  const otherStanding = items ? standingOf(items) : 'firm';
  const layout = layoutOf('list', { positions: [...positions.keys()], standings, otherStanding });
  return { type: 'list', layout, positions, items, length: items ? undefined : planTupleLength(shape, list) };
}

/** Only the last items of a tuple can be optional. */
function planTupleLength({ where, settings }: Shape, { positions, options }: Of<'list'>): ListPlan['length'] {
  const items = [...positions.values()];
  const hasDefault = (item: Shape): boolean => item.settings.default !== undefined;
  const mayBeAbsent = (item: Shape): boolean =>
    hasDefault(item) || item.presence.some(({ demand }) => demand === 'optional');
  const [min, max] = [items.findLastIndex((item) => !mayBeAbsent(item)) + 1, items.length];
  if (items.some((item, index) => index > min && hasDefault(item) && !hasDefault(items[index - 1]))) {
    refuse(where, 'in a Tuple, a Default after an Optional item would leave a hole; give that item a Default too');
  }
  const variant = min < max ? 'range' : undefined;
  const complaint = walkComplaint('tuple', { label: settings.label, options, params: { min, max }, variant });
  return { min, max, fault: faultOf(complaint, 'only') };
}
