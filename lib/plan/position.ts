import type { UnknownKeysPolicy } from '../model/declarations';
import type { ClassShape, Field, Shape } from '../model/shapes';
import type { ClassPlan, DefaultSource, FieldPlan, Input, Layout, Mode, Standing, ValuePlan } from './types';

/** What the parts of the planner share while they make one plan. */
export interface Planner {
  readonly mode: Mode;
  readonly input: Input;
  /** Every value that has been planned. */
  readonly values: ValuePlan[];
  /** The plans of each class, by the way in which it is walked. */
  readonly classes: Map<ClassShape, Map<string, ClassPlan>>;
  /** Plans one value. Structures call this, so that they need not import it. */
  plan(shape: Shape, position: Position): ValuePlan;
}

/** Where a value stands, as far as that changes its plan. */
export interface Position {
  readonly role: ValuePlan['role'];
  /** On a field, whether it may be absent; on any other value, how its fields are treated. */
  readonly partial: boolean | 'deep';
  /** What the class around it does with unknown keys. */
  readonly unknownKeys: UnknownKeysPolicy | undefined;
  /** Whether there is no container around it. */
  readonly isOutermost: boolean;
  /** The nearest class around it. */
  readonly siblings: Siblings | undefined;
  /** The way to it from the class that its references start at; `undefined` where that is not known. */
  readonly trail: Trail | undefined;
  readonly property?: Property;
}

export interface Siblings {
  readonly fields: readonly Field[];
  /** The name of the one that is, or holds, the value. */
  readonly current: string;
  /** Those that the walk has passed. */
  readonly walked: readonly FieldPlan[];
  readonly trail: Trail | undefined;
  /** Whether a field gets a value when nothing is sent. */
  readonly hasDefault: (field: Field) => boolean;
}

export interface Trail {
  /** Property names, with `undefined` for any item. */
  readonly steps: readonly (string | undefined)[];
  /** Whether it leads through an implied object, which is walked but not stored when it is absent. */
  readonly isImplied: boolean;
}

/** What a class's constructor and prototype mean for one of its fields. */
export interface Property extends Pick<ValuePlan, 'storedBy' | 'clearing'> {
  readonly name: string;
  readonly initial: DefaultSource | undefined;
}

/** How `partial` reaches the fields of an object in this position. */
export function partialWithin({ role, partial }: Position): boolean | 'deep' {
  return (role === 'field' || role === 'companion') && partial !== 'deep' ? false : partial;
}

/** The position of an item of the list or dictionary in this position. */
export function itemPosition({ unknownKeys, siblings, trail }: Position, partial: boolean | 'deep'): Position {
  const inner = trail && { ...trail, steps: [...trail.steps, undefined] };
  return { role: 'item', partial, unknownKeys, isOutermost: false, siblings, trail: inner };
}

export function layoutOf(type: Layout['type'], details: Partial<Layout> = {}): Layout {
  return { type, shape: undefined, positions: [], standings: [], otherStanding: 'firm', ...details };
}

export function standingOf({ role, presence }: ValuePlan): Standing {
  if (role === 'companion') return 'companion';
  const isExcludedLate = presence.excludedIn !== undefined && presence.excludedIn !== 'walk';
  return isExcludedLate || presence.demands.some(({ isProhibition }) => isProhibition) ? 'droppable' : 'firm';
}

export const BRANCH = layoutOf('branch');
export const TRIAL = layoutOf('trial');
