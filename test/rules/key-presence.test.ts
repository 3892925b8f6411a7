import {
  Exclude,
  ExcludeWith,
  ExcludeWithout,
  Integer,
  IsBoolean,
  IsString,
  Missing,
  MissingIf,
  MissingUnless,
  MissingWith,
  MissingWithAll,
  PresentIf,
  PresentUnless,
  PresentWith,
  PresentWithAll,
  ProhibitedIfAccepted,
  ProhibitedIfDeclined,
  Required,
  RequiredIfAccepted,
  RequiredIfDeclined,
} from 'dtogate';
import { table } from './outline';

const SENT = ['x', 0, false, '', ' ', null, []];
const ANY = [undefined, '', 'x'];
const DROPPED = [...SENT, { a: 1 }].map((sent): [unknown, unknown] => [sent, undefined]);

table('Missing', [
  { example: { 'role?: string': Missing() }, valid: [{}], invalid: [{ role: 'admin' }, { role: '' }] },
  { use: Missing(), text: 'missing', valid: [undefined], invalid: SENT, message: 'field must not be present' },
  { text: 'nullable|string|missing', options: { coerce: true }, valid: [undefined], invalid: ['', 'x', null] },
]);

table('MissingIf', [
  {
    example: { 'kind?: string': IsString(), 'vatId?: string': MissingIf('kind', 'person') },
    text: 'missingIf:kind,person',
    valid: [{ kind: 'person' }],
    invalid: [{ kind: 'person', vatId: '' }],
  },
  {
    use: MissingIf('kind', ['a', 'b']),
    text: 'missing_if:kind,a,b',
    beside: { kind: ['nullable|string', 'b'] },
    valid: [undefined],
    invalid: SENT,
    message: 'field must not be present when kind is a, b',
  },
  {
    use: MissingIf('kind', ['a', 'b']),
    text: 'missing_if:kind,a,b',
    beside: { kind: ['nullable|string', 'c'] },
    valid: ANY,
  },
  {
    use: MissingIf('kind', ['a', 'b']),
    text: 'missing_if:kind,a,b',
    beside: { kind: ['nullable|string'] },
    valid: ANY,
  },
]);

table('MissingUnless', [
  {
    example: { 'kind?: string': IsString(), 'vatId?: string': MissingUnless('kind', 'company') },
    text: 'missingUnless:kind,company',
    valid: [{ kind: 'company', vatId: 'GB123' }],
    invalid: [{ kind: 'person', vatId: '' }],
  },
  {
    use: MissingUnless('kind', 'a'),
    text: 'missing_unless:kind,a',
    beside: { kind: ['nullable|string', 'b'] },
    valid: [undefined],
    invalid: SENT,
    message: 'field must not be present unless kind is a',
  },
  { text: 'missing_unless:kind,a', beside: { kind: ['nullable|string'] }, valid: [undefined], invalid: SENT },
  {
    use: MissingUnless('kind', 'a'),
    text: 'missing_unless:kind,a',
    beside: { kind: ['nullable|string', 'a'] },
    valid: ANY,
  },
]);

table('MissingWith', [
  {
    example: { 'cursor?: string': IsString(), 'page?: number': MissingWith('cursor') },
    text: 'missingWith:cursor',
    valid: [{ page: 2 }],
    invalid: [{ cursor: 'c42', page: 2 }],
  },
  {
    use: MissingWith('a', 'b'),
    text: 'missing_with:a,b',
    beside: { a: ['nullable|string', ''], b: ['nullable|string'] },
    valid: [undefined],
    invalid: SENT,
    message: 'field must not be present together with a, b',
  },
  {
    text: 'missing_with:a,b',
    beside: { a: ['nullable|string'], b: ['nullable|string', null] },
    valid: [undefined],
    invalid: SENT,
  },
  {
    use: MissingWith('a', 'b'),
    text: 'missing_with:a,b',
    beside: { a: ['nullable|string'], b: ['nullable|string'] },
    valid: ANY,
  },
]);

