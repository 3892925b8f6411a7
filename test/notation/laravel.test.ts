import { defineSchema, tryValidateClassSync } from 'dtogate';
import { failures } from '../support';

test('sometimes|required lets a field be absent, but not empty', () => {
  const Patch = defineSchema({ name: 'sometimes|required|string' });
  expect([{}, { name: 'a' }, { name: '' }, { name: null }].map((data) => failures(Patch, data))).toEqual([
    [],
    [],
    ['name:required'],
    ['name:required'],
  ]);
  expect(() => defineSchema({ name: 'optional|required' })).toThrow('both required and optional');
});

test('distinct on the items, or on a field of theirs, is a rule for the list', () => {
  const Order = defineSchema({
    'tags.*': 'string|distinct:ignore_case',
    'lines.*.item.sku': 'integer|distinct',
    'grid.*': 'array|distinct',
  });
  const lines = (...skus) => skus.map((sku) => ({ item: { sku } }));
  expect(failures(Order, { tags: ['a', 'b'], lines: lines(1, 2), grid: [[1], [1]] })).toEqual([]);
  expect(failures(Order, { tags: ['a', 'A'], lines: lines(1, 1), grid: [[1, 1]] })).toEqual([
    'tags:distinct',
    'lines:distinct',
    'grid.0:distinct',
  ]);
});

test('a name from elsewhere is answered with ours', () => {
  expect(() => defineSchema({ a: 'int' })).toThrow('did you mean "integer"?');
  expect(() => defineSchema({ a: 'ipv4' })).toThrow('did you mean "ip:4"?');
});

test("a file's size can be written with a unit", () => {
  expect(() => defineSchema({ a: 'image|fileSize:max=2mb' })).not.toThrow();
});

test('null on an optional field has the code of its type rule', () => {
  const result = tryValidateClassSync(defineSchema({ a: { rules: 'string', code: 'BAD' } }), { a: null });
  expect(result.valid || result.errors).toMatchObject([{ rule: 'notNull', code: 'BAD' }]);
});

test('in a rule object a single argument may stand in a list', () => {
  const Dto = defineSchema({
    a: { string: [], maxLength: [2], regex: [/^x/] },
    b: { in: ['x'] },
    c: { equals: ['x'] },
  });
  expect(failures(Dto, { a: 'xy', b: 'x', c: ['x'] })).toEqual([]);
  expect(failures(Dto, { a: 'abc' })).toEqual(['a:maxLength', 'a:regex']);
});
