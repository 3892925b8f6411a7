import {
  ExcludeIf,
  ExcludeUnless,
  Filled,
  IsString,
  Nullable,
  Optional,
  Present,
  Prohibited,
  ProhibitedIf,
  ProhibitedUnless,
  Prohibits,
  Required,
  RequiredIf,
  RequiredUnless,
  RequiredWith,
  RequiredWithAll,
  RequiredWithout,
  RequiredWithoutAll,
} from 'dtogate';
import { table, type Row } from './outline';

const EMPTY = [undefined, null, '', ' \n', []];
const FORM = { coerce: true };
const kind = (sent?: string): Row['beside'] => ({ kind: ['string', sent] });
const both = (a?: unknown, b?: unknown): Row['beside'] => ({ a: ['optional', a], b: ['optional', b] });

table(
  'Required',
  [
    { example: { 'name!: string': Required() }, valid: [{ name: 'Ann' }], invalid: [{}, { name: '' }] },
    {
      use: Required(),
      text: 'required',
      valid: ['a', 0, false],
      invalid: EMPTY,
      message: 'field is required',
      fails: { scalar: [{}, [1]] },
    },
    { text: 'required', options: { partial: true }, valid: [undefined], invalid: ['', null] },
  ],
  [['required|optional', /both required and optional/]],
);

table(
  'Optional',
  [
    {
      example: { 'nickname?: string': Optional() },
      valid: [{ nickname: 'Annie' }, {}],
      fails: { notNull: [{ nickname: null }] },
    },
    { use: Optional(), text: 'sometimes', valid: [undefined, '', 0], fails: { notNull: [null], scalar: [{}] } },
  ],
  [[Optional({ when: () => true }), /takes no "when"/]],
);

table('Nullable', [
  {
    example: { 'middleName?: string | null': [Nullable(), IsString()] },
    valid: [{ middleName: 'Marie' }, { middleName: null }],
    fails: { string: [{ middleName: 5 }] },
  },
  { use: [Nullable(), IsString()], text: 'nullable|string', valid: [null, '', undefined], fails: { string: [5] } },
  { text: 'nullable|integer', options: FORM, gives: [['', null]] },
]);

table('Present', [
  { example: { 'comment!: string': Present() }, valid: [{ comment: 'Thanks' }, { comment: '' }], invalid: [{}] },
  {
    use: Present(),
    text: 'present',
    valid: ['', 0],
    invalid: [undefined],
    message: 'field must be present',
    fails: { notNull: [null], scalar: [{}] },
  },
  { text: 'present', options: FORM, gives: [['', undefined]] },
]);

table('Filled', [
  { example: { 'title?: string': Filled() }, valid: [{ title: 'Hello' }, {}], invalid: [{ title: '' }] },
  {
    use: Filled(),
    text: 'filled',
    valid: [undefined, 'a', 0],
    invalid: ['', ' ', []],
    message: 'field must not be empty',
    fails: { scalar: [{}] },
  },
  { text: 'filled', options: FORM, invalid: [''] },
]);

table(
  'RequiredIf',
  [
    {
      example: { 'payment?: string': IsString(), 'iban?: string': RequiredIf('payment', 'debit') },
      text: 'requiredIf:payment,debit',
      valid: [{ payment: 'cash' }],
      invalid: [{ payment: 'debit' }],
    },
    {
      use: RequiredIf('kind', ['a', 'b']),
      text: 'required_if:kind,a,b',
      beside: kind('b'),
      valid: ['x'],
      invalid: EMPTY,
      message: 'field is required when kind is a, b',
    },
    { use: RequiredIf('kind', 'a'), text: 'requiredIf:kind,a', beside: kind('c'), valid: [undefined, ''] },
    { use: RequiredIf('kind', null), text: 'requiredIf:kind,null', beside: kind(), invalid: [undefined] },
    {
      use: [RequiredIf('gift', true), IsString()],
      text: 'requiredIf:gift,true|string',
      beside: { gift: ['boolean', 'on'] },
      options: FORM,
      invalid: [undefined],
    },
    {
      use: [RequiredIf('gift', true), IsString()],
      beside: { gift: ['boolean', false] },
      valid: [undefined],
      fails: { string: [5] },
    },
    {
      use: RequiredIf((parent) => parent.kind === 'a'),
      beside: kind('a'),
      invalid: [undefined],
      message: 'field is required in this case',
    },
  ],
  [
    ['requiredIf:knid,a', /did you mean "kind"/, kind()],
    ['requiredIf:kind', /give the value that "kind" must have/, kind()],
    [RequiredIf('gift', 'true'), /none of its values is of the kind of "gift", boolean/, { gift: ['boolean'] }],
    [RequiredIf('kind', []), /give the value that "kind" must have/, kind()],
  ],
);

