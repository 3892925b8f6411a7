import { Digits, DigitsBetween, Integer, IsString, MaxDigits, MinDigits } from 'dtogate';
import { table } from './outline';

const NOT_SCALAR = { scalar: [[1], {}] };

table(
  'Digits',
  [
    { example: { 'pin?: string': Digits(4) }, text: 'digits:4', valid: [{ pin: '0042' }], invalid: [{ pin: '42' }] },
    {
      use: Digits(4),
      text: 'digits:4',
      valid: ['0042', 1234],
      invalid: [42, '-123', '1.23', '1e10', '१२३४', '1234\n', true],
      message: 'field must have 4 digits',
      fails: NOT_SCALAR,
    },
    { use: [IsString(), Digits(20)], valid: ['1'.repeat(20)], fails: { string: [1e19] } },
  ],
  [
    [Digits(400045), /use Equals or Between/],
    [[Integer(), Digits(17)], /use Equals or Between/],
  ],
);

table(
  'DigitsBetween',
  [
    {
      example: { 'cvc?: string': DigitsBetween(3, 4) },
      text: 'digitsBetween:3,4',
      valid: [{ cvc: '123' }],
      invalid: [{ cvc: '12' }],
    },
    {
      use: DigitsBetween(4, 6),
      text: 'digits_between:4,6',
      valid: ['0042', 123456],
      invalid: [5, '1234567', ''],
      message: 'field must have between 4 and 6 digits',
      fails: NOT_SCALAR,
    },
    { use: [Integer(), DigitsBetween(1, 2)], valid: [0, 99], invalid: [100, -1] },
  ],
  [
    [DigitsBetween(2000, 3000), /use Equals or Between/],
    [DigitsBetween(6, 4), /swap them/],
  ],
);

table('MinDigits', [
  {
    example: { 'account?: string': MinDigits(6) },
    text: 'minDigits:6',
    valid: [{ account: '123456' }],
    invalid: [{ account: '12345' }],
  },
  {
    use: MinDigits(2),
    text: 'min_digits:2',
    valid: ['00', 10],
    invalid: [9, '1a', 1e21],
    message: 'field must have at least 2 digits',
    fails: NOT_SCALAR,
  },
]);

table('MaxDigits', [
  {
    example: { 'extension?: string': MaxDigits(4) },
    text: 'maxDigits:4',
    valid: [{ extension: '204' }],
    invalid: [{ extension: '20456' }],
  },
  {
    use: MaxDigits(1),
    text: 'max_digits:1',
    valid: [0, '9'],
    invalid: [10, '', 'a'],
    message: 'field must have at most 1 digit',
    fails: NOT_SCALAR,
  },
]);
