import fc from 'fast-check';
import type { ValidateOptions } from 'dtogate';
import { classPlan, keyAt, seldom, type ClassPlan, type Leaf, type ValuePlan } from './plans';

const ODD_KEYS = fc.constantFrom('__proto__', 'constructor', 'toString', 'method', 'undecorated', 'field0', 'other');

/** Any JavaScript value, with keys that a generated class reads. */
export const anyValue: fc.Arbitrary<unknown> = fc.oneof(
  fc.constantFrom(undefined, null, '', ' ', [], {}, NaN, -1, [[]], [''], new Array(2), new Date(NaN)),
  fc.constantFrom<unknown>(Symbol('odd'), () => 1, /odd/, new Error('odd'), Object.create(Date.prototype)),
  fc.anything({
    key: fc.oneof(ODD_KEYS, fc.constantFrom('field1', 'wire_0', 'mode', 'tag', 'field0[]', 'field0[a]'), fc.string()),
    maxDepth: 3,
    maxKeys: 3,
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withTypedArray: true,
  }),
);

const GOOD: Record<Leaf, unknown[]> = {
  string: ['ab', 'größe', 'cd'],
  email: ['ada@example.com', 'bo@example.org'],
  integer: [0, 1, 42],
  bigint: [5, '12345678901234567890'],
  boolean: [true, false, 1, '0'],
  date: ['2024-01-31', '31/01/2024', '2030-06-01T10:00:00Z'],
  scalar: ['ab', 1, true, 'x'],
  any: ['ab', 0, [1, [2]], { a: { b: 1 } }],
  object: [{}, { a: [1] }, JSON.parse('{ "__proto__": { "polluted": true } }')],
};

const rarely = <Value>(usual: fc.Arbitrary<Value>, rare: fc.Arbitrary<Value>, weight: number) =>
  fc.oneof({ arbitrary: usual, weight }, rare);

function nearlyValid(plan: ValuePlan, isText: boolean): fc.Arbitrary<unknown> {
  return rarely(valid(plan, isText), anyValue, 15);
}

function valid(plan: ValuePlan, isText: boolean): fc.Arbitrary<unknown> {
  const inner = (one: ValuePlan) => nearlyValid(one, isText);
  switch (plan.type) {
    case 'list':
      return rarely(fc.array(inner(plan.item), { maxLength: 3 }), fc.array(inner(plan.item), { minLength: 5 }), 20);
    case 'dictionary':
      return fc.dictionary(rarely(fc.constantFrom('a', 'b', '0'), ODD_KEYS, 9), inner(plan.item), { maxKeys: 2 });
    case 'tuple':
      return fc.tuple(...plan.items.map(inner));
    case 'anyOf':
      return fc.oneof(...plan.branches.map(inner));
    case 'nested':
      return objectFor(plan.of, isText);
    case 'union':
      return fc.oneof(...plan.of.map((of, tag) => objectFor(of, isText).map((data) => ({ ...data, tag: `${tag}` }))));
    default:
      return fc.constantFrom(...GOOD[plan.type]).map((good) => (isText && typeof good !== 'object' ? `${good}` : good));
  }
}

function objectFor({ fields }: ClassPlan, isText: boolean): fc.Arbitrary<object> {
  const absent = fc.constant(undefined);
  const entries = fields.map((field, index) =>
    fc.tuple(fc.constant(keyAt(field, index)), rarely(nearlyValid(field.value, isText), absent, 5)),
  );
  const mode = fc.tuple(fc.constant('mode'), rarely<unknown>(fc.constantFrom('x', 'y', undefined), anyValue, 20));
  const unknown = rarely<[string, unknown]>(fc.constant(['other', undefined]), fc.tuple(ODD_KEYS, anyValue), 3);
  return fc
    .tuple(unknown, mode, ...entries)
    .map((all) => Object.fromEntries(all.filter(([, value]) => value !== undefined)));
}

const options: fc.Arbitrary<ValidateOptions> = fc.record({
  coerce: seldom(false, true),
  partial: seldom(false, true, 'deep'),
  groups: fc.constantFrom(['staff'], []),
  unknownKeys: seldom('strip', 'reject', 'keep', 'keep'),
});

export interface Scenario {
  plan: ClassPlan;
  options: ValidateOptions;
  inputs: unknown[];
}

/** A class, a call's options, and several inputs: most of them valid or nearly so, and some anything at all. */
export const scenarios: fc.Arbitrary<Scenario> = fc.tuple(classPlan(3), options).chain(([plan, chosen]) =>
  fc.record({
    plan: fc.constant(plan),
    options: fc.constant(chosen),
    inputs: fc.array(rarely(objectFor(plan, chosen.coerce === true), anyValue, 5), { minLength: 1, maxLength: 12 }),
  }),
);
