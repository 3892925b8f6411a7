import {
  Between,
  Each,
  Integer,
  IsArray,
  IsNumber,
  IsString,
  Max,
  MaxLength,
  Min,
  MinLength,
  Numeric,
  Size,
} from 'dtogate';
import { table } from './outline';

table(
  'Min',
  [
    {
      example: { 'age?: number': [Integer(), Min(18)] },
      text: 'integer|min:18',
      valid: [{ age: 18 }],
      invalid: [{ age: 17 }],
    },
    {
      use: [IsNumber(), Min(1.5)],
      text: 'number|min:1.5',
      valid: [1.5, 2],
      invalid: [1.49],
      message: 'field must be at least 1.5',
      fails: { number: ['2'] },
    },
    {
      use: [IsString(), Min(2)],
      text: 'string|min:2',
      valid: ['ab', '😀😀'],
      invalid: ['9', '😀'],
      message: 'field must have at least 2 characters',
    },
    {
      use: [IsArray(), Min(1)],
      text: 'array|min:1',
      valid: [[0]],
      invalid: [[]],
      message: 'field must have at least 1 item',
    },
    { use: [Numeric(), Min(10)], text: 'numeric|min:10', valid: [10, '1e1'], invalid: ['9.99999999999999999999', 9] },
  ],
  [
    [Min(1), /that is not known; add IsString/],
    ['number|min:few', /must be a number, not "few"/],
    ['string|min:-1', /whole number of 0 or more/],
    ['boolean|min:1', /contradicts/],
  ],
);

table('Max', [
  {
    example: { 'tags?: string[]': [Each(IsString()), Max(2)] },
    valid: [{ tags: ['new', 'sale'] }],
    invalid: [{ tags: ['new', 'sale', 'tea'] }],
  },
  {
    use: [Integer(), Max(5)],
    text: 'integer|max:5',
    valid: [5, -9],
    invalid: [6],
    message: 'field must be at most 5',
    fails: { integer: ['5'] },
  },
  { text: 'bigint|max:5', valid: [5n], invalid: [2n ** 64n] },
  {
    use: [IsArray(), Max(1)],
    text: 'array|max:1',
    valid: [[1]],
    invalid: [[{}, {}]],
    message: 'field must have at most 1 item',
  },
]);

table(
  'Between',
  [
    {
      example: { 'stars?: number': [Integer(), Between(1, 5)] },
      text: 'integer|between:1,5',
      valid: [{ stars: 5 }],
      invalid: [{ stars: 6 }],
    },
    {
      use: [IsNumber(), Between(-1, 1)],
      text: 'number|between:-1,1',
      valid: [-1, 0, 1],
      invalid: [1.01, -2],
      message: 'field must be between -1 and 1',
      fails: { number: [[0]] },
    },
    {
      use: [IsString(), Between(1, 2)],
      text: 'string|between:1,2',
      valid: ['a', '😀😀'],
      invalid: ['', 'abc'],
      message: 'field must have between 1 and 2 characters',
    },
  ],
  [
    [[IsNumber(), Between(9, 1)], /its minimum 9 is above its maximum 1; swap them/],
    ['number|between:1', /takes \(min, max\)/],
  ],
);

table('Size', [
  {
    example: { 'code?: string': [IsString(), Size(3)] },
    text: 'string|size:3',
    valid: [{ code: 'LHR' }],
    invalid: [{ code: 'LOND' }],
  },
  {
    use: [IsString(), Size(2)],
    text: 'string|size:2',
    valid: ['ab', '😀\ud800'],
    invalid: ['😀', 'abc'],
    message: 'field must have exactly 2 characters',
    fails: { string: [2] },
  },
  { use: [Integer(), Size(10)], text: 'integer|size:10', valid: [10], invalid: [9], message: 'field must be 10' },
  { use: [IsArray(), Size(1)], valid: [[1]], invalid: [[], [1, 2]] },
]);

table(
  'MinLength',
  [
    {
      example: { 'username?: string': MinLength(3) },
      text: 'minLength:3',
      valid: [{ username: 'ann' }],
      invalid: [{ username: 'an' }],
    },
    {
      use: MinLength(2),
      valid: ['ab'],
      invalid: ['😀', ''],
      message: 'field must have at least 2 characters',
      fails: { string: [12, ['a', 'b']] },
    },
    { text: 'minLength:2', valid: ['ab'], invalid: ['a', 123] },
    {
      use: [IsArray(), MinLength(2)],
      text: 'array|min_length:2',
      valid: [[1, 2]],
      invalid: [[1]],
      message: 'field must have at least 2 items',
    },
  ],
  [[MinLength(1.5), /whole number/]],
);

table('MaxLength', [
  {
    example: { 'title?: string': MaxLength(10) },
    text: 'maxLength:10',
    valid: [{ title: 'Teapot' }],
    invalid: [{ title: 'A very fine teapot' }],
  },
  {
    use: MaxLength(3),
    text: 'string|maxLength:3',
    valid: ['😀😀😀', ''],
    invalid: ['abcd', '😀😀😀a', 'e\u0301e\u0301'],
    message: 'field must have at most 3 characters',
    fails: { string: [1] },
  },
  { use: [IsArray(), MaxLength(1)], valid: [['abc']], invalid: [[1, 2]] },
]);
