import {
  Check,
  defineSchema,
  DefinitionError,
  Each,
  Nested,
  PartialType,
  validateClassSync,
  type DtoClass,
  type SchemaFields,
} from 'dtogate';
import { failures, messages } from '../support';

const check = (fields: SchemaFields, data: unknown) => failures(defineSchema(fields), data);

describe('keys', () => {
  test('dots, stars and indexes reach into objects and lists', () => {
    const fields = { 'a.b.c': 'integer', 'lines.*.tags.*': 'string', 'row.0': 'required|integer', 'row.*': 'integer' };
    expect(check(fields, { a: { b: { c: 'x' } }, lines: [{}, { tags: ['a', 1] }], row: [1, 'x'] })).toEqual([
      'a.b.c:integer',
      'lines.1.tags.1:string',
      'row.1:integer',
    ]);
    expect(check(fields, { a: [], lines: {}, row: [] })).toEqual(['a:object', 'lines:array', 'row.0:required']);
  });

  test('a backslash makes a dot, a star or a number part of a name', () => {
    const Schema = defineSchema({ 'v1\\.0': 'integer', 'a.\\*': 'integer', 'b.\\0': 'integer', 'c\\\\': 'integer' });
    const data = { 'v1.0': 1, a: { '*': 2 }, b: { 0: 3 }, 'c\\': 4 };
    expect(validateClassSync(Schema, { ...data, a: { '*': 2, other: 5 } })).toEqual(data);
  });

  test('"array" beside named keys is an object, and "object" beside a star is a dictionary', () => {
    const fields = { home: 'required|array', 'home.zip': 'string', stock: 'object', 'stock.*': 'integer' };
    expect(check(fields, { home: { zip: 1 }, stock: { a: 'x' } })).toEqual(['home.zip:string', 'stock.a:integer']);
    expect(check(fields, { home: ['a'], stock: [1] })).toEqual(['home:object', 'stock:object']);
    expect(check({ years: 'object', 'years.2024': 'integer' }, { years: { 2024: 'x' } })).toEqual([
      'years.2024:integer',
    ]);
  });

  test.each<[SchemaFields, string]>([
    [{ '*.id': 'integer' }, 'use [Schema]'],
    [{ 'a.*': 'integer', 'a.b': 'integer' }, 'both named keys and "*"'],
    [{ a: 'string', 'a.b': 'integer' }, 'contradicts'],
    [{ 'a..b': 'integer' }, 'an empty part'],
    [{ '': 'integer' }, 'an empty part'],
    [{ 'a\\': 'integer' }, 'ends in a backslash'],
  ])('%j is refused', (fields, problem) => expect(() => defineSchema(fields)).toThrow(problem));
});

describe('an absent parent', () => {
  test.each<[SchemaFields, string[]]>([
    [{ 'a.b.c': 'required' }, ['a.b.c:required']],
    [{ a: 'array', 'a.b': 'required' }, ['a.b:required']],
    [{ 'a.0': 'required' }, ['a.0:required']],
    [{ 'a.b': 'accepted' }, ['a.b:accepted']],
    [{ 'a.b': 'required_if:kind,firm' }, ['a.b:requiredIf']],
    [{ a: 'required', 'a.b': 'required' }, ['a:required']],
    [{ 'a.b': 'required_if:kind,person' }, []],
    [{ 'a.b': 'string|default:x' }, []],
    [{ 'a.*.b': 'required' }, []],
    [{ a: 'sometimes', 'a.b': 'required' }, []],
    [{ a: 'nullable', 'a.b': 'required' }, []],
    [{ a: 'required_if:kind,person', 'a.b': 'required' }, []],
    [{ 'a.b': 'optional', 'a.b.c': 'required' }, []],
  ])('under %j', (fields, expected) => {
    const Schema = defineSchema({ kind: 'string', ...fields });
    expect(failures(Schema, { kind: 'firm' })).toEqual(expected);
    if (expected.length === 0) expect(Object.keys(validateClassSync(Schema, { kind: 'firm' }))).toEqual(['kind']);
  });

  test("is filled with its fields' defaults if it has a default itself", () => {
    expect(validateClassSync(defineSchema({ a: 'default:{}', 'a.b': 'default:x' }), {})).toEqual({ a: { b: 'x' } });
  });

  test('is skipped under partial, and null is not absent', () => {
    const Schema = defineSchema({ 'a.b': 'required' });
    expect([failures(Schema, {}, { partial: true }), failures(PartialType(Schema), {})]).toEqual([[], []]);
    expect(failures(Schema, { a: null })).toEqual(['a:notNull']);
  });
});

test('references start at the schema, and a star is the same item', () => {
  const Schema = defineSchema({
    kind: 'string',
    'lines.*.gift': 'boolean',
    'lines.*.note': 'required_if:lines.*.gift,true',
    'lines.*.kind': 'same:kind',
  });
  const order = { kind: 'a', lines: [{ gift: false, kind: 'b' }, { gift: true }] };
  expect(failures(Schema, order)).toEqual(['lines.0.kind:same', 'lines.1.note:requiredIf']);
  expect(failures(defineSchema({ kind: 'string', order: Schema }), { kind: 'b', order })).toEqual([
    'order.lines.0.kind:same',
    'order.lines.1.note:requiredIf',
  ]);
});

