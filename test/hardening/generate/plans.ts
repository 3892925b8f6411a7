import fc from 'fast-check';

export const LEAVES = ['string', 'email', 'integer', 'bigint', 'boolean', 'date', 'scalar', 'any', 'object'] as const;

export const PRESENCE = [
  'none',
  'required',
  'optional',
  'present',
  'filled',
  'requiredIf',
  'requiredWith',
  'prohibitedIf',
  'excludeIf',
  'excludeUnless',
] as const;

export type Leaf = (typeof LEAVES)[number];

/** A value's description, as plain data that a failing run can print. */
export type ValuePlan = { nullable: boolean; filtered: boolean } & (
  | { type: Leaf }
  | { type: 'list'; item: ValuePlan; distinct: boolean }
  | { type: 'dictionary'; item: ValuePlan }
  | { type: 'tuple'; items: ValuePlan[] }
  | { type: 'anyOf'; branches: ValuePlan[]; byKind: boolean }
  | { type: 'nested'; of: ClassPlan }
  | { type: 'union'; of: ClassPlan[] }
);

export interface FieldPlan {
  value: ValuePlan;
  presence: (typeof PRESENCE)[number];
  fallback: 'none' | 'decorator' | 'initialiser';
  /** What it must differ from: the next field, or the `mode` of the outermost class. */
  differs: 'none' | 'sibling' | 'root';
  renamed: boolean;
  grouped: boolean;
  bail: boolean;
}

/** Beside these fields a class ends with `mode`, `x` or `y`, which the conditions are about. */
export interface ClassPlan {
  fields: FieldPlan[];
  checked: boolean;
}

export const nameAt = (index: number): string => `field${index}`;
export const keyAt = ({ renamed }: FieldPlan, index: number): string => (renamed ? `wire_${index}` : nameAt(index));

/** Mostly the first. */
export function seldom<const Values extends unknown[]>(...values: Values): fc.Arbitrary<Values[number]> {
  return fc.oneof({ arbitrary: fc.constant(values[0]), weight: 2 }, fc.constantFrom(...values));
}

function valuePlan(depth: number): fc.Arbitrary<ValuePlan> {
  const plan = (type: fc.Arbitrary<string> | string, more = {}) =>
    fc.record({
      type: typeof type === 'string' ? fc.constant(type) : type,
      nullable: seldom(false, true),
      filtered: seldom(false, true),
      ...more,
    }) as fc.Arbitrary<ValuePlan>;
  const leaf = plan(fc.constantFrom(...LEAVES));
  if (depth === 0) return leaf;
  const [item, of] = [valuePlan(depth - 1), classPlan(depth - 1)];
  const some = <Item>(one: fc.Arbitrary<Item>) => fc.array(one, { minLength: 1, maxLength: 2 });
  return fc.oneof(
    { arbitrary: leaf, weight: 5 },
    plan('list', { item, distinct: seldom(false, true) }),
    plan('dictionary', { item }),
    plan('tuple', { items: some(item) }),
    plan('anyOf', { branches: fc.tuple(item, item), byKind: seldom(false, true) }),
    plan('nested', { of }),
    plan('union', { of: some(of) }),
  );
}

export function classPlan(depth: number): fc.Arbitrary<ClassPlan> {
  const field = fc.record({
    value: valuePlan(depth),
    presence: fc.oneof(fc.constantFrom('none', 'required'), fc.constantFrom(...PRESENCE)),
    fallback: seldom('none', 'decorator', 'initialiser'),
    differs: seldom('none', 'none', 'none', 'sibling', 'root'),
    renamed: seldom(false, true),
    grouped: seldom(false, false, true),
    bail: seldom(false, true),
  });
  return fc.record({ fields: fc.array(field, { minLength: 1, maxLength: 3 }), checked: seldom(false, false, true) });
}
