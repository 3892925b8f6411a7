import type { UnknownKeysPolicy } from '../model/declarations';
import { walkComplaint } from '../model/resolve/complaint';
import { unknownKeysOf, type ClassShape, type Field } from '../model/shapes';
import { layoutOf, partialWithin, standingOf, type Planner, type Position, type Trail } from './position';
import { faultOf, planChecks } from './rules';
import { planStart, type Start } from './start';
import type { ClassPlan, FieldPlan, Standing, UnknownKeysPlan } from './types';

/** How one class is walked. Each distinct way has one plan. */
interface Way {
  readonly partial: boolean | 'deep';
  readonly unknownKeys: UnknownKeysPolicy;
  readonly lowerCase: boolean;
  /** The key of a union's tag, which is known even if the class does not declare it. */
  readonly tagKey: string | undefined;
  readonly trail: Trail | undefined;
}

/** The plan for a class in a position. */
export function planClass(
  planner: Planner,
  shape: ClassShape,
  position: Position,
  tagKey: string | undefined,
): ClassPlan {
  const { carrier } = planner.mode;
  const policy = unknownKeysOf(shape, position.unknownKeys, planner.mode);
  const way: Way = {
    partial: partialWithin(position),
    unknownKeys: policy === 'reject' && position.isOutermost && carrier ? 'strip' : policy,
    lowerCase: position.isOutermost && carrier === 'headers',
    tagKey,
    trail: shape.settings.inline ? position.trail : { steps: [], isImplied: false },
  };
  const id = JSON.stringify(way);
  const ways = planner.classes.get(shape) ?? new Map<string, ClassPlan>();
  const known = ways.get(id);
  if (known) return known;

  const start = planStart(
    shape,
    way.partial !== false || shape.fields.some((field) => field.shape.settings.partial === true),
  );
  const standings: Standing[] = [];
  const plan: ClassPlan = {
    shape,
    layout: layoutOf('class', { shape, standings }),
    start: start.plan,
    fields: [],
    unknownKeys: { policy: 'strip' },
    checks: planChecks(shape),
    work: new Set(),
  };
  // A recursive class finds its own plan before that is filled.
  planner.classes.set(shape, ways.set(id, plan));
  for (const field of inWalkOrder(shape.fields)) plan.fields.push(planField(planner, field, plan, way, start));
  for (const { index, value } of plan.fields) standings[index] = standingOf(value);
  plan.unknownKeys = planUnknownKeys(planner, plan, way, start);
  return plan;
}

function inWalkOrder(fields: readonly Field[]): Field[] {
  return fields
    .filter(({ role }) => role !== 'companion')
    .flatMap((field) => [...fields.filter(({ repeats }) => repeats === field), field]);
}

function planField(planner: Planner, field: Field, owner: ClassPlan, way: Way, start: Start): FieldPlan {
  const { fields } = owner.shape;
  const { name, shape } = field.repeats ?? field;
  const { trail } = way;
  const partial = way.partial || shape.settings.partial === true;
  const hasDefault = (other: Field): boolean =>
    other.shape.settings.default !== undefined || start.hasInitialValue(other);
  const value = planner.plan(shape, {
    role: field.role === 'companion' ? 'companion' : 'field',
    partial,
    unknownKeys: way.unknownKeys,
    isOutermost: false,
    siblings: { fields, current: name, walked: owner.fields, trail, hasDefault },
    trail: trail && { ...trail, steps: [...trail.steps, name] },
    property: start.propertyOf(field, partial !== false),
  });
  return {
    field,
    index: fields.indexOf(field),
    key: way.lowerCase ? field.key.toLowerCase() : field.key,
    isRead: field.role !== 'inactive',
    value,
    isReadInWalk: false,
    isReadLater: false,
  };
}

function planUnknownKeys({ input }: Planner, { fields, shape }: ClassPlan, way: Way, start: Start): UnknownKeysPlan {
  if (way.unknownKeys === 'strip') return { policy: 'strip' };
  const tag = way.tagKey === undefined ? [] : [way.tagKey];
  const names = fields.map(({ field }) => field.name);
  const { omitted = [] } = shape.settings;
  if (way.unknownKeys === 'keep') {
    // No key may fill a declared property past its rules: not by the property's name, nor from another group.
    const taken = [
      ...[...fields, ...shape.declared].map(({ key }) => key),
      ...names,
      ...start.properties,
      ...omitted,
      ...tag,
    ];
    return { policy: 'keep', taken: new Set(taken) };
  }
  // An existing instance also holds what its class put there, and nobody sent that.
  const isInstance = input === 'instance';
  const made = isInstance ? start.properties.filter((key) => !names.includes(key) && !omitted.includes(key)) : [];
  return {
    policy: 'reject',
    known: new Set([...fields.filter(({ isRead }) => isRead).map(({ key }) => key), ...tag, ...made]),
    defaulted: fields.filter(({ isRead, value }) => isInstance && !isRead && value.default),
    allowsOwnProperties: isInstance && fields.some(({ value }) => value.storedBy === 'setter'),
    fault: faultOf(walkComplaint('unknownKey'), 'only'),
  };
}