table('MissingWithAll', [
  {
    example: {
      'width?: number': Integer(),
      'height?: number': Integer(),
      'ratio?: number': MissingWithAll('width', 'height'),
    },
    text: 'missingWithAll:width,height',
    valid: [{ width: 300, ratio: 1.5 }],
    invalid: [{ width: 300, height: 200, ratio: 1.5 }],
  },
  {
    use: MissingWithAll('a', 'b'),
    text: 'missing_with_all:a,b',
    beside: { a: ['nullable|string', ''], b: ['nullable|string', null] },
    valid: [undefined],
    invalid: SENT,
    message: 'field must not be present when all of these are: a, b',
  },
  {
    use: MissingWithAll('a', 'b'),
    text: 'missing_with_all:a,b',
    beside: { a: ['nullable|string', 'x'], b: ['nullable|string'] },
    valid: ANY,
  },
]);

table('PresentIf', [
  {
    example: { 'kind?: string': IsString(), 'vatId?: string': PresentIf('kind', 'company') },
    text: 'presentIf:kind,company',
    valid: [{ kind: 'company', vatId: '' }],
    invalid: [{ kind: 'company' }],
  },
  {
    use: PresentIf('kind', ['a', 'b']),
    text: 'present_if:kind,a,b',
    beside: { kind: ['nullable|string', 'b'] },
    valid: ['', 'x'],
    invalid: [undefined],
    message: 'field must be present when kind is a, b',
  },
  {
    use: PresentIf('kind', ['a', 'b']),
    text: 'present_if:kind,a,b',
    beside: { kind: ['nullable|string', 'c'] },
    valid: ANY,
  },
  {
    use: PresentIf('kind', ['a', 'b']),
    text: 'present_if:kind,a,b',
    beside: { kind: ['nullable|string'] },
    valid: ANY,
  },
]);

table('PresentUnless', [
  {
    example: { 'kind?: string': IsString(), 'vatId?: string': PresentUnless('kind', 'person') },
    text: 'presentUnless:kind,person',
    valid: [{ kind: 'person' }, { kind: 'company', vatId: '' }],
    invalid: [{ kind: 'company' }],
  },
  {
    use: PresentUnless('kind', 'a'),
    text: 'present_unless:kind,a',
    beside: { kind: ['nullable|string', 'b'] },
    valid: ['', 'x'],
    invalid: [undefined],
    message: 'field must be present unless kind is a',
  },
  { text: 'present_unless:kind,a', beside: { kind: ['nullable|string'] }, valid: ['', 'x'], invalid: [undefined] },
  {
    use: PresentUnless('kind', 'a'),
    text: 'present_unless:kind,a',
    beside: { kind: ['nullable|string', 'a'] },
    valid: ANY,
  },
]);

table('PresentWith', [
  {
    example: { 'street?: string': IsString(), 'floor?: string': PresentWith('street') },
    text: 'presentWith:street',
    valid: [{ street: 'High St', floor: '' }],
    invalid: [{ street: 'High St' }],
  },
  {
    use: PresentWith('a', 'b'),
    text: 'present_with:a,b',
    beside: { a: ['nullable|string', ''], b: ['nullable|string'] },
    valid: ['', 'x'],
    invalid: [undefined],
    message: 'field must be present together with a, b',
  },
  {
    text: 'present_with:a,b',
    beside: { a: ['nullable|string'], b: ['nullable|string', null] },
    valid: ['', 'x'],
    invalid: [undefined],
  },
  {
    use: PresentWith('a', 'b'),
    text: 'present_with:a,b',
    beside: { a: ['nullable|string'], b: ['nullable|string'] },
    valid: ANY,
  },
]);