test('what cannot be known yet is checked on first use', () => {
  const Line = defineSchema({ currency: 'same:$.base' });
  expect(check({ base: 'string', line: Line }, { base: 'a', line: { currency: 'b' } })).toEqual(['line.currency:same']);
  expect(() => failures(Line, {})).toThrow(DefinitionError);

  const Tree: DtoClass = defineSchema({ name: 'required', children: Each(Nested(() => Tree)) });
  expect(failures(Tree, { name: 'a', children: [{}] })).toEqual(['children.0.name:required']);
  const cycle: { Later?: DtoClass } = {};
  const Early = defineSchema({ later: { nested: () => cycle.Later } });
  cycle.Later = Tree;
  expect(failures(Early, { later: {} })).toEqual(['later.name:required']);
});

describe('options', () => {
  test('filters run at their stage, on any key', () => {
    const Schema = defineSchema(
      { email: 'email', 'tags.*': 'in:a', age: 'min:1' },
      { filters: { before: { email: 'trim|lowercase', age: 'integer' }, after: { 'tags.*': 'uppercase' } } },
    );
    expect(validateClassSync(Schema, { email: ' A@EXAMPLE.COM', tags: ['a'], age: '3' })).toEqual({
      email: 'a@example.com',
      tags: ['A'],
      age: 3,
    });
  });

  test('a message key may spell its rule as the rule string does', () => {
    const Schema = defineSchema(
      { name: 'min_length:3', 'tags.*': 'max_length:1', not_in: 'integer', role: 'not_in:root' },
      { messages: { 'name.min_length': 'short', max_length: ':attribute is long', not_in: 'the field' } },
    );
    expect(messages(Schema, { name: 'a', tags: ['ab'], not_in: 'x', role: 'root' })).toEqual([
      'short',
      'tags.0 is long',
      'the field',
      'role must not be one of: root',
    ]);
  });

  test('unknownKeys reaches the objects of dotted keys', () => {
    const data = { a: { b: 1, c: 2 }, lines: [{ d: 3 }], e: 4 };
    const fields = { 'a.b': 'integer', 'lines.*.qty': 'integer' };
    expect(validateClassSync(defineSchema(fields), data)).toEqual({ a: { b: 1 }, lines: [{}] });
    expect(validateClassSync(defineSchema(fields, { unknownKeys: 'keep' }), data)).toEqual(data);
    expect(failures(defineSchema(fields, { unknownKeys: 'reject' }), data)).toEqual([
      'a.c:unknownKey',
      'lines.0.d:unknownKey',
      'e:unknownKey',
    ]);
  });

  test('the class has its name, and takes class decorators', () => {
    const Range = defineSchema({ from: 'integer', to: 'integer' }, { name: 'Range' });
    Check<{ from: number; to: number }>(({ from, to }) => from < to, { field: 'to' })(Range);
    expect([Range.name, failures([Range], [{ from: 2, to: 1 }])]).toEqual(['Range', ['0.to:check']]);
  });

  test.each<[any, any, string]>([
    [{ password: 'string' }, { filters: { after: { pasword: 'trim' } } }, 'did you mean "password"?'],
    [{ a: 'string' }, { filters: { a: 'trim' } }, '{ before, after }'],
    [{ a: 'string' }, { filters: { before: { a: 'trin' } } }, 'there is no filter "trin"; did you mean "trim"?'],
    [{ a: 'string' }, { message: {} }, 'did you mean "messages"?'],
    [{ a: 'string' }, { unknownKeys: 'drop' }, "'strip', 'reject' or 'keep'"],
    [{ a: 'string' }, null, 'the options must be an object'],
    ['required', {}, 'it takes rules by key'],
  ])('%j with %j is refused', (fields, options, problem) => {
    expect(() => defineSchema(fields, options)).toThrow(problem);
  });
});

describe('a schema is only ever text', () => {
  const MARK = 'globalThis.escaped=1';
  const texts = [`'+(${MARK})+'`, `"+(${MARK})+"`, `\`+(${MARK})+\``, `\${${MARK}}`, `\n${MARK};//`, `*/${MARK};/*`];

  test.each([...texts, `\u2028${MARK}`, `\\"];${MARK};//`])('%j', (text) => {
    const key = text.replace(/[.\\]/g, '\\$&');
    const quoted = `"${text.replaceAll('"', '""')}"`;
    const Schema = defineSchema(
      {
        [key]: `in:${quoted}|label:${quoted}`,
        [`list.*.${key}`]: { equals: { args: text, message: text, code: text } },
        fallback: `default:${quoted}|from:${JSON.stringify('other')}`,
        picked: { union: [text, { [text]: {} }] },
      },
      { name: text, messages: { in: `:attribute ${text}` }, unknownKeys: 'reject' },
    );
    const good = { [text]: text, list: [{ [text]: text }], picked: { [text]: text } };
    expect(validateClassSync(Schema, good)).toEqual({ ...good, fallback: text });
    expect(messages(Schema, { [text]: 'x', list: [{ [text]: 'x' }] })).toEqual([`${text} ${text}`, text]);
    expect(globalThis).not.toHaveProperty('escaped');
  });

  test.each([
    '{ "__proto__": "string" }',
    '{ "a.__proto__.b": "string" }',
    '{ "\\\\__proto__": "string" }',
    '{ "a": { "nested": { "__proto__": "string" } } }',
    '{ "a": { "__proto__": true } }',
    '{ "a": "from:__proto__" }',
  ])('%s is refused', (json) => expect(() => defineSchema(JSON.parse(json))).toThrow(DefinitionError));

  test('a key that Object.prototype has is an ordinary field', () => {
    const Schema = defineSchema({ 'constructor.prototype.admin': 'boolean', toString: 'required|string' });
    expect(failures(Schema, { constructor: { prototype: { admin: true } } })).toEqual(['toString:required']);
    expect({}).not.toHaveProperty('admin');
  });
});
