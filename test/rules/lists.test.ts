import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import {
  Any,
  defineSchema,
  Dictionary,
  Distinct,
  Each,
  ExcludeIf,
  From,
  Integer,
  IsDate,
  IsString,
  Nested,
  Tuple,
} from 'dtogate';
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

describe.each([
  ['in the walk', {}],
  ['in a later pass', { when: () => true }],
])('Distinct takes no two items for equal that lost what differs, %s', (_name, options) => {
  class Box {
    @Integer() id?: number;
    @Each(Integer()) sizes?: number[];
  }
  const boxes = Each(Nested(() => Box));
  const errorsOf = (field: unknown, items: PropertyDecorator, key?: string | string[]) =>
    failures(classWith(items, key ? Distinct(key, options) : Distinct(options)), { field });

  test('objects, lists and dictionaries', () => {
    expect(errorsOf([{ size: 'x' }, { size: 'y' }], lines)).toEqual(['field.0.size:integer', 'field.1.size:integer']);
    expect(errorsOf([{ SKU: 'a' }, { SKU: 'a', size: 'y' }], lines)).toEqual(['field.1.size:integer']);
    expect(errorsOf([['x'], ['y']], Each(Each(Integer())))).toEqual(['field.0.0:integer', 'field.1.0:integer']);
    expect(errorsOf([{ k: 'x' }, {}], Each(Dictionary(Integer())))).toEqual(['field.0.k:integer']);
    expect(errorsOf([[1], [2]], Each(Tuple(Integer(), Integer())))).not.toContain('field:distinct');
  });

  test('several keys, and a key that holds a list', () => {
    const field = [
      { SKU: 'a', size: 'x' },
      { SKU: 'a', size: 'y' },
    ];
    expect(errorsOf(field, lines, ['sku', 'size'])).toEqual(['field.0.size:integer', 'field.1.size:integer']);
    expect(errorsOf([{ sizes: ['x'] }, { sizes: ['y'] }], boxes, 'sizes')).not.toContain('field:distinct');
  });

  test('but it still finds the repeats that are sure', () => {
    expect(errorsOf([{ size: 1 }, { size: 'x' }, { size: 1 }], lines)).toEqual([
      'field.1.size:integer',
      'field:distinct',
    ]);
    expect(errorsOf([{ SKU: 'a', size: 'x' }, { SKU: 'a' }], lines, 'sku')).toEqual([
      'field.0.size:integer',
      'field:distinct',
    ]);
  });

  test('an error in another list, or one that is dropped, hides no repeat', () => {
    const Lists = classWith(Each(lines, Distinct(options)));
    expect(failures(Lists, { field: [[{ size: 'x' }], [{ size: 1 }, { size: 1 }]] })).toEqual([
      'field.0.0.size:integer',
      'field.1:distinct',
    ]);
    class Noted {
      @ExcludeIf(() => true) @Integer() note?: number;
      @Integer() id?: number;
    }
    const field = [
      { id: 1, note: 'x' },
      { id: 1, note: 'y' },
    ];
    expect(errorsOf(field, Each(Nested(() => Noted)))).toEqual(['field:distinct']);
  });
});

test('the rule string distinct does not compare objects that lost what differs', () => {
  const rules = { 'o.*.l.*.at': 'distinct', 'o.*.l.*.at.x': 'integer' };
  const rulesFailedBy = (...xs: unknown[]) =>
    failures(defineSchema(rules), { o: xs.map((x) => ({ l: [{ at: { x } }] })) });
  expect(rulesFailedBy('a', 'b')).toEqual(['o.0.l.0.at.x:integer', 'o.1.l.0.at.x:integer']);
  expect(rulesFailedBy(1, 'b', 1)).toEqual(['o.1.l.0.at.x:integer', 'o:distinct']);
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