table('RequiredUnless', [
  {
    example: { 'delivery?: string': IsString(), 'address?: string': RequiredUnless('delivery', 'pickup') },
    text: 'requiredUnless:delivery,pickup',
    valid: [{ delivery: 'pickup' }],
    invalid: [{ delivery: 'post' }],
  },
  {
    use: RequiredUnless('kind', 'a'),
    text: 'requiredNotIf:kind,a',
    beside: kind(),
    valid: ['x'],
    invalid: EMPTY,
    message: 'field is required unless kind is a',
  },
  { text: 'required_unless:kind,a', beside: kind('a'), valid: [undefined], fails: { scalar: [{}] } },
]);

table(
  'RequiredWith',
  [
    {
      example: { 'street?: string': IsString(), 'city?: string': RequiredWith('street') },
      text: 'requiredWith:street',
      valid: [{}, { street: 'High St', city: 'York' }],
      invalid: [{ street: 'High St' }],
    },
    {
      use: RequiredWith(['a', 'b']),
      text: 'required_with:a,b',
      beside: both(0),
      valid: ['x'],
      invalid: EMPTY,
      message: 'field is required together with a, b',
    },
    { use: RequiredWith('a'), beside: both(' ', 1), valid: [undefined], fails: { scalar: [{}] } },
  ],
  [[RequiredWith([]), /name at least one field/]],
);

table('RequiredWithAll', [
  {
    example: {
      'street?: string': IsString(),
      'city?: string': IsString(),
      'postcode?: string': RequiredWithAll('street', 'city'),
    },
    text: 'requiredWithAll:street,city',
    valid: [{ city: 'York' }],
    invalid: [{ street: 'High St', city: 'York' }],
  },
  {
    use: RequiredWithAll(['a', 'b']),
    text: 'required_with_all:a,b',
    beside: both(1, false),
    valid: ['x'],
    invalid: EMPTY,
    message: 'field is required when all of these are given: a, b',
  },
  { text: 'requiredWithAll:a,b', beside: both(1), valid: [undefined], fails: { scalar: [{}] } },
]);

table('RequiredWithout', [
  {
    example: { 'email?: string': IsString(), 'phone?: string': RequiredWithout('email') },
    text: 'requiredWithout:email',
    valid: [{ email: 'ann@example.com' }],
    invalid: [{}],
  },
  {
    use: RequiredWithout(['a', 'b']),
    text: 'required_without:a,b',
    beside: both(1),
    valid: ['x'],
    invalid: EMPTY,
    message: 'field is required without a, b',
  },
  { text: 'requiredWithout:a,b', beside: both(1, 2), valid: [undefined], fails: { scalar: [{}] } },
]);

table('RequiredWithoutAll', [
  {
    example: {
      'email?: string': IsString(),
      'phone?: string': IsString(),
      'address?: string': RequiredWithoutAll('email', 'phone'),
    },
    text: 'requiredWithoutAll:email,phone',
    valid: [{ email: 'ann@example.com' }],
    invalid: [{}],
  },
  {
    use: RequiredWithoutAll(['a', 'b']),
    text: 'required_without_all:a,b',
    beside: both(''),
    valid: ['x'],
    invalid: EMPTY,
    message: 'field is required when none of these is given: a, b',
  },
  { text: 'requiredWithoutAll:a,b', beside: both(1), valid: [undefined], fails: { scalar: [{}] } },
]);

