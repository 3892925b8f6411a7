import { IsString, ToBigInt, ToBoolean, ToDate, ToInteger, ToNumber } from 'dtogate';
import { table } from '../rules/outline';

table(
  'ToInteger',
  [
    {
      example: { 'page?: number': ToInteger() },
      gives: [[{ page: '12' }, { page: 12 }]],
      fails: { integer: [{ page: '12px' }] },
    },
    {
      use: ToInteger(),
      text: 'toInteger',
      gives: [
        ['12', 12],
        ['-007', -7],
      ],
      valid: [5, undefined],
      fails: { integer: ['1.9', '12px', '', '9007199254740993', 1.5, true, ['1']] },
    },
  ],
  [[[ToInteger(), IsString()], /contradicts/]],
);

table('ToNumber', [
  {
    example: { 'price?: number': ToNumber() },
    gives: [[{ price: '19.99' }, { price: 19.99 }]],
    fails: { number: [{ price: '19,99' }] },
  },
  {
    use: ToNumber(),
    text: 'float',
    gives: [
      ['1.5', 1.5],
      ['1e3', 1000],
    ],
    valid: [1.5],
    fails: { number: ['1,5', '', ' 1', '0x10', '1e999', true, {}] },
  },
]);

table('ToBoolean', [
  {
    example: { 'gift?: boolean': ToBoolean() },
    gives: [[{ gift: 'yes' }, { gift: true }]],
    fails: { boolean: [{ gift: 'maybe' }] },
  },
  {
    use: ToBoolean(),
    text: 'toBoolean',
    gives: [
      ['false', false],
      ['YES', true],
      [0, false],
    ],
    valid: [true],
    fails: { boolean: ['maybe', '', 2, []] },
  },
]);

table('ToBigInt', [
  {
    example: { 'id?: bigint': ToBigInt() },
    gives: [[{ id: '9007199254740993' }, { id: 9007199254740993n }]],
    fails: { bigint: [{ id: '1.5' }] },
  },
  {
    use: ToBigInt(),
    text: 'toBigInt',
    gives: [
      ['9007199254740993', 9007199254740993n],
      [-5, -5n],
    ],
    valid: [1n],
    fails: { bigint: ['1.5', '', '0x10', 2 ** 53, '9'.repeat(4097), true] },
  },
]);

table('ToDate', [
  {
    example: { 'day?: Date': ToDate() },
    gives: [[{ day: '2024-05-01' }, { day: new Date('2024-05-01') }]],
    fails: { date: [{ day: 'soon' }] },
  },
  {
    use: ToDate(),
    text: 'toDate',
    gives: [['10/03/2024', new Date('2024-03-10')]],
    valid: [new Date(0)],
    fails: { date: ['2023-02-29', 7, {}] },
  },
]);
