import { createHash } from 'node:crypto';
import {
  Any,
  defineSchema,
  Each,
  Escape,
  Hash,
  Integer,
  IsObject,
  MaxLength,
  ParseJson,
  Rules,
  ToJson,
  validateClassSync,
} from 'dtogate';
import { table } from '../rules/outline';

const digest = (algorithm: string, text: string, encoding: 'hex' | 'base64' = 'hex') =>
  createHash(algorithm).update(text).digest(encoding);

table('ParseJson', [
  {
    example: { 'filter?: object': [ParseJson(), IsObject()] },
    gives: [[{ filter: '{"color":"red"}' }, { filter: { color: 'red' } }]],
    fails: { object: [{ filter: 'red' }] },
  },
  {
    use: [ParseJson(), IsObject()],
    text: 'parseJson|object',
    gives: [['{"a":[1]}', { a: [1] }]],
    valid: [{ a: 1 }],
    fails: { object: ['{a:1}', '[]', '', 5], notNull: ['null'] },
  },
  {
    use: [ParseJson(), Each(Integer())],
    options: { coerce: true },
    gives: [['[1,2]', [1, 2]]],
    fails: { '1:integer': ['[1,{}]'] },
  },
]);

table('ToJson', [
  {
    example: { 'settings?: unknown': [Any(), ToJson()] },
    gives: [[{ settings: { theme: 'dark' } }, { settings: '{"theme":"dark"}' }]],
  },
  {
    use: [Any(), ToJson()],
    text: 'any|toJson',
    gives: [
      [{ a: [1n, new Date(0)] }, '{"a":["1","1970-01-01T00:00:00.000Z"]}'],
      ['a', '"a"'],
    ],
    valid: [undefined],
  },
  { use: [IsObject(), ToJson()], fails: { object: ['{}'] } },
]);

table('Escape', [
  {
    example: { 'comment?: string': Escape() },
    gives: [[{ comment: 'Tea & <b>cake' }, { comment: 'Tea &amp; &lt;b&gt;cake' }]],
  },
  { use: Escape(), text: 'escape', gives: [[`<a b="c">&'`, '&lt;a b=&quot;c&quot;&gt;&amp;&#x27;']], valid: [5, true] },
  { use: [Escape(), MaxLength(1)], gives: [['<', '&lt;']], fails: { string: [{}] } },
  { use: [Escape({ stage: 'before' }), MaxLength(1)], fails: { maxLength: ['<'] } },
]);

table(
  'Hash',
  [
    {
      example: { 'token?: string': Hash('sha256') },
      text: 'hash:sha256',
      gives: [[{ token: 'abc' }, { token: 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad' }]],
    },
    {
      use: [Hash(), MaxLength(3)],
      text: 'hash|string|maxLength:3',
      gives: [['abc', 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad']],
      fails: { maxLength: ['abcd'], string: [{}] },
    },
    {
      use: Hash('sha1', 'base64'),
      text: 'hash:sha1,base64',
      gives: [
        ['ż', digest('sha1', 'ż', 'base64')],
        [1234, digest('sha1', '1234', 'base64')],
      ],
      valid: [undefined],
    },
    { text: 'trim|hash:sha512', gives: [[' a', digest('sha512', 'a')]] },
  ],
  [
    [Hash('sha257'), /Node has no hash "sha257"/],
    [Hash('md5', 'binary' as never), /its encoding must be/],
  ],
);

table('md5', [
  {
    example: { 'token?: string': Rules('md5') },
    gives: [[{ token: 'abc' }, { token: '900150983cd24fb0d6963f7d28e17f72' }]],
  },
  { text: 'md5', gives: [['a', digest('md5', 'a')]], fails: { scalar: [{}] } },
]);
table('sha1', [
  {
    example: { 'token?: string': Rules('sha1') },
    gives: [[{ token: 'abc' }, { token: 'a9993e364706816aba3e25717850c26c9cd0d89d' }]],
  },
  { text: 'sha1', gives: [['a', digest('sha1', 'a')]], fails: { scalar: [{}] } },
]);
table('sha256', [
  {
    example: { 'token?: string': Rules('sha256') },
    gives: [[{ token: 'abc' }, { token: 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad' }]],
  },
  { text: 'sha256:base64', gives: [['a', digest('sha256', 'a', 'base64')]], fails: { scalar: [{}] } },
]);
table('sha512', [
  {
    example: { 'token?: string': Rules('sha512:base64') },
    gives: [
      [
        { token: 'abc' },
        { token: '3a81oZNherrMQXNJriBBMRLm+k6JqX6iCp7u5ktV05ohkpkqJ0/BqDa6PCOj/uu9RU1EI2Q86A4qmslPpUyknw==' },
      ],
    ],
  },
  { text: 'sha512', gives: [['a', digest('sha512', 'a')]], fails: { scalar: [{}] } },
]);

test('a filter string has the names that are also those of rules', () => {
  const Dto = defineSchema(
    { a: 'string', b: 'object', c: 'string' },
    { filters: { before: { c: 'uppercase' }, after: { a: 'hex:sha256', b: 'json' } } },
  );
  expect(validateClassSync(Dto, { a: 'a', b: {}, c: 'c' })).toEqual({ a: digest('sha256', 'a'), b: '{}', c: 'C' });
});
