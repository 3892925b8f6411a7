import { Each, From, Integer, IsBoolean, IsNumber, IsString, Nested, Optional, validateClassSync } from 'dtogate';
import { classWith, failures } from '../support';

const text = { coerce: true };

describe('numbers', () => {
  const Dto = classWith(IsNumber());

  test.each([
    ['0', 0],
    ['-0', 0],
    ['007', 7],
    ['+5', 5],
    ['-1.50', -1.5],
    ['.5', 0.5],
    ['1e3', 1000],
    ['9007199254740991', 9007199254740991],
    ['0.10000000000000001', 0.1],
    ['1.000000000000000000000', 1],
  ])('%s is %d', (field, number) => {
    expect(validateClassSync(Dto, { field }, text).field).toBe(number);
  });

  test.each([
    ' ',
    ' 5',
    '1,5',
    '1_000',
    '0x10',
    'NaN',
    'Infinity',
    '1e400',
    '1e-400',
    '9007199254740993',
    '1.0000000000000000001',
    '٥',
    'true',
  ])('%j is refused', (field) => expect(failures(Dto, { field }, text)).toEqual(['field:number']));

  test('JSON is strict', () => expect(failures(Dto, { field: '5' })).toEqual(['field:number']));
});

test('booleans take words only in text', () => {
  const Dto = classWith(IsBoolean());
  const words = ['TRUE', 'On', 'yes', '1', 'False', 'OFF', 'no', '0'];
  expect(words.map((field) => validateClassSync(Dto, { field }, text).field)).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
  expect(words.filter((field) => failures(Dto, { field }).length === 0)).toEqual(['1', '0']);
});

test('two values for a scalar field are an error', () => {
  expect(failures(classWith(Integer()), { field: ['1', '2'] }, text)).toEqual(['field:integer']);
  expect(failures(classWith(Optional()), { field: '1', 'field[]': '2' }, text)).toEqual(['field:scalar']);
});

describe('bracket keys', () => {
  class Line {
    @Integer() qty?: number;
    @Each(IsString()) tags?: string[];
  }
  class Query {
    @Nested(() => Line) line?: Line;
    @Each(Nested(() => Line)) lines?: Line[];
    @Each(Integer()) ids?: number[];
    @From('page[size]') @Integer() size?: number;
  }

  test.each([
    [{ 'line[qty]': '1', 'line[tags][]': ['a', 'b'] }, { line: { qty: 1, tags: ['a', 'b'] } }],
    [{ 'lines[1][qty]': '2', 'lines[0][qty]': '1' }, { lines: [{ qty: 1 }, { qty: 2 }] }],
    [{ 'ids[999999999]': '2', 'ids[10]': '1', 'ids[99999999999]': '3' }, { ids: [1, 2, 3] }],
    [{ ids: '1', 'ids[]': ['2', '3'] }, { ids: [1, 2, 3] }],
    [{ line: { qty: '1' }, 'line[tags]': 'a' }, { line: { qty: 1, tags: ['a'] } }],
    [{ 'page[size]': '5' }, { size: 5 }],
    [{ 'line[__proto__][qty]': '1', '__proto__[size]': '1', 'constructor[prototype][size]': '1' }, { line: {} }],
    [{ 'ids[': '1', '[ids]': '1', 'ids]': '1' }, {}],
  ])('%j', (data, expected) => {
    const before = structuredClone(data);
    expect(validateClassSync(Query, data, text)).toEqual(expected);
    expect(data).toEqual(before);
    expect('size' in {}).toBe(false);
  });

  test('that disagree are an error, and none is dropped', () => {
    expect(failures(Query, { line: 'a', 'line[qty]': '1' }, text)).toEqual(['line:object']);
    expect(failures(Query, { 'ids[0]': '1', 'ids[x]': '2' }, text)).toEqual(['ids.0:integer']);
  });

  test('are plain keys in JSON', () => {
    expect(failures(Query, { 'ids[]': [1] }, { unknownKeys: 'reject' })).toEqual(['ids[]:unknownKey']);
  });
});