table('PresentWithAll', [
  {
    example: {
      'street?: string': IsString(),
      'city?: string': IsString(),
      'floor?: string': PresentWithAll('street', 'city'),
    },
    text: 'presentWithAll:street,city',
    valid: [{ city: 'York' }],
    invalid: [{ street: 'High St', city: 'York' }],
  },
  {
    use: PresentWithAll('a', 'b'),
    text: 'present_with_all:a,b',
    beside: { a: ['nullable|string', ''], b: ['nullable|string', null] },
    valid: ['', 'x'],
    invalid: [undefined],
    message: 'field must be present when all of these are: a, b',
  },
  {
    use: PresentWithAll('a', 'b'),
    text: 'present_with_all:a,b',
    beside: { a: ['nullable|string', 'x'], b: ['nullable|string'] },
    valid: ANY,
  },
]);

table(
  'RequiredIfAccepted',
  [
    {
      example: { 'newsletter?: boolean': IsBoolean(), 'email?: string': RequiredIfAccepted('newsletter') },
      text: 'requiredIfAccepted:newsletter',
      valid: [{ newsletter: false }],
      invalid: [{ newsletter: true }],
    },
    {
      use: RequiredIfAccepted('terms'),
      text: 'required_if_accepted:terms',
      beside: { terms: ['boolean', true] },
      valid: ['x'],
      invalid: [undefined, '', null],
      message: 'field is required when terms is accepted',
    },
    {
      text: 'required_if_accepted:terms',
      beside: { terms: ['string', 'on'] },
      valid: ['x'],
      invalid: [undefined, '', null],
    },
    {
      text: 'required_if_accepted:terms',
      beside: { terms: ['optional', 1] },
      valid: ['x'],
      invalid: [undefined, '', null],
    },
    {
      use: RequiredIfAccepted('terms'),
      text: 'required_if_accepted:terms',
      beside: { terms: ['boolean', false] },
      valid: ANY,
    },
    {
      use: RequiredIfAccepted('terms'),
      text: 'required_if_accepted:terms',
      beside: { terms: ['boolean'] },
      valid: ANY,
    },
  ],
  [['required_if_accepted:terms', /holds no yes or no/, { terms: ['array'] }]],
);

table('RequiredIfDeclined', [
  {
    example: { 'satisfied?: boolean': IsBoolean(), 'reason?: string': RequiredIfDeclined('satisfied') },
    text: 'requiredIfDeclined:satisfied',
    valid: [{ satisfied: true }],
    invalid: [{ satisfied: false }],
  },
  {
    use: RequiredIfDeclined('terms'),
    text: 'required_if_declined:terms',
    beside: { terms: ['boolean', false] },
    valid: ['x'],
    invalid: [undefined, '', null],
    message: 'field is required when terms is declined',
  },
  {
    text: 'required_if_declined:terms',
    beside: { terms: ['string', 'off'] },
    valid: ['x'],
    invalid: [undefined, '', null],
  },
  {
    text: 'required_if_declined:terms',
    beside: { terms: ['optional', '0'] },
    valid: ['x'],
    invalid: [undefined, '', null],
  },
  {
    use: RequiredIfDeclined('terms'),
    text: 'required_if_declined:terms',
    beside: { terms: ['boolean', true] },
    valid: ANY,
  },
  { use: RequiredIfDeclined('terms'), text: 'required_if_declined:terms', beside: { terms: ['boolean'] }, valid: ANY },
]);

table('ProhibitedIfAccepted', [
  {
    example: { 'anonymous?: boolean': IsBoolean(), 'name?: string': ProhibitedIfAccepted('anonymous') },
    text: 'prohibitedIfAccepted:anonymous',
    valid: [{ anonymous: false, name: 'Ann' }],
    invalid: [{ anonymous: true, name: 'Ann' }],
  },
  {
    use: ProhibitedIfAccepted('terms'),
    text: 'prohibited_if_accepted:terms',
    beside: { terms: ['boolean', true] },
    valid: [undefined],
    invalid: ['x', 0],
    message: 'field must be left out when terms is accepted',
  },
  { text: 'prohibited_if_accepted:terms', beside: { terms: ['string', 'on'] }, valid: [undefined], invalid: ['x', 0] },
  { text: 'prohibited_if_accepted:terms', beside: { terms: ['optional', 1] }, valid: [undefined], invalid: ['x', 0] },
  {
    use: ProhibitedIfAccepted('terms'),
    text: 'prohibited_if_accepted:terms',
    beside: { terms: ['boolean', false] },
    valid: ANY,
  },
  {
    use: ProhibitedIfAccepted('terms'),
    text: 'prohibited_if_accepted:terms',
    beside: { terms: ['boolean'] },
    valid: ANY,
  },
]);

