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

class Address {
  @Required() @IsString() city!: string;
}

table(
  'Nested',
  [
    {
      example: { 'address?: Address': Nested(() => Address) },
      valid: [{ address: { city: 'York' } }],
      fails: { required: [{ address: {} }], object: [{ address: 'York' }] },
    },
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
      example: { 'emails?: string[]': Each(Email()) },
      valid: [{ emails: ['ann@example.com'] }],
      fails: { email: [{ emails: ['ann@example.com', 'bob'] }] },
    },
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
      example: { 'line?: [string, number]': Tuple(IsString(), [Integer(), Min(1)]) },
      valid: [{ line: ['tea', 2] }],
      invalid: [{ line: ['tea'] }],
      fails: { min: [{ line: ['tea', 0] }] },
    },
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
    example: { 'stock?: Record<string, number>': Dictionary(Integer(), Min(0)) },
    valid: [{ stock: { tea: 3, coffee: 0 } }],
    fails: { min: [{ stock: { tea: -1 } }] },
  },
  {
    use: Dictionary(Integer()),
    valid: [{}, { a: 1, 'b c': 2 }],
    fails: { 'a:integer': [{ a: 'x' }], object: [[1], 'a'] },
  },
]);

class Cat {
  declare kind: 'cat';
  @Integer() lives?: number;
}

class Dog {
  declare kind: 'dog';
  @IsString() breed?: string;
}

table(
  'Union',
  [
    {
      example: { 'pet?: Cat | Dog': Union('kind', { cat: () => Cat, dog: () => Dog }) },
      valid: [{ pet: { kind: 'cat', lives: 9 } }],
      invalid: [{ pet: { kind: 'fish' } }],
    },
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
      example: { 'user?: string | number': AnyOf([Email()], [Integer(), Min(1)]) },
      valid: [{ user: 'ann@example.com' }, { user: 42 }],
      invalid: [{ user: true }],
    },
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
