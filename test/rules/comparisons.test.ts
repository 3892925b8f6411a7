import {
  GreaterThan,
  GreaterThanOrEqual,
  Integer,
  IsArray,
  IsDate,
  IsNumber,
  IsString,
  LessThan,
  LessThanOrEqual,
  Numeric,
} from 'dtogate';
import { table } from './outline';

table(
  'GreaterThan',
  [
    {
      example: { 'min?: number': Integer(), 'max?: number': [Integer(), GreaterThan('min')] },
      text: 'integer|gt:min',
      valid: [{ min: 1, max: 5 }],
      invalid: [{ min: 5, max: 5 }],
    },
    {
      use: [IsNumber(), GreaterThan(5)],
      text: 'number|gt:5',
      valid: [5.01],
      invalid: [5, -6],
      message: 'field must be greater than 5',
      fails: { number: ['6', [6]] },
    },
    {
      use: [IsString(), GreaterThan(1)],
      text: 'string|greaterThan:1',
      valid: ['ab'],
      invalid: ['😀', '9'],
      message: 'field must have more than 1 character',
    },
    {
      use: [Numeric(), GreaterThan(5)],
      text: 'numeric|gt:5',
      valid: [6, '5.000000000000000000001'],
      invalid: ['5.0', 5],
    },
    {
      use: [IsNumber(), GreaterThan('low')],
      text: 'number|gt:low',
      beside: { low: ['integer', 5] },
      valid: [6],
      invalid: [5],
      message: 'field must be greater than low',
    },
    { text: 'number|gt:low', beside: { low: ['string|numeric', '9'] }, valid: [10], invalid: [9] },
    { text: 'bigInt|gt:low', beside: { low: ['bigint', 2n ** 64n] }, valid: [2n ** 64n + 1n], invalid: [2n ** 64n] },
    {
      text: 'array|gt:low',
      beside: { low: ['array', [9]] },
      valid: [[1, 2]],
      invalid: [[1]],
      message: 'field must have more items than low',
    },
    {
      text: 'date|gt:low',
      beside: { low: ['date', '1970-01-01'] },
      valid: [new Date(1)],
      invalid: [new Date(0)],
      message: 'field must be after low',
    },
    { text: 'number|gt:low', beside: { low: ['number'] }, valid: [-1] },
    { text: 'number|gt:low', beside: { low: ['number|nullable', null] }, valid: [-1] },
    { text: 'number|gt:low', beside: { low: ['number', { a: 1 }] }, valid: [-1] },
    { text: 'number|gt:low', beside: { low: ['any', 'five'] }, invalid: [6] },
    { text: 'string|gt:low', beside: { low: ['any', []] }, invalid: ['a'] },
  ],
  [
    [GreaterThan(5), /that is not known; add IsString, IsNumber/],
    ['number|gt:lwo', /did you mean "low"/, { low: ['number'] }],
    ['number|gt:low', /cannot compare this number with "low", which is of the kind string/, { low: ['string'] }],
    ['dateString|gt:low', /for dates use After/, { low: ['dateString'] }],
    [[IsDate(), GreaterThan(5)], /for a fixed date use After or Before/],
    [[IsNumber(), GreaterThan(NaN)], /must be a number/],
    ['string|gt:1.5', /whole number/],
  ],
);

table('GreaterThanOrEqual', [
  {
    example: { 'min?: number': Integer(), 'max?: number': [Integer(), GreaterThanOrEqual('min')] },
    text: 'integer|gte:min',
    valid: [{ min: 5, max: 5 }],
    invalid: [{ min: 5, max: 4 }],
  },
  {
    use: [IsNumber(), GreaterThanOrEqual(5)],
    text: 'number|gte:5',
    valid: [5, 6],
    invalid: [4.99],
    message: 'field must be at least 5',
    fails: { number: ['5'] },
  },
  {
    text: 'string|gte:low',
    beside: { low: ['string', '😀😀'] },
    valid: ['ab'],
    invalid: ['a'],
    message: 'field must have at least as many characters as low',
  },
]);

table('LessThan', [
  {
    example: { 'discount?: number': [IsNumber(), LessThan(100)] },
    text: 'number|lt:100',
    valid: [{ discount: 99.5 }],
    invalid: [{ discount: 100 }],
  },
  {
    use: [IsNumber(), LessThan(0)],
    text: 'number|lt:0',
    valid: [-0.1],
    invalid: [0, -0],
    message: 'field must be less than 0',
    fails: { number: [true] },
  },
  {
    use: [IsArray(), LessThan(2)],
    text: 'array|lt:2',
    valid: [[], [9]],
    invalid: [[1, 1]],
    message: 'field must have fewer than 2 items',
  },
  {
    text: 'number|lt:high',
    beside: { high: ['number', '10'] },
    options: { coerce: true },
    gives: [['9', 9]],
    invalid: ['10'],
  },
]);

table('LessThanOrEqual', [
  {
    example: { 'paid?: number': Integer(), 'refund?: number': [Integer(), LessThanOrEqual('paid')] },
    text: 'integer|lte:paid',
    valid: [{ paid: 20, refund: 20 }],
    invalid: [{ paid: 20, refund: 25 }],
  },
  {
    use: [IsNumber(), LessThanOrEqual(5)],
    text: 'number|lte:5',
    valid: [5, -1],
    invalid: [5.01],
    message: 'field must be at most 5',
    fails: { number: [{}] },
  },
  {
    text: 'date|lte:high',
    beside: { high: ['date', '1970-01-01'] },
    valid: [new Date(0)],
    invalid: [new Date(1)],
    message: 'field must be on or before high',
  },
]);
