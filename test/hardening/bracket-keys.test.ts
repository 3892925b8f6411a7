import { inspect } from 'node:util';
import fc from 'fast-check';
import { Any, Dictionary, Each, IsString, Nested, tryValidateClassSync, validateClassSync } from 'dtogate';
import { check } from '../support/properties';

class Tree {
  @IsString() text?: string;
  @Each(IsString()) list?: string[];
  @Dictionary(IsString()) table?: Record<string, string>;
  @Each(Nested(() => Tree)) trees?: Tree[];
  @Any() free?: unknown;
}

const word = fc.constantFrom('a', 'b', '[c]', '0');

function tree(depth: number): fc.Arbitrary<object> {
  return fc.record(
    {
      text: word,
      list: fc.array(word, { minLength: 1, maxLength: 12, size: 'max' }),
      table: fc.dictionary(fc.constantFrom('x', 'y.z', '7'), word, { minKeys: 1 }),
      ...(depth > 0 && { trees: fc.array(tree(depth - 1), { minLength: 1, maxLength: 3 }) }),
    },
    { requiredKeys: ['text'] },
  );
}

/** As a form sends it. Indexes go up by `stride`, since only their order counts. */
function flatten(value: unknown, stride: number, prefix = ''): [string, unknown][] {
  if (typeof value !== 'object') return [[prefix, value]];
  return Object.entries(value!).flatMap(([key, inner]) => {
    const segment = Array.isArray(value) ? Number(key) * stride : key;
    return flatten(inner, stride, prefix ? `${prefix}[${segment}]` : key);
  });
}

test('flattened data, with its keys in any order, gives what the data gives', () => {
  const forms = fc.tuple(tree(2), fc.constantFrom(1, 7, 999_999_999)).chain(([data, stride]) => {
    const entries = flatten(data, stride);
    return fc.tuple(fc.constant(data), fc.shuffledSubarray(entries, { minLength: entries.length }));
  });
  check(
    fc.property(forms, ([data, entries]) => {
      const result = validateClassSync(Tree, Object.fromEntries(entries), { coerce: true, unknownKeys: 'reject' });
      expect(result).toEqual(validateClassSync(Tree, data));
    }),
  );
});

const NAMES = ['text', 'list', 'table', 'trees', 'free', '__proto__', 'constructor', 'prototype', 'length'];
const segment = fc.constantFrom(...NAMES, '', '', '0', '1', '-1', '4294967295', '[', ']');
const key = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(fc.constantFrom(...NAMES), fc.array(segment, { maxLength: 3 }))
      .map(([name, segments]) => name + segments.map((one) => `[${one}]`).join('')),
  },
  fc.array(segment).map((parts) => parts.join('')),
);

test('any keys give a result or errors, and change neither the input nor a prototype', () => {
  const value = fc.oneof(word, fc.array(word, { maxLength: 2 }), fc.record({ text: word }));
  const state = (input: unknown) =>
    inspect([input, ...[Object, Array, Function, Tree].map(({ prototype }) => Reflect.ownKeys(prototype))], {
      depth: null,
    });
  const outcomes = new Set<boolean>();
  check(
    fc.property(fc.dictionary(key, value, { maxKeys: 5 }), fc.constantFrom('strip', 'keep'), (input, unknownKeys) => {
      const before = state(input);
      const result = tryValidateClassSync(Tree, input, { coerce: true, unknownKeys });
      expect(state(input)).toBe(before);
      outcomes.add(result.valid);
      if (!result.valid) return;
      expect(Object.getPrototypeOf(result.value)).toBe(Tree.prototype);
      // A result is of the declared kinds if it passes again without conversion.
      expect(tryValidateClassSync(Tree, result.value).valid).toBe(true);
    }),
    1500,
  );
  expect(outcomes.size).toBe(2);
});

test('no value is lost where keys collide in a free-form field', () => {
  const keys = fc.uniqueArray(
    fc
      .array(fc.constantFrom('[]', '[0]', '[a]', '[__proto__]'), { maxLength: 3 })
      .map((parts) => `free${parts.join('')}`),
    { minLength: 1 },
  );
  const leaves = (value: any): string[] => (typeof value === 'string' ? [value] : Object.values(value).flatMap(leaves));
  check(
    fc.property(keys, (some) => {
      const { free } = validateClassSync(Tree, Object.fromEntries(some.map((one) => [one, one])), { coerce: true });
      expect(leaves(free).sort()).toEqual(some.toSorted());
    }),
    1000,
  );
});
