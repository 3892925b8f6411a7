import { Accepted, AcceptedIf, Declined, DeclinedIf, IsBoolean, IsString } from 'dtogate';
import { table } from './outline';

table('Accepted', [
  {
    example: { 'terms!: boolean': [IsBoolean(), Accepted()] },
    valid: [{ terms: true }],
    gives: [[{ terms: 'on' }, { terms: true }]],
    invalid: [{ terms: false }, {}],
  },
  {
    use: Accepted(),
    text: 'accepted',
    valid: [true, 1, '1', 'true', 'yes', 'on'],
    invalid: [undefined, false, 0, 'no', 2, ''],
    message: 'field must be accepted',
    fails: { scalar: [[true]] },
  },
  {
    use: [IsBoolean(), Accepted()],
    text: 'boolean|accepted',
    valid: [true],
    gives: [['on', true]],
    invalid: [undefined, 'off', 'maybe', {}],
  },
]);

table('Declined', [
  {
    example: { 'sanctioned!: boolean': [IsBoolean(), Declined()] },
    valid: [{ sanctioned: false }],
    invalid: [{ sanctioned: true }, {}],
  },
  {
    use: Declined(),
    text: 'declined',
    valid: [false, 0, '0', 'false', 'no', 'off'],
    invalid: [undefined, true, 'on', ''],
    message: 'field must be declined',
    fails: { scalar: [{}] },
  },
]);

table(
  'AcceptedIf',
  [
    {
      example: { 'payment?: string': IsString(), 'mandate?: boolean': AcceptedIf('payment', 'debit') },
      text: 'acceptedIf:payment,debit',
      valid: [{ payment: 'cash' }, { payment: 'debit', mandate: true }],
      invalid: [{ payment: 'debit', mandate: false }],
    },
    {
      use: AcceptedIf('kind', 'a'),
      text: 'accepted_if:kind,a',
      beside: { kind: ['string', 'a'] },
      valid: ['yes'],
      invalid: [undefined, false],
      message: 'field must be accepted when kind is a',
    },
    {
      text: 'acceptedIf:kind,a',
      beside: { kind: ['string', 'b'] },
      valid: [undefined, false],
      fails: { scalar: [{}] },
    },
    { use: AcceptedIf(() => true), invalid: [false], message: 'field must be accepted in this case' },
    {
      text: 'boolean|acceptedIf:kind,a',
      beside: { kind: ['string', 'b'] },
      valid: [false],
      gives: [['on', true]],
      fails: { boolean: ['maybe'] },
    },
  ],
  [['acceptedIf:kind,a', /"kind" is not a declared field/]],
);

table('DeclinedIf', [
  {
    example: { 'plan?: string': IsString(), 'support?: boolean': DeclinedIf('plan', 'free') },
    text: 'declinedIf:plan,free',
    valid: [{ plan: 'free', support: false }],
    invalid: [{ plan: 'free', support: true }],
  },
  {
    use: DeclinedIf('age', 17),
    text: 'declined_if:age,17',
    beside: { age: ['integer', 17] },
    valid: ['no'],
    invalid: [undefined, true],
    message: 'field must be declined when age is 17',
  },
  { text: 'declinedIf:age,17', beside: { age: ['integer', 18] }, valid: [undefined, true], fails: { scalar: [[]] } },
]);
