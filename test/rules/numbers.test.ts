import { Decimal, IsString, Latitude, Longitude, MultipleOf, Negative, Numeric, Port, Positive } from 'dtogate';
import { table } from './outline';

const NOT_NUMBER = { number: ['1', true, [1], NaN] };

table('Numeric', [
  { example: { 'amount?: string': Numeric() }, valid: [{ amount: '19.99' }], invalid: [{ amount: '19,99' }] },
  {
    use: Numeric(),
    text: 'numeric',
    valid: [1.5, '-1.5', '.5', '1e3', '007', '9'.repeat(400)],
    invalid: ['', ' 1', '1,5', '0x10', 'Infinity', '1e', '१', true],
    message: 'field must be a number',
    fails: { scalar: [[1], NaN] },
  },
]);

table(
  'Decimal',
  [
    {
      example: { 'price?: string': Decimal(2) },
      text: 'decimal:2',
      valid: [{ price: '19.90' }],
      invalid: [{ price: '19.9' }],
    },
    {
      use: Decimal(0, 2),
      text: 'decimal:0,2',
      valid: [19.99, 5, '1.50', 1e21],
      invalid: [3e-8, 0.1 + 0.2, '1.500', 'a', true],
      message: 'field must be a number with between 0 and 2 decimal places',
      fails: { scalar: [{}] },
    },
    {
      use: Decimal(2),
      text: 'decimal:2',
      valid: ['1.50', 1.25],
      invalid: [1.5, '1'],
      message: 'field must be a number with 2 decimal places',
    },
  ],
  [[Decimal(2, 1), /swap them/]],
);

table(
  'MultipleOf',
  [
    {
      example: { 'price?: number': MultipleOf(0.05) },
      text: 'multipleOf:0.05',
      valid: [{ price: 4.35 }],
      invalid: [{ price: 4.99 }],
    },
    {
      use: MultipleOf(0.01),
      text: 'number|multiple_of:0.01',
      valid: [4.35, 0, -1.1, 1e21],
      invalid: [4.351, 1e-7],
      message: 'field must be a multiple of 0.01',
      fails: NOT_NUMBER,
    },
    { use: MultipleOf(5), valid: [10, -5], invalid: [7, 2.5] },
    {
      use: [IsString(), MultipleOf(7)],
      text: 'string|multipleOf:7',
      valid: ['7'.repeat(300), '7e999999'],
      invalid: ['1e999999', '7e-999999', 'a'],
    },
  ],
  [[MultipleOf(0), /step must be above 0/]],
);

table('Positive', [
  { example: { 'amount?: number': Positive() }, valid: [{ amount: 0.5 }], invalid: [{ amount: 0 }] },
  {
    use: Positive(),
    valid: [5e-324, 1],
    invalid: [0, -0, -1],
    message: 'field must be a number above 0',
    fails: NOT_NUMBER,
  },
  { text: 'positive', valid: [1, '1e-999'], invalid: ['0.0', 'a', true] },
]);

table('Negative', [
  { example: { 'refund?: number': Negative() }, valid: [{ refund: -20 }], invalid: [{ refund: 20 }] },
  {
    use: Negative(),
    text: 'number|negative',
    valid: [-0.1],
    invalid: [0, -0, 1],
    message: 'field must be a number below 0',
    fails: NOT_NUMBER,
  },
]);

table('Latitude', [
  { example: { 'lat?: number': Latitude() }, valid: [{ lat: 51.5 }], invalid: [{ lat: 91 }] },
  {
    use: Latitude(),
    valid: [-90, 90, 48.85],
    invalid: [90.01, -91],
    message: 'field must be a latitude from -90 to 90',
    fails: NOT_NUMBER,
  },
  { text: 'lat', valid: ['48.85', 1], invalid: ['91', 'north', ''] },
]);

table('Longitude', [
  { example: { 'lng?: number': Longitude() }, valid: [{ lng: -0.12 }], invalid: [{ lng: 181 }] },
  {
    use: Longitude(),
    text: 'number|lng',
    valid: [-180, 180],
    invalid: [180.01],
    message: 'field must be a longitude from -180 to 180',
    fails: NOT_NUMBER,
  },
]);

table('Port', [
  { example: { 'port?: number': Port() }, valid: [{ port: 8080 }], invalid: [{ port: 70000 }] },
  {
    use: Port(),
    valid: [0, 65535],
    invalid: [65536, -1, 80.5],
    message: 'field must be a port number from 0 to 65535',
    fails: NOT_NUMBER,
  },
  { use: [IsString(), Port()], text: 'port', valid: ['80'], invalid: ['080', '8e1', ''] },
]);
