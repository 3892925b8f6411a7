import type { UnknownKeysPolicy, ValidateOptions } from 'dtogate';

// Plans are plain data. Whatever is optional here can be taken away, which is how a failing case is made small.

export const LEAVES = [
  'mode',
  'string',
  'email',
  'integer',
  'bigint',
  'boolean',
  'date',
  'scalar',
  'any',
  'object',
] as const;

export type Leaf = (typeof LEAVES)[number];

/** That the field at `path` has a value. A predicate reads it from `parent` or `root`, in place of a reference. */
export interface Condition {
  path: string;
  is: string | number | boolean;
  byPredicate?: boolean;
}

/** One decorator, by the library's name for it, or `Not42`, `OwnRule`, `OwnBatch`, `Before`, `AfterAll` or `Vanish`. */
export interface Use {
  name: string;
  /** The path of the field that it refers to; for a `Check`, the field that it reports on. */
  other?: string;
  condition?: Condition;
  when?: Condition;
  grouped?: boolean;
  async?: boolean;
  withContext?: boolean;
}

export type ValuePlan = {
  uses?: Use[];
  /** Puts the rules of its type in the group `staff`. Its uses say that for themselves. */
  grouped?: boolean;
} & (
  | { type: Leaf }
  /** Only adds its uses to the value that a parent class declares. */
  | { type: 'inherited' }
  | { type: 'list'; item: ValuePlan }
  | { type: 'dictionary'; item: ValuePlan }
  | { type: 'tuple'; items: ValuePlan[]; lastIsOptional?: boolean }
  | { type: 'anyOf'; branches: ValuePlan[]; byKind?: boolean }
  | { type: 'nested'; of: ClassPlan }
  /** An object that the dotted keys of a schema describe. */
  | { type: 'inline'; of: ClassPlan }
  | { type: 'union'; classes: ClassPlan[] }
  /** An instance of a class around it. */
  | { type: 'recursive'; className: string }
);

/** Names are unique in a scenario, so a second field of one name adds to the first. */
export interface FieldPlan {
  name: string;
  value: ValuePlan;
  fallback?: { by: 'decorator' | 'function' | 'initialiser'; source: string };
  renamed?: boolean;
  /** A getter and a setter, and where they keep the value. */
  accessor?: 'private' | 'weakMap';
}

export interface ClassPlan {
  name: string;
  fields: FieldPlan[];
  base?: { how: 'extends' | 'partial' | 'pick' | 'omit' | 'intersection'; classes: ClassPlan[]; omitted?: string[] };
  checks?: Use[];
  /** Made by `defineSchema`. */
  isSchema?: boolean;
  hasMessages?: boolean;
  hasConstructor?: boolean;
  /** A property with no decorator, and whether it has an initialiser. */
  undecorated?: 'bare' | 'initialised';
  unknownKeys?: UnknownKeysPolicy;
}

export interface Scenario {
  plan: ClassPlan;
  options: ValidateOptions;
  inputs: unknown[];
  /** What is validated in place of the class and an input: a list of it, its result, or an instance filled from it. */
  subject?: 'list' | 'result' | 'instance';
  /** Whether the call is the sync one. */
  isSync?: boolean;
}

export const isInstanceCall = ({ subject }: Scenario): boolean => subject === 'result' || subject === 'instance';

export const keyOf = ({ name, renamed }: FieldPlan): string => (renamed ? `wire_${name}` : name);

export const isLeaf = ({ type }: ValuePlan): boolean => LEAVES.includes(type as Leaf);

export const has = ({ uses = [] }: ValuePlan, name: RegExp): boolean => uses.some((use) => name.test(use.name));

/** A class and all that it is derived from, the furthest first. */
export const lineageOf = (plan: ClassPlan): ClassPlan[] => [...(plan.base?.classes.flatMap(lineageOf) ?? []), plan];

/** What a class declares and inherits, in order. A name is there once for each class that declares it. */
export function declarationsOf({ base, fields }: ClassPlan): FieldPlan[] {
  const inherited = base?.classes.flatMap(declarationsOf) ?? [];
  return [...inherited.filter(({ name }) => !base?.omitted?.includes(name)), ...fields];
}

/** The first declaration of each of a class's fields. */
export const fieldsOf = (plan: ClassPlan): FieldPlan[] =>
  declarationsOf(plan).filter((field, index, all) => all.findIndex(({ name }) => name === field.name) === index);

/** The values directly within a value, but for the fields of its classes. */
export function valuesIn(value: ValuePlan): ValuePlan[] {
  if ('item' in value) return [value.item];
  return 'items' in value ? value.items : 'branches' in value ? value.branches : [];
}

export const classesIn = (value: ValuePlan): ClassPlan[] =>
  'of' in value ? [value.of] : 'classes' in value ? value.classes : [];

/** Whether an after-filter may leave `undefined` in the value's place. */
export const mayVanish = (plan: ValuePlan): boolean =>
  has(plan, /^Vanish/) || (plan.type === 'anyOf' && plan.branches.some(mayVanish));
