import {
  Alpha,
  Any,
  Bail,
  Default,
  Describe,
  From,
  Integer,
  IsString,
  Label,
  MaxLength,
  MinLength,
  Override,
  ReadOnly,
  Required,
  UnknownKeys,
  validateClassSync,
  WriteOnly,
} from 'dtogate';
import { classWith, failures, messages } from '../support';
import { table } from './outline';

table(
  'Default',
  [
    {
      example: { 'page!: number': [Default(1), Integer()] },
      text: 'default:1|integer',
      valid: [{ page: 3 }],
      gives: [[{}, { page: 1 }]],
      fails: { notNull: [{ page: null }] },
    },
    {
      use: [Default(5), Integer()],
      text: 'default:5|integer',
      valid: [0],
      gives: [[undefined, 5]],
      fails: { notNull: [null], integer: ['5'] },
    },
    {
      use: Default(() => 'made', { replaceNull: true }),
      valid: [''],
      gives: [
        [undefined, 'made'],
        [null, 'made'],
      ],
    },
    { text: 'default:5', options: { partial: true }, valid: [undefined] },
  ],
  [[Default(1, { replaceNul: true } as never), /did you mean "replaceNull"/]],
);

table(
  'From',
  [
    {
      example: { 'firstName!: string': [From('first_name'), Required()] },
      text: 'from:first_name|required',
      gives: [[{ first_name: 'Ann' }, { firstName: 'Ann' }]],
      fails: { required: [{ firstName: 'Ann' }] },
    },
    {
      use: From('wire_name'),
      text: 'from:wire_name',
      extra: { wire_name: 'a' },
      gives: [
        [undefined, 'a'],
        ['b', 'a'],
      ],
    },
  ],
  [
    [From(''), /text that is not empty/],
    [From('__proto__'), /choose another key/],
  ],
);

test('an error names the key of the input, and its message the label', () => {
  expect(failures(classWith(From('wire_name'), Required()), {})).toEqual(['wire_name:required']);
  expect(messages(classWith(Label('the name'), Required()), {})).toEqual(['the name is required']);
});

table(
  'Label',
  [
    {
      example: { 'dob!: string': [Label('date of birth'), Required()] },
      text: 'label:date of birth|required',
      valid: [{ dob: '1990-05-17' }],
      fails: { required: [{}] },
    },
    { use: Label('name'), text: 'label:name', valid: ['a'], fails: { scalar: [{}] } },
  ],
  [[Label(5 as never), /it takes text/]],
);

table('Bail', [
  {
    example: { 'username?: string': [Bail(), MinLength(3), Alpha()] },
    text: 'bail|minLength:3|alpha',
    valid: [{ username: 'ann' }],
    fails: { minLength: [{ username: 'a1' }] },
  },
  {
    use: [Bail(), MinLength(3), Alpha()],
    text: 'bail|minLength:3|alpha',
    valid: ['abc'],
    fails: { minLength: ['1'], alpha: ['123'], string: [1] },
  },
]);

class Member {
  @Required() @Alpha() name?: string;
}

class Guest extends Member {
  @Override() @MaxLength(10) declare name?: string;
}

table('Override', [
  { example: Guest, valid: [{}, { name: 'R2D2' }], fails: { maxLength: [{ name: 'Ann-Marie Smith' }] } },
  { use: Override(), text: 'override', valid: ['a'], fails: { scalar: [{}] } },
]);

test('Override drops what is inherited, and leaves the parent as it was', () => {
  const Parent = classWith(Required(), Alpha());
  class Child extends Parent {
    @Override() @Integer() declare field?: number;
  }
  expect([failures(Child, {}), failures(Child, { field: 1 }), failures(Parent, {})]).toEqual([
    [],
    [],
    ['field:required'],
  ]);
});

table(
  'Any',
  [
    {
      example: { 'metadata?: unknown': Any() },
      valid: [{ metadata: { tags: ['new'] } }, { metadata: 5 }],
      fails: { notNull: [{ metadata: null }] },
    },
    { use: Any(), text: 'any', valid: ['a', 1n, { a: [null] }, [[]], new Date(0)], fails: { notNull: [null] } },
  ],
  [['any:1', /takes no arguments/]],
);

table(
  'Describe',
  [
    {
      example: {
        'sku?: string': [Describe({ description: 'The number in the catalogue', example: 'TP-1' }), IsString()],
      },
      valid: [{ sku: 'TP-1' }],
      fails: { string: [{ sku: 1 }] },
    },
    {
      use: Describe({ description: 'A note', example: 'a', deprecated: true }),
      text: 'describe:A note',
      valid: ['a'],
      fails: { scalar: [{}] },
    },
  ],
  [
    [Describe('A note' as never), /it takes \{ description/],
    [Describe({ exmaple: 1 } as never), /did you mean "example"/],
  ],
);

table('WriteOnly', [
  {
    example: { 'name?: string': IsString(), 'password!: string': [WriteOnly(), Required()] },
    valid: [{ password: 'green-teapot' }],
    responses: [[{ name: 'Ann', password: 'green-teapot' }, { name: 'Ann' }]],
    fails: { required: [{}] },
  },
]);

table('ReadOnly', [
  {
    example: { 'id!: number': [ReadOnly(), Required(), Integer()] },
    valid: [{}],
    gives: [[{ id: 7 }, {}]],
    responses: [[{ id: 7 }, { id: 7 }]],
  },
]);

@UnknownKeys('reject')
class Login {
  @IsString() name?: string;
}

table('UnknownKeys', [
  { example: Login, valid: [{ name: 'Ann' }], fails: { unknownKey: [{ name: 'Ann', admin: true }] } },
]);

describe('UnknownKeys', () => {
  const under = (policy: 'strip' | 'reject' | 'keep') => {
    const Dto = classWith(Integer());
    UnknownKeys(policy)(Dto);
    return Dto;
  };

  test('strips, keeps or rejects', () => {
    expect(validateClassSync(under('strip'), { more: 1 })).toEqual({});
    expect(validateClassSync(under('keep'), { more: 1 })).toEqual({ more: 1 });
    expect(failures(under('reject'), { more: 1 })).toEqual(['more:unknownKey']);
  });

  test('refuses another policy', () => {
    expect(() => under('allow' as never)).toThrow(/takes 'strip', 'reject' or 'keep'/);
  });
});
