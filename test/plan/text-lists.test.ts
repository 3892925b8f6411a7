import {
  AnyOf,
  Custom,
  Default,
  defineSchema,
  Dictionary,
  Each,
  Integer,
  IsString,
  Nested,
  Optional,
  Required,
  Same,
  Transform,
  tryValidateClassSync,
  Tuple,
  Union,
  validateClassSync,
} from 'dtogate';
import { asyncFailures, classOf, classWith, failures } from '../support';

const text = { coerce: true };

describe('a tuple in text input', () => {
  const Range = classWith(Tuple([Integer(), Default(0)], [Integer(), Default(100)]));

  test('takes each value at the position that it was sent under', () => {
    expect(validateClassSync(Range, { 'field[1]': '50' }, text).field).toEqual([0, 50]);
    expect(validateClassSync(Range, { 'field[0]': '50' }, text).field).toEqual([50, 100]);
    expect(validateClassSync(Range, { 'field[1]': '2', 'field[0]': '1' }, text).field).toEqual([1, 2]);
  });

  test('has no holes', () => {
    expect(failures(classWith(Tuple(Integer(), Integer())), { 'field[1]': '50' }, text)).toEqual(['field.0:required']);
    expect(failures(classWith(Tuple(Optional(), Optional())), { 'field[1]': 'a' }, text)).toEqual(['field.0:required']);
  });

  test.each([{ 'field[2]': '1' }, { 'field[999999999]': '1' }, { 'field[0]': '1', 'field[00]': '2' }])(
    'has no position for %j',
    (query) => expect(failures(Range, query, text)).toEqual(['field:tuple']),
  );
});

test("a schema's numbered key applies to the item that was sent under it", () => {
  const Schema = defineSchema({ 'list.1': 'integer', 'list.*': 'filled' });
  expect(failures(Schema, { 'list[0]': 'a', 'list[7]': 'b' }, text)).toEqual(['list.1:required']);
  expect(failures(Schema, { 'list[0]': 'a', 'list[1]': 'b', 'list[7]': 'c' }, text)).toEqual(['list.1:integer']);
});

describe('an error in a list names the key that was sent', () => {
  const query = { 'field[0]': '1', 'field[7]': 'x' };

  test.each([
    ['a rule', Integer()],
    ['an own rule', Custom((item) => item === '1')],
    ['an async rule', Custom(async (item) => item === '1', { async: true })],
  ])('for %s', async (_name, rule) => {
    expect((await asyncFailures(classWith(Each(rule)), query, text))[0]).toMatch(/^field\.7:/);
  });

  test('at any depth, as a number', () => {
    const Dto = classWith(Each(Nested(classOf({ sku: [Required()], sizes: [Each(Integer())] }))));
    const result = tryValidateClassSync(Dto, { 'field[3][sizes][12]': 'x' }, text);
    expect(result.valid || result.errors.map(({ path }) => path)).toEqual([
      ['field', 3, 'sku'],
      ['field', 3, 'sizes', 12],
    ]);
  });

  test('while the result has no gaps, and * still means the same item', () => {
    const Dto = classWith(Each(Nested(classOf({ a: [Same('$.field.*.b')], b: [IsString()] }))));
    expect(validateClassSync(Dto, { 'field[7][a]': 'x', 'field[7][b]': 'x' }, text).field).toEqual([
      { a: 'x', b: 'x' },
    ]);
  });
});

test('Transform on a scalar field is called with the list of a repeated key', () => {
  const last = jest.fn((value) => [value].flat().at(-1));
  const Dto = classWith(Transform(last), Integer());
  expect(validateClassSync(Dto, { field: ['1', '2'] }, text).field).toBe(2);
  expect(validateClassSync(Dto, { field: ['3'] }, text).field).toBe(3);
  expect(last.mock.calls.map(([value]) => value)).toEqual([['1', '2'], '3']);
});

describe('a list with names for indexes', () => {
  const Order = defineSchema({ 'items.*.qty': 'integer|min:1', 'items.*.size.w': 'integer' });

  test.each([
    { 'items[a][qty]': '-4' },
    { 'items[a][qty]': '4' },
    { 'items[a]': '4' },
    { 'items[-1][qty]': '4' },
    { 'items[0][qty]': '1', 'items[a][qty]': '-4' },
    { 'items[qty]': '1', 'items[a][qty]': '-4' },
    { 'items[qty]': '1', 'items[0][qty]': '-4' },
    { items: { a: { qty: '-4' } } },
  ])('is refused, and not emptied: %j', (query) => {
    for (const unknownKeys of ['strip', 'keep', 'reject'] as const)
      expect(failures(Order, query, { ...text, unknownKeys })).toEqual(['items:array']);
  });

  test('is refused at any depth, and for the classes of a choice or a union', () => {
    const Line = classOf({ qty: [Integer()] });
    const query = { 'field[a][qty]': '-4' };
    expect(failures(classWith(Each(AnyOf(IsString(), Nested(Line)))), query, text)).toEqual(['field:array']);
    expect(failures(classWith(Each(Union('type', { line: Line }))), query, text)).toEqual(['field:array']);
    expect(failures(classWith(Each(Each(Nested(Line)))), { 'field[0][a][qty]': '1' }, text)).toEqual(['field.0:array']);
  });

  test('is not one item that is sent without an index', () => {
    const query = { 'items[qty]': '4', 'items[size][w]': '2', 'items[note]': 'x' };
    expect(validateClassSync(Order, query, text)).toEqual({ items: [{ qty: 4, size: { w: 2 } }] });
    expect(validateClassSync(classWith(Each(Dictionary(Integer()))), { 'field[a]': '1' }, text).field).toEqual([
      { a: 1 },
    ]);
  });
});
