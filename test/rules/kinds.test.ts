import { Each, Integer, IsArray, IsBoolean, IsDate, IsNumber, IsObject, IsString, List } from 'dtogate';
import { table } from './outline';

const FORM = { coerce: true };

table(
  'IsString',
  [
    { example: { 'name?: string': IsString() }, valid: [{ name: 'Ann' }], invalid: [{ name: 5 }] },
    {
      use: IsString(),
      text: 'string',
      valid: ['', 'a', '\ud800'],
      invalid: [5, true, ['a'], {}, new Date(0), Object('a')],
      message: 'field must be a string',
    },
    { text: 'string', options: FORM, gives: [[['a'], 'a']], invalid: [['a', 'b']] },
  ],
  [
    ['string|number', /IsString \(string\) contradicts IsNumber \(number\)/],
    [IsString({ when: () => true }), /keeps its kind/],
  ],
);

table('IsNumber', [
  { example: { 'price?: number': IsNumber() }, valid: [{ price: 19.99 }], invalid: [{ price: '19.99' }] },
  {
    use: IsNumber(),
    text: 'number',
    valid: [0, -1.5, 1e300],
    invalid: ['5', NaN, Infinity, true, 1n, [1]],
    message: 'field must be a number',
  },
  {
    text: 'number',
    options: FORM,
    gives: [
      ['1.5', 1.5],
      ['-2e3', -2000],
    ],
    invalid: ['0x10', '1,5', 'Infinity', '1e999', '9007199254740993'],
  },
]);

table('Integer', [
  { example: { 'quantity?: number': Integer() }, valid: [{ quantity: 3 }], invalid: [{ quantity: 2.5 }] },
  {
    use: Integer(),
    text: 'integer',
    valid: [0, -7, Number.MAX_SAFE_INTEGER],
    invalid: [1.5, '5', 2 ** 53, NaN, true, {}],
    message: 'field must be an integer',
  },
  { text: 'required|integer', options: FORM, gives: [['0', 0]], invalid: ['12px', '1.9'], fails: { required: [''] } },
]);

table('IsBoolean', [
  {
    example: { 'gift?: boolean': IsBoolean() },
    valid: [{ gift: true }],
    gives: [[{ gift: 0 }, { gift: false }]],
    invalid: [{ gift: 'maybe' }],
  },
  {
    use: IsBoolean(),
    text: 'boolean',
    valid: [true, false],
    gives: [
      [1, true],
      [0, false],
      ['1', true],
      ['0', false],
    ],
    invalid: ['true', 'yes', 2, '', []],
    message: 'field must be true or false',
  },
  {
    text: 'boolean',
    options: FORM,
    gives: [
      ['false', false],
      ['0', false],
      ['ON', true],
      ['No', false],
    ],
    invalid: ['maybe'],
  },
]);

table('IsDate', [
  {
    example: { 'birthday?: Date': IsDate() },
    gives: [[{ birthday: '1990-05-17' }, { birthday: new Date('1990-05-17') }]],
    invalid: [{ birthday: '1990-02-30' }],
  },
  {
    use: IsDate(),
    text: 'date',
    valid: [new Date(0)],
    gives: [
      ['2024-02-29', new Date('2024-02-29')],
      ['10/03/2024', new Date('2024-03-10')],
      ['2024-03-10 14:30 +02:00', new Date('2024-03-10T12:30Z')],
    ],
    invalid: ['2025-04-31', '2023-02-29', 7, '7', '', new Date(NaN), {}],
    message: 'field must be a valid date, such as 2024-01-31',
  },
  {
    use: IsDate(),
    invalid: ['12/25/2024'],
    message: 'field must be a valid date; dates are day-first, such as 31/01/2024',
  },
  {
    use: IsDate({ allowTimestamp: true }),
    text: 'date:allowTimestamp',
    gives: [
      [7, new Date(7)],
      ['1710028800000', new Date('2024-03-10')],
      ['20240310', new Date('2024-03-10')],
    ],
    invalid: [1.5, 9e15, '20240231', true],
  },
]);

table('IsArray', [
  {
    example: { 'tags?: string[]': [IsArray(), Each(IsString())] },
    valid: [{ tags: ['new', 'sale'] }],
    invalid: [{ tags: 'new' }],
  },
  {
    use: IsArray(),
    text: 'array',
    valid: [[], ['a', 1, true]],
    invalid: ['a', { length: 0 }, new Set()],
    message: 'field must be a list',
    fails: { '0:scalar': [[{}], [[]]] },
  },
  { text: 'array', options: FORM, gives: [['7', ['7']]] },
]);

table('IsObject', [
  {
    example: { 'settings?: object': IsObject() },
    valid: [{ settings: { theme: 'dark' } }],
    invalid: [{ settings: ['dark'] }],
  },
  {
    use: IsObject(),
    text: 'object',
    valid: [{}, { a: [{ b: null }] }],
    invalid: [[], 'x', new Date(0), new Map()],
    message: 'field must be an object',
  },
]);

table('List', [
  {
    example: { 'tags?: string[]': [List(), Each(IsString())] },
    valid: [{ tags: ['new', 'sale'] }],
    invalid: [{ tags: { first: 'new' } }],
  },
  { use: List(), text: 'list', valid: [[], ['a', 1]], invalid: [{ 0: 'a' }, {}, 'a'], message: 'field must be a list' },
  { text: 'list', options: { coerce: true }, gives: [['a', ['a']]] },
]);