table('ProhibitedIfDeclined', [
  {
    example: { 'gift?: boolean': IsBoolean(), 'greeting?: string': ProhibitedIfDeclined('gift') },
    text: 'prohibitedIfDeclined:gift',
    valid: [{ gift: true, greeting: 'Enjoy!' }],
    invalid: [{ gift: false, greeting: 'Enjoy!' }],
  },
  {
    use: ProhibitedIfDeclined('terms'),
    text: 'prohibited_if_declined:terms',
    beside: { terms: ['boolean', false] },
    valid: [undefined],
    invalid: ['x', 0],
    message: 'field must be left out when terms is declined',
  },
  { text: 'prohibited_if_declined:terms', beside: { terms: ['string', 'off'] }, valid: [undefined], invalid: ['x', 0] },
  { text: 'prohibited_if_declined:terms', beside: { terms: ['optional', '0'] }, valid: [undefined], invalid: ['x', 0] },
  {
    use: ProhibitedIfDeclined('terms'),
    text: 'prohibited_if_declined:terms',
    beside: { terms: ['boolean', true] },
    valid: ANY,
  },
  {
    use: ProhibitedIfDeclined('terms'),
    text: 'prohibited_if_declined:terms',
    beside: { terms: ['boolean'] },
    valid: ANY,
  },
]);

table('Exclude', [
  { example: { 'csrfToken?: string': Exclude() }, gives: [[{ csrfToken: 'f3a9' }, {}]] },
  { use: Exclude(), text: 'exclude', gives: DROPPED },
  {
    text: 'exclude|required|integer|default:1',
    options: { unknownKeys: 'reject' },
    valid: [undefined],
    gives: DROPPED,
  },
  {
    text: 'exclude_if:kind,a|exclude',
    beside: { kind: ['string', 'b'] },
    options: { unknownKeys: 'keep' },
    gives: DROPPED,
  },
]);

table('ExcludeWith', [
  {
    example: { 'addressId?: number': Integer(), 'address?: string': [ExcludeWith('addressId'), Required()] },
    text: 'excludeWith:addressId|required',
    gives: [[{ addressId: 7, address: 'High St' }, { addressId: 7 }]],
    fails: { required: [{}] },
  },
  {
    use: ExcludeWith('a', 'b'),
    text: 'exclude_with:a,b',
    beside: { a: ['nullable|string', ''], b: ['nullable|string'] },
    gives: DROPPED,
  },
  { text: 'exclude_with:a,b', beside: { a: ['nullable|string'], b: ['nullable|string', null] }, gives: DROPPED },
  {
    use: ExcludeWith('a', 'b'),
    text: 'exclude_with:a,b',
    beside: { a: ['nullable|string'], b: ['nullable|string'] },
    valid: ANY,
  },
]);

table('ExcludeWithout', [
  {
    example: { 'street?: string': IsString(), 'city?: string': [ExcludeWithout('street'), Required()] },
    text: 'excludeWithout:street|required',
    gives: [[{ city: 'York' }, {}]],
    fails: { required: [{ street: 'High St' }] },
  },
  {
    use: ExcludeWithout('a', 'b'),
    text: 'exclude_without:a,b',
    beside: { a: ['nullable|string', 'x'], b: ['nullable|string'] },
    gives: DROPPED,
  },
  { text: 'exclude_without:a,b', beside: { a: ['nullable|string', 'x'], b: ['nullable|string', ''] }, gives: DROPPED },
  {
    use: ExcludeWithout('a', 'b'),
    text: 'exclude_without:a,b',
    beside: { a: ['nullable|string', 'x'], b: ['nullable|string', 'y'] },
    valid: ANY,
  },
]);
