import {
  AnyOf,
  Dictionary,
  Each,
  Email,
  Integer,
  IsString,
  Min,
  Nested,
  Optional,
  Required,
  Tuple,
  Union,
} from 'dtogate';
import { table } from './outline';

class Card {
  @Required() @IsString() number!: string;
}

class Transfer {
  @IsString() iban?: string;
}

table(
  'Nested',
  [
    {
      use: Nested(() => Card),
      gives: [[{ number: '1', more: 1 }, { number: '1' }]],
      fails: { 'number:required': [{}] },
    },
    { use: Nested(Transfer), valid: [{}], fails: { object: [[], 'x', new Date(0)] } },
  ],
  [
    [Nested(undefined as never), /takes a function that returns the class/],
    [Nested(() => class Bare {}), /Bare has no rules/],
  ],
);

table(
  'Each',
  [
    {
      use: Each(Integer(), Min(1)),
      valid: [[], [1, 2]],
      fails: { array: [1, {}], '1:min': [[1, 0]], '0:integer': [['1']], '0:required': [[undefined]] },
    },
    { use: Each(Each(Integer())), valid: [[[1], []]], fails: { '0:array': [[1]], '1.0:integer': [[[], ['x']]] } },
    { use: Each(Integer()), options: { coerce: true }, gives: [['7', [7]]] },
  ],
  [[Each(Email as never), /takes called decorators/]],
);

table(
  'Tuple',
  [
    {
      use: Tuple(IsString(), [Integer(), Min(0)]),
      valid: [['a', 0]],
      invalid: [['a'], ['a', 0, 0], []],
      message: 'field must have exactly 2 items',
      fails: { '1:min': [['a', -1]], array: ['a'] },
    },
    {
      use: Tuple(IsString(), [Optional(), Integer()]),
      valid: [['a'], ['a', 1]],
      invalid: [[]],
      message: 'field must have between 1 and 2 items',
    },
  ],
  [[Tuple(), /at least one item/]],
);

table('Dictionary', [
  {
    use: Dictionary(Integer()),
    valid: [{}, { a: 1, 'b c': 2 }],
    fails: { 'a:integer': [{ a: 'x' }], object: [[1], 'a'] },
  },
]);

table(
  'Union',
  [
    {
      use: Union('kind', { card: () => Card, transfer: () => Transfer }),
      valid: [{ kind: 'card', number: '1' }, { kind: 'transfer' }],
      fails: {
        'kind:union': [{ kind: 'cash' }, {}, { kind: 'constructor' }, { kind: ['card'] }],
        'number:required': [{ kind: 'card' }],
        object: ['card', []],
      },
    },
  ],
  [[Union('kind', {}), /a class for each of its values/]],
);

table(
  'AnyOf',
  [
    {
      use: AnyOf([Email()], [Integer(), Min(1)]),
      valid: ['a@example.com', 1],
      invalid: [true, {}],
      message: 'field must have one of the allowed forms',
    },
    {
      use: AnyOf([IsString(), Min(3)], [Integer(), Min(3)], { byKind: true }),
      valid: ['abc', 3],
      invalid: [true],
      fails: { min: ['ab', 2], integer: [3.5] },
    },
  ],
  [
    [AnyOf(), /at least one list/],
    [AnyOf([Email()], { byKind: 1 } as never), /"byKind" must be true or false/],
  ],
);
