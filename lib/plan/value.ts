import { STRICT_CONVERSIONS, TEXT_CONVERSIONS, type Conversion } from '../model/conversion';
import { tickedBox } from '../model/conversion/booleans';
import { walkComplaint } from '../model/resolve/complaint';
import type { Complaint, Shape } from '../model/shapes';
import { SCALAR_KINDS, type Kind } from '../model/values/kinds';
import { planContents } from './contents';
import { planDefault } from './defaults';
import { listConversion } from './text-list';
import { planFiles } from './file-values';
import type { Planner, Position } from './position';
import { planPresence } from './presence';
import { faultOf, planRules } from './rules';
import type { ValuePlan } from './types';

/** Plans one value, and all within it. What it has to wait for is left to the schedule. */
export function planValue(planner: Planner, shape: Shape, position: Position): ValuePlan {
  const { text, isForm } = planner.mode;
  const { role, property } = position;
  const lacksDefault = position.partial !== false && (role === 'field' || role === 'value');
  const isPartial = lacksDefault || (!!shape.settings.partial && ['field', 'value', 'item'].includes(role));
  const kinds = kindsOf(shape);
  const wrongKind = kindComplaint(shape);
  const plan: ValuePlan = {
    shape,
    role,
    name: property?.name,
    isPartial,
    unwrapsList: text && isScalar(shape),
    ...planFilters(shape),
    blank: !text || role === 'companion' ? 'kept' : shape.nullable ? 'null' : 'absent',
    default: planDefault(planner, shape, position, lacksDefault),
    conversions: [...(isForm && takesCheckbox(shape) ? [tickedBox] : []), ...conversionsOf(shape, text)],
    convertsOwnKind:
      shape.kind === 'date' || (text && shape.likelyKind !== undefined) || shape.rules.some(({ convert }) => convert),
    kinds,
    wrongKind: faultOf(wrongKind, 'only'),
    presence: planPresence(shape, position, isPartial, wrongKind),
    ...planRules(shape, kinds, position),
    contents: planContents(planner, shape, position),
    isFreeForm: shape.structure === undefined && (isOpen(shape) || shape.kind === 'object'),
    isImplied: shape.settings.implied === true && !isPartial && role !== 'companion',
    afterFilters: role === 'companion' ? [] : shape.filters.after,
    storedBy: property?.storedBy ?? 'assignment',
    clearing: property?.clearing,
    isHeldBack: false,
    work: new Set(),
  };
  planner.values.push(plan);
  return plan;
}

/** A value's own filters are given an `Upload`, and may make a new file, so files are prepared on both sides of them. */
function planFilters(shape: Shape): Pick<ValuePlan, 'filters' | 'filtersOfDefaults'> {
  const { before } = shape.filters;
  const prepare = planFiles(shape);
  if (prepare === undefined) return { filters: before, filtersOfDefaults: [] };
  return { filters: before.length > 0 ? [prepare, ...before, prepare] : [prepare], filtersOfDefaults: [prepare] };
}

function kindsOf(shape: Shape): readonly Kind[] | undefined {
  const { kind, likelyKind } = shape;
  if (kind !== undefined) return [kind];
  if (likelyKind === 'date' || likelyKind === 'bigint') return [...SCALAR_KINDS, likelyKind];
  return isOpen(shape) ? undefined : SCALAR_KINDS;
}

function takesCheckbox(shape: Shape): boolean {
  const isYesOrNo = shape.rules.some(({ use }) => use.definition.facts?.takesCheckbox);
  return isScalar(shape) && ((shape.kind ?? shape.likelyKind) === 'boolean' || isYesOrNo);
}

/** Whether the shape takes a value of any kind. */
function isOpen({ kind, settings, structure }: Shape): boolean {
  return kind === undefined && (settings.any === true || structure?.type === 'anyOf');
}

function isScalar(shape: Shape): boolean {
  if (shape.structure?.type === 'anyOf') return shape.structure.branches.every(isScalar);
  return !isOpen(shape) && shape.kind !== 'array' && shape.kind !== 'object';
}

/** The conversions of its rules, else that of its kind. */
function conversionsOf({ rules, kind: known, likelyKind, dates, structure }: Shape, isText: boolean): Conversion[] {
  const kind = known ?? (isText && likelyKind !== 'array' ? likelyKind : undefined);
  const byRules = rules.flatMap(({ convert }) => convert ?? []);
  if (byRules.length > 0 || kind === undefined) return byRules;
  if (kind === 'date') return [dates.convert];
  if (kind === 'array') return isText ? [listConversion(structure)] : [];
  const byKind = (isText ? TEXT_CONVERSIONS : STRICT_CONVERSIONS)[kind];
  return byKind ? [byKind] : [];
}

/** The rule that reports a value of the wrong kind: the one that says most about what is wanted. */
function kindComplaint({ rules, settings }: Shape): Complaint {
  const typeRules = rules.filter(({ use }) => use.definition.checksKind);
  const reporter =
    rules.findLast(({ convert, timing }) => convert && timing === 'walk') ??
    typeRules.find(({ test }) => test) ??
    typeRules.at(0);
  return reporter?.complaint ?? walkComplaint('scalar', { label: settings.label });
}
