import {
  Any,
  Confirmed,
  defineSchema,
  DefinitionError,
  Different,
  Each,
  From,
  InArray,
  IsString,
  Same,
  Trim,
  validateClassSync,
} from 'dtogate';
import { classWith, failures } from '../support';
import { table } from './outline';

table(
  'Same',
  [
    {
      example: { 'pin?: string': IsString(), 'pinAgain?: string': Same('pin') },
      text: 'same:pin',
      valid: [{ pin: '1234', pinAgain: '1234' }],
      invalid: [{ pin: '1234', pinAgain: '1243' }],
    },
    {
      use: Same('other'),
      text: 'same:other',
      beside: { other: ['trim|label:the other', ' 1 '] },
      valid: ['1', undefined],
      invalid: [1, ' 1 ', ''],
      message: 'field must match the other',
      fails: { scalar: [['1']] },
    },
    {
      use: [Any(), Same('other')],
      beside: { other: ['any', { a: [1], b: new Date(0) }] },
      valid: [{ b: new Date(0), a: [1] }],
      invalid: [{ a: ['1'], b: new Date(0) }, { a: [1] }, [], 1],
    },
    { text: 'same:other', beside: { other: ['string'] }, invalid: ['a'] },
    { use: Same('other', { bySpelling: true }), beside: { other: ['any', 5] }, valid: ['5', 5], invalid: ['05'] },
  ],
  [
    [Same('pasword'), /"pasword" is not a declared field; did you mean "password"/, { password: ['string'] }],
    ['same', /takes \(other\)/],
  ],
);

table(
  'Different',
  [
    {
      example: { 'from?: string': IsString(), 'to?: string': Different('from') },
      text: 'different:from',
      valid: [{ from: 'LHR', to: 'CDG' }],
      invalid: [{ from: 'LHR', to: 'LHR' }],
    },
    {
      use: Different('other'),
      text: 'different:other',
      beside: { other: ['integer', 1] },
      valid: [2, '1', true],
      invalid: [1],
      message: 'field must differ from other',
      fails: { scalar: [{}] },
    },
    { text: 'array|different:other', beside: { other: ['array', [1, 2]] }, valid: [[2, 1], [1]], invalid: [[1, 2]] },
    { text: 'different:other', beside: { other: ['string'] }, valid: ['a'] },
    { text: 'different:other', beside: { other: ['string', { a: 1 }] }, valid: ['a'] },
  ],
  [['different:nothing', /"nothing" is not a declared field/]],
);

table(
  'Confirmed',
  [
    {
      example: { 'pin?: string': Confirmed() },
      gives: [[{ pin: '1234', pinConfirmation: '1234' }, { pin: '1234' }]],
      invalid: [{ pin: '1234', pinConfirmation: '1243' }],
    },
    {
      use: Confirmed(),
      text: 'confirmed',
      extra: { field_confirmation: '1' },
      valid: ['1', undefined],
      invalid: ['2', 1],
      message: 'field must match its confirmation',
      fails: { scalar: [{}] },
    },
    {
      text: 'confirmed',
      extra: { fieldConfirmation: 'a' },
      options: { unknownKeys: 'reject' },
      valid: ['a'],
      invalid: ['b'],
    },
    { text: 'confirmed', invalid: ['a'] },
    { text: 'confirmed', extra: { field_confirmation: 'a', fieldConfirmation: 'b' }, invalid: ['a', 'b'] },
    { text: 'confirmed', extra: { field_confirmation: { a: 1 } }, invalid: ['a'] },
    { text: 'confirmed', beside: { fieldConfirmation: ['string', 'a'] }, valid: ['a'], invalid: ['b'] },
    {
      use: [Trim(), Confirmed('again')],
      text: 'trim|confirmed:again',
      extra: { again: 'a ' },
      gives: [[' a', 'a']],
      invalid: ['b'],
    },
    {
      text: 'integer|confirmed',
      extra: { field_confirmation: '07' },
      options: { coerce: true },
      gives: [['7', 7]],
      invalid: ['8'],
    },
  ],
  [[Confirmed(5 as never), /the key of the confirmation/]],
);

describe('a confirmation', () => {
  test('is named after the key of the input, and is not on the result', () => {
    const Dto = classWith(From('pin'), Confirmed());
    expect({ ...validateClassSync(Dto, { pin: 'a', pin_confirmation: 'a' }) }).toStrictEqual({ field: 'a' });
  });

  test('is that of the same item', () => {
    const Team = defineSchema({ 'users.*.pin': 'confirmed' });
    const users = [
      { pin: 'a', pinConfirmation: 'a' },
      { pin: 'a', pinConfirmation: 'b' },
    ];
    expect(failures(Team, { users })).toEqual(['users.1.pin:confirmed']);
  });

  test('cannot be that of an item of a list', () => {
    expect(() => failures(classWith(Each(Confirmed())), { field: ['a'] })).toThrow(DefinitionError);
  });
});

table(
  'InArray',
  [
    {
      example: { 'colors?: string[]': Each(IsString()), 'favorite?: string': InArray('colors') },
      text: 'inArray:colors',
      valid: [{ colors: ['red', 'blue'], favorite: 'red' }],
      invalid: [{ colors: ['red', 'blue'], favorite: 'pink' }],
    },
    {
      use: InArray('list'),
      text: 'in_array:list',
      beside: { list: ['array', ['a', 1]] },
      valid: ['a', 1],
      invalid: ['1', 'b', true],
      message: 'field must be one of the values of list',
      fails: { scalar: [['a']] },
    },
    {
      text: 'any|inArray:list.*.id',
      beside: { list: ['any', [{ id: 1 }, { id: [2] }, {}]] },
      valid: [1, [2]],
      invalid: [2, {}],
    },
    { text: 'inArray:list', beside: { list: ['array'] }, invalid: ['a'] },
    { text: 'inArray:list', beside: { list: ['array', 'a'] }, invalid: ['a'] },
  ],
  [
    ['inArray:name', /"name" is not a list/, { name: ['string'] }],
    ['inArray:lsit', /did you mean "list"/, { list: ['array'] }],
  ],
);

test('every item of a long list can refer to one large field', () => {
  const ids = Array.from({ length: 50_000 }, (_, id) => id);
  const Dto = defineSchema({
    ids: 'array',
    blank: 'string',
    large: 'object',
    'items.*.id': 'inArray:ids',
    'items.*.text': 'string|lt:blank',
    'items.*.note': 'requiredWith:blank',
    'items.*.bag': 'object|different:large',
  });
  const items = [...ids, -1].map((id) => ({ id, text: 'a', bag: {} }));
  const data = { ids, items, blank: ' '.repeat(2_000_000), large: Object.fromEntries(ids.map((id) => [`k${id}`, id])) };
  expect(failures(Dto, data)).toEqual(['items.50000.id:inArray']);
});
