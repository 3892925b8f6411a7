import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { Any, Distinct, Each, From, Integer, IsDate, IsString, Nested } from 'dtogate';
import { classWith, failures } from '../support';
import { check } from '../support/properties';
import { table } from './outline';

class Line {
  @From('SKU') @IsString() sku?: string;
  @Integer() size?: number;
}
const lines = Each(Nested(() => Line));

table(
  'Distinct',
  [
    {
      example: { 'tags?: string[]': [Each(IsString()), Distinct()] },
      valid: [{ tags: ['new', 'sale'] }],
      invalid: [{ tags: ['new', 'new'] }],
    },
    {
      use: Distinct(),
      text: 'distinct',
      valid: [[], [1, '1', true, 'true'], ['a', 'A']],
      invalid: [
        [1, 2, 1],
        ['', ''],
        [0, -0],
      ],
      message: 'field must not have duplicates',
      fails: { array: ['aa', {}] },
    },
    {
      use: Distinct({ ignoreCase: true }),
      text: 'distinct:ignoreCase=true',
      valid: [['a', 'b']],
      invalid: [['a', 'A']],
    },
    {
      use: [Any(), Distinct()],
      valid: [[[1, 2], [2, 1], { 0: 1, 1: 2 }, ['1,2'], [[1, 2]]]],
      invalid: [
        [
          { a: 1, b: [2] },
          { b: [2], a: 1 },
        ],
      ],
    },
    { use: [Each(IsDate()), Distinct()], invalid: [['2024-03-10', '10/03/2024']] },
    {
      use: [lines, Distinct('size')],
      valid: [
        [{ size: 1 }, { size: 2 }],
        [{}, {}],
      ],
      invalid: [
        [
          { SKU: 'a', size: 1 },
          { SKU: 'b', size: 1 },
        ],
      ],
      message: 'field must not have two items with the same size',
    },
    {
      use: [lines, Distinct(['sku', 'size'])],
      gives: [
        [
          [{ SKU: 'a', size: 1 }, { SKU: 'a' }],
          [{ sku: 'a', size: 1 }, { sku: 'a' }],
        ],
      ],
      invalid: [
        [
          { SKU: 'a', size: 1 },
          { SKU: 'a', size: 1 },
        ],
      ],
    },
    { use: [lines, Distinct('SKU')], invalid: [[{ SKU: 'a' }, { SKU: 'a' }]] },
    {
      text: 'any|distinct:a.b',
      valid: [[{ a: { b: 1 } }, { a: { b: 2 } }, 5, 5]],
      invalid: [[{ a: { b: 1, c: 1 } }, { a: { b: 1 } }]],
    },
  ],
  [
    [[lines, Distinct('skuu')], /"skuu" is not a declared field; did you mean "sku"/],
    [Distinct(5 as never), /its key must be the name of a field/],
    [[IsString(), Distinct()], /contradicts/],
  ],
);

test('Distinct reports beside the errors of items, and does not count those that failed', () => {
  const Dto = classWith(Each(Integer()), Distinct());
  expect(failures(Dto, { field: [1, 'x', 1] })).toEqual(['field.1:integer', 'field:distinct']);
  expect(failures(Dto, { field: ['x', 'y'] })).toEqual(['field.0:integer', 'field.1:integer']);
});

test('Distinct finds one repeat among 100,000 objects, and among long texts', () => {
  const field = Array.from({ length: 100_000 }, (_, size) => ({ SKU: 'a', size }));
  const Dto = classWith(lines, Distinct());
  expect(failures(Dto, { field })).toEqual([]);
  expect(failures(Dto, { field: [...field, { SKU: 'a', size: 7 }] })).toEqual(['field:distinct']);

  const texts = Array.from({ length: 300 }, (_, index) => String(index).padStart(20_000, 'x'));
  expect(failures(classWith(Distinct()), { field: texts })).toEqual([]);
  expect(failures(classWith(Distinct()), { field: [...texts, '7'.padStart(20_000, 'x')] })).toEqual(['field:distinct']);
});

test('Distinct agrees with deep equality', () => {
  const Dto = classWith(Any(), Distinct());
  const values = [fc.constantFrom(0, 1, '0', '', '1,0', true, null, 1n)];
  const item = fc.array(fc.anything({ values, key: fc.constantFrom('a', '0'), maxDepth: 2, maxKeys: 2 }), {
    maxLength: 1,
  });
  check(
    fc.property(item, item, (a, b) => failures(Dto, { field: [a, b] }).length === Number(isDeepStrictEqual(a, b))),
    2000,
  );
});