table(
  'Prohibited',
  [
    {
      example: { 'role?: string': Prohibited() },
      valid: [{}],
      gives: [[{ role: '' }, {}]],
      invalid: [{ role: 'admin' }],
    },
    {
      use: Prohibited(),
      text: 'prohibited',
      gives: EMPTY.map((sent) => [sent, undefined]),
      invalid: ['a', 0, false, {}, [1]],
      message: 'field must be left out',
    },
  ],
  [['required|prohibited', /both required and prohibited/]],
);

table('ProhibitedIf', [
  {
    example: { 'kind?: string': IsString(), 'vatId?: string': ProhibitedIf('kind', 'person') },
    text: 'prohibitedIf:kind,person',
    valid: [{ kind: 'company', vatId: 'GB123' }],
    invalid: [{ kind: 'person', vatId: 'GB123' }],
  },
  {
    use: ProhibitedIf('kind', 'a'),
    text: 'prohibited_if:kind,a',
    beside: kind('a'),
    valid: [undefined],
    invalid: ['x', {}],
    message: 'field must be left out when kind is a',
  },
  { text: 'prohibitedIf:kind,a', beside: kind('b'), valid: ['x'], fails: { scalar: [{}] } },
]);

table('ProhibitedUnless', [
  {
    example: { 'kind?: string': IsString(), 'vatId?: string': ProhibitedUnless('kind', 'company') },
    text: 'prohibitedUnless:kind,company',
    valid: [{ kind: 'company', vatId: 'GB123' }],
    invalid: [{ kind: 'person', vatId: 'GB123' }],
  },
  {
    use: ProhibitedUnless('kind', 'a'),
    text: 'prohibited_unless:kind,a',
    beside: kind(),
    valid: [undefined],
    invalid: ['x', {}],
    message: 'field must be left out unless kind is a',
  },
  { text: 'prohibitedUnless:kind,a', beside: kind('a'), valid: ['x'] },
]);

table('Prohibits', [
  {
    example: { 'giftCard?: string': IsString(), 'coupon?: string': Prohibits('giftCard') },
    text: 'prohibits:giftCard',
    valid: [{ coupon: 'SPRING' }],
    invalid: [{ giftCard: 'G-42', coupon: 'SPRING' }],
  },
  {
    use: Prohibits(['a', 'b']),
    text: 'prohibits:a,b',
    beside: both('', 0),
    valid: [undefined, ''],
    invalid: ['x', false],
    message: 'field cannot be given together with a, b',
    fails: { scalar: [{}] },
  },
  { text: 'prohibits:a,b', beside: both(''), valid: ['x'] },
]);

table('ExcludeIf', [
  {
    example: { 'delivery?: string': IsString(), 'address?: string': [ExcludeIf('delivery', 'pickup'), Required()] },
    text: 'excludeIf:delivery,pickup|required',
    gives: [[{ delivery: 'pickup', address: 'High St' }, { delivery: 'pickup' }]],
    fails: { required: [{ delivery: 'post' }] },
  },
  {
    use: [ExcludeIf('kind', 'a'), Required(), IsString()],
    text: 'exclude_if:kind,a|required|string',
    beside: kind('a'),
    gives: ['x', 5, undefined].map((sent) => [sent, undefined]),
  },
  { text: 'excludeIf:kind,a|string', beside: kind('b'), valid: ['x'], fails: { string: [5] } },
]);

table('ExcludeUnless', [
  {
    example: { 'kind?: string': IsString(), 'vatId?: string': [ExcludeUnless('kind', 'company'), Required()] },
    text: 'excludeUnless:kind,company|required',
    gives: [[{ kind: 'person', vatId: 'GB123' }, { kind: 'person' }]],
    fails: { required: [{ kind: 'company' }] },
  },
  {
    use: [ExcludeUnless('kind', 'a'), IsString()],
    text: 'exclude_unless:kind,a|string',
    beside: kind(),
    gives: [
      ['x', undefined],
      [5, undefined],
    ],
  },
  { text: 'excludeUnless:kind,a|string', beside: kind('a'), valid: ['x'], fails: { string: [5] } },
]);
