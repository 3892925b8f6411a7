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
  [{ use: Optional(), text: 'sometimes', valid: [undefined, '', 0], fails: { notNull: [null], scalar: [{}] } }],
  [[Optional({ when: () => true }), /takes no "when"/]],
);

table('Nullable', [
  { use: [Nullable(), IsString()], text: 'nullable|string', valid: [null, '', undefined], fails: { string: [5] } },
  { text: 'nullable|integer', options: FORM, gives: [['', null]] },
]);

table('Present', [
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
    use: [ExcludeIf('kind', 'a'), Required(), IsString()],
    text: 'exclude_if:kind,a|required|string',
    beside: kind('a'),
    gives: ['x', 5, undefined].map((sent) => [sent, undefined]),
  },
  { text: 'excludeIf:kind,a|string', beside: kind('b'), valid: ['x'], fails: { string: [5] } },
]);

table('ExcludeUnless', [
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
