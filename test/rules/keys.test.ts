import {
  defineSchema,
  InArrayKeys,
  IsString,
  Nested,
  RequiredArrayKeys,
  tryValidateClassSync,
  validateClassSync,
} from 'dtogate';
import { classOf, classWith, failures } from '../support';
import { table } from './outline';

const NOT_OBJECTS = { object: ['a', ['a', 'b']], notNull: [null] };

table(
  'RequiredArrayKeys',
  [
    {
      example: { 'size?: object': RequiredArrayKeys('width', 'height') },
      text: 'requiredArrayKeys:width,height',
      valid: [{ size: { width: 4, height: 3 } }],
      invalid: [{ size: { width: 4 } }],
    },
    {
      use: RequiredArrayKeys('a', 'b'),
      text: 'array|required_array_keys:a,b',
      valid: [undefined, { a: 1, b: 2 }, { a: null, b: '', c: 1 }],
      invalid: [{ a: 1 }, {}, { a: 1, b: undefined }],
      message: 'field must have all of these keys: a, b',
      fails: NOT_OBJECTS,
    },
    { text: 'required_array_keys:constructor', valid: [{ constructor: 1 }], invalid: [{}] },
  ],
  [
    [RequiredArrayKeys([]), /name at least one key/],
    ['list|required_array_keys:a', /contradicts/],
    [[Nested(classOf({ a: [IsString()] })), RequiredArrayKeys('a', { when: () => true })], /takes no "when"/],
  ],
);

table('InArrayKeys', [
  {
    example: { 'contact?: object': InArrayKeys('email', 'phone') },
    text: 'inArrayKeys:email,phone',
    valid: [{ contact: { email: 'ann@example.com' } }],
    invalid: [{ contact: { name: 'Ann' } }],
  },
  {
    use: InArrayKeys('a', 'b'),
    text: 'array|in_array_keys:a,b',
    valid: [undefined, { b: null }, { a: 1, c: 2 }],
    invalid: [{ c: 1 }, {}],
    message: 'field must have at least one of these keys: a, b',
    fails: NOT_OBJECTS,
  },
]);

test('the keys are those that were sent: undeclared ones count, and defaults do not', () => {
  const Schema = defineSchema({ o: 'array|required_array_keys:a,b', 'o.a': 'integer|default:1' });
  expect(validateClassSync(Schema, { o: { a: 2, b: 3 } })).toEqual({ o: { a: 2 } });
  expect(failures(Schema, { o: { b: 3 } })).toEqual(['o:requiredArrayKeys']);
  expect(failures(Schema, { 'o[a]': 'x' }, { coerce: true })).toEqual(['o:requiredArrayKeys', 'o.a:integer']);
  const Dto = classWith(Nested(classOf({ a: [IsString()] })), InArrayKeys('b'));
  expect([failures(Dto, { field: { b: 1 } }), failures(Dto, { field: { a: '' } })]).toEqual([
    [],
    ['field:inArrayKeys'],
  ]);
});

test('with a rule on keys, * describes a dictionary', () => {
  for (const o of ['array:a,b', 'array|in_array_keys:a']) {
    const Schema = defineSchema({ o, 'o.*': 'integer' });
    expect([failures(Schema, { o: { a: 1 } }), failures(Schema, { o: { a: 'x' } })]).toEqual([[], ['o.a:integer']]);
  }
});

test('array:a,b is an object with no other keys, whether or not its fields are declared', () => {
  for (const Schema of [
    defineSchema({ o: 'array:a,b' }),
    defineSchema({ o: 'array:a,b', 'o.a': 'integer' }),
  ] as any[]) {
    expect([{}, { a: 1 }, { a: 1, b: 2 }].flatMap((o) => failures(Schema, { o }))).toEqual([]);
    expect([{ a: 1, c: 3 }, ['a'], 'a'].flatMap((o) => failures(Schema, { o }))).toEqual(Array(3).fill('o:array'));
    expect(tryValidateClassSync(Schema, { o: { c: 1 } })).toMatchObject({
      errors: [{ message: 'o must be an object with no other keys than: a, b' }],
    });
  }
});
