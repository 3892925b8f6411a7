import { defineSchema, tryValidateClassSync, tryValidateValueSync, validateClassSync } from 'dtogate';
import { failures, messages } from '../support';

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

describe('distinct under several stars', () => {
  const orders = (...skus: unknown[][]) => ({ o: skus.map((some) => ({ l: some.map((sku) => ({ sku })) })) });

  test('compares across all the lists, and reports on the innermost that holds both', () => {
    const Schema = defineSchema({ 'o.*.l.*.sku': 'string|distinct:ignore_case' });
    expect(failures(Schema, orders(['a', undefined], ['b', undefined], []))).toEqual([]);
    expect(failures(Schema, orders(['a'], ['b', 'A']))).toEqual(['o:distinct']);
    expect(failures(Schema, orders(['a', 'a'], ['b']))).toEqual(['o.0.l:distinct']);
    expect(messages(Schema, orders(['a'], ['a']))).toEqual(['o must not have two items with the same l.*.sku']);
  });

  test('sees converted values, at any depth and in dictionaries', () => {
    const Cube = defineSchema({ 'c.*.*.*': 'integer|distinct' });
    expect(failures(Cube, { 'c[0][0][0]': '1', 'c[1][0][0]': '01' }, { coerce: true })).toEqual(['c:distinct']);
    expect(failures(Cube, { c: [[[1], [1]], 'x'] })).toEqual(['c.0:distinct', 'c.1:array']);
    const Teams = defineSchema({ t: 'object', 't.*.*': 'distinct', seats: 'object', 'seats.*': 'string|distinct' });
    expect(failures(Teams, { t: { a: [1], b: [1] }, seats: { a: 'x', b: 'x' } })).toEqual([
      't:distinct',
      'seats:distinct',
    ]);
  });

  test('leaves out nulls', () => {
    const Schema = defineSchema({ 'o.*.l.*.sku': 'nullable|distinct', 'tags.*': 'nullable|distinct' });
    expect(failures(Schema, { ...orders([null, null], [null]), tags: [null, null, 'a'] })).toEqual([]);
    expect(failures(Schema, { tags: ['a', null, 'a'] })).toEqual(['tags:distinct']);
  });
});

test.each<[string, unknown[], unknown[]]>([
  ['int', [1], ['1', 1.5]],
  ['bool', [true, 0], ['yes']],
  ['boolean:strict', [true, false], [1, '0', 'true']],
  ['integer:strict', [1], ['1', 1.5]],
  ['numeric:strict|max:2', [1.5], ['1', 3]],
  ['email:rfc', ['"a"@example.com'], ['a']],
  ['email:rfc,strict', ['a@example.com'], ['"a"@example.com', 'a']],
  ['email:filter', ['a@example.com'], ['é@example.com']],
  ['email:filter_unicode', ['é@example.com'], ['a@é.com']],
  ['decimal:0,2', ['1000', '1.25', 1e3], ['1e3', '1E3', '1.5e1', '125e-2']],
  ['numeric|not_in:0,1.5', ['1', '0.1'], [0, '0.0', '-0', '00', '0e1', '1.50']],
  ['array|distinct:strict', [[1, '1']], [[1, 1]]],
  ['distinct:ignore_case,strict', [['a', 'b']], [['a', 'A']]],
])('%s', (rules, good, bad) => {
  expect([...good, ...bad].filter((value) => tryValidateValueSync(value, rules).valid)).toEqual(good);
});

test('a strict type rule converts no text', () => {
  const Schema = defineSchema({ a: 'boolean:strict', b: 'int:strict' });
  expect(failures(Schema, { a: 'true', b: '1' }, { coerce: true })).toEqual(['a:boolean', 'b:integer']);
});

test('a check that we lack is refused, and not skipped', () => {
  expect(() => defineSchema({ a: 'email:rfc,dns' })).toThrow('it has no "dns" check');
  expect(() => defineSchema({ a: 'email:loose' })).toThrow('use one of: rfc, strict');
});

test('distinct:strict is a flag, unless the items have a field of that name', () => {
  expect(failures(defineSchema({ 'a.*.id': 'distinct:strict' }), { a: [{ id: 1 }, { id: 1 }] })).toEqual([
    'a:distinct',
  ]);
  const Keyed = defineSchema({ a: 'distinct:strict', 'a.*.strict': 'integer', 'a.*.id': 'integer' });
  expect(failures(Keyed, { a: [1, 2].map((id) => ({ id, strict: 1 })) })).toEqual(['a:distinct']);
});

test('a reference escapes a dot as a key does', () => {
  const Schema = defineSchema({ 'v1\\.0': 'string', 'api.v2\\.0': 'string', a: 'required_with:v1\\.0,api.v2\\.0' });
  expect([{}, { 'v1.0': 'x' }, { api: { 'v2.0': 'x' } }].map((data) => failures(Schema, data))).toEqual([
    [],
    ['a:requiredWith'],
    ['a:requiredWith'],
  ]);
});

test('different takes several fields', () => {
  const Schema = defineSchema({ a: 'string', b: 'string', c: 'different:a,b' });
  expect(['x', 'y', 'z'].map((c) => failures(Schema, { a: 'x', b: 'y', c }).length)).toEqual([1, 1, 0]);
});

test('list never stands for an object', () => {
  expect(() => defineSchema({ a: 'list', 'a.b': 'string' })).toThrow('contradicts');
  expect(failures(defineSchema({ 'a.*': 'list|distinct' }), { a: [[1], [1], [2, 2]] })).toEqual(['a.2:distinct']);
});

test('the types of these forms', () => {
  const Schema = defineSchema({
    a: 'required|array:x,y',
    b: 'required|array|required_array_keys:x',
    c: 'required|int',
    d: 'required|list',
  });
  const result: { a: Record<string, unknown>; b: Record<string, unknown>; c: number; d: unknown[] } = validateClassSync(
    Schema,
    { a: {}, b: { x: 1 }, c: 1, d: [1] },
  );
  expect(result.b.x).toBe(1);
});
