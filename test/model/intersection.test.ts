import * as d from 'dtogate';
import { classWith, failures, messages } from '../support';

const both = (first: any[], second: any[]) => d.IntersectionType(classWith(...first), classWith(...second));
const STAFF = { groups: ['staff'] };

class Tag {
  @d.Required() @d.IsString() name!: string;
}
class Coloured {
  @d.Required() @d.In(['red']) colour!: string;
}
class Numbered {
  @d.Required() @d.Integer() name!: number;
}

type Row = [title: string, first: any[], second: any[], valid: unknown[], invalid: [unknown, ...string[]][]];

const ROWS: Row[] = [
  [
    'the same nested class in two lists',
    [d.Each(d.Nested(() => Tag))],
    [d.Each(d.Nested(() => Tag))],
    [[{ name: 'a' }]],
    [[[{}], 'field.0.name:required']],
  ],
  [
    'two nested classes',
    [d.Dictionary(d.Nested(Tag))],
    [d.Dictionary(d.Nested(Coloured))],
    [{ a: { name: 'a', colour: 'red' } }],
    [[{ a: {} }, 'field.a.name:required', 'field.a.colour:required']],
  ],
  [
    'items that one lets be null',
    [d.Each(d.Nullable(), d.IsString())],
    [d.Each(d.IsString())],
    [['a']],
    [[[null], 'field.0:notNull']],
  ],
  ['a list with no Each', [d.Each(d.Nullable())], [d.IsArray()], [['a']], [[[null], 'field.0:notNull']]],
  ['Any beside scalars', [d.Any(), d.IsArray()], [d.IsArray()], [[1]], [[[{}], 'field.0:scalar']]],
  ['Any beside a structure', [d.Any()], [d.Each(d.Nullable(), d.Integer())], [[null, 1]], [[['a'], 'field.0:integer']]],
  [
    'a class that says nothing of the kind',
    [d.Required()],
    [d.Nested(Tag)],
    [{ name: 'a' }],
    [[null, 'field:required']],
  ],
  ['Nullable of another group', [d.Nullable(STAFF), d.IsString()], [d.Nullable()], ['a'], [[null, 'field:notNull']]],
  [
    'tuples of one and two items',
    [d.Tuple(d.Integer())],
    [d.Tuple(d.Integer(), d.Integer())],
    [],
    [
      [[1], 'field:tuple'],
      [[1, 2], 'field:tuple'],
    ],
  ],
  [
    'a tuple whose second item is optional',
    [d.Tuple(d.Integer())],
    [d.Tuple([d.Integer(), d.Min(1)], [d.Optional(), d.Integer()])],
    [[1]],
    [
      [[0], 'field.0:min'],
      [[1, 2], 'field:tuple'],
    ],
  ],
  [
    'Each and Tuple with the same rule',
    [d.Each(d.Required(), d.MaxLength(2))],
    [d.Tuple([d.Nullable(), d.MaxLength(5)], [d.Optional(), d.IsString()])],
    [['ab'], ['a', 'b']],
    [
      [['abc'], 'field.0:maxLength'],
      [[null], 'field.0:required'],
      [['a', ' '], 'field.1:required'],
    ],
  ],
  [
    'two of AnyOf',
    [d.AnyOf(d.Email(), d.Integer(), d.Each(d.Integer()))],
    [d.AnyOf([d.Integer(), d.Min(1)], d.Each(d.IsString()), d.Each(d.Integer(), d.Min(1)))],
    [1, [1]],
    [
      [0, 'field:anyOf'],
      ['a@b.co', 'field:anyOf'],
      [['a'], 'field:anyOf'],
    ],
  ],
  [
    'branches whose classes contradict each other',
    [d.AnyOf(d.Nested(Tag), d.Nested(Numbered))],
    [
      d.AnyOf(
        d.Nested(Numbered),
        d.Nested(() => Tag),
      ),
    ],
    [{ name: 'a' }, { name: 1 }],
    [[{ name: true }, 'field:anyOf']],
  ],
  [
    'two unions',
    [d.Union('kind', { a: Tag, b: Tag })],
    [d.Union('kind', { a: Coloured, c: Tag })],
    [{ kind: 'a', name: 'a', colour: 'red' }],
    [
      [{ kind: 'a', name: 'a' }, 'field.colour:required'],
      [{ kind: 'b', name: 'a' }, 'field.kind:union'],
    ],
  ],
  [
    'unions with two tags',
    [d.Union('kind', { a: Tag })],
    [d.Union('sort', { x: Coloured })],
    [{ kind: 'a', sort: 'x', name: 'a', colour: 'red' }],
    [[{ kind: 'a', sort: 'y', name: 'a', colour: 'red' }, 'field:anyOf']],
  ],
  [
    'Union and Nested',
    [d.Union('kind', { a: Tag })],
    [d.Nested(Coloured)],
    [{ kind: 'a', name: 'a', colour: 'red' }],
    [[{ kind: 'a' }, 'field.name:required', 'field.colour:required']],
  ],
];

describe.each(ROWS)('%s', (_, first, second, valid, invalid) => {
  test.each([
    ['this', both(first, second)],
    ['the other', both(second, first)],
  ])('in %s order', (_, Both) => {
    expect(valid.map((field) => d.validateClassSync(Both, { field }).field)).toEqual(valid);
    for (const [field, ...errors] of invalid) expect(failures(Both, { field }).sort()).toEqual(errors.sort());
  });
});

test('a list that can fit no two tuples is told what each wants', () => {
  const Both = both([d.Tuple(d.Integer())], [d.Tuple(d.Integer(), d.Integer())]);
  expect([[1], [1, 2]].flatMap((field) => messages(Both, { field }))).toEqual([
    'field must have exactly 2 items',
    'field must have exactly 1 item',
  ]);
});

test.each<[any[], any[], unknown, unknown]>([
  [[d.Each(d.Escape())], [d.Each(d.Escape())], ['<'], ['&lt;']],
  [[d.Each(d.Escape())], [d.Tuple(d.Escape())], ['<'], ['&lt;']],
  [[d.Dictionary(d.Each(d.Escape()))], [d.Dictionary(d.Each(d.Trim(), d.Escape()))], { a: [' <'] }, { a: ['&lt;'] }],
  [[d.Escape()], [d.AnyOf([d.Escape(), d.IsString()], d.Integer())], '<', '&lt;'],
  [[d.AnyOf([d.Escape(), d.IsString()])], [d.AnyOf(d.Integer(), [d.Escape(), d.IsString()])], '<', '&lt;'],
  [[d.Nested(classWith(d.Escape()))], [d.Nested(classWith(d.Escape()))], { field: '<' }, { field: '&lt;' }],
  [[d.IsString(), d.Escape(STAFF)], [d.Escape()], '<', '&lt;'],
])('a filter of both runs once (%#)', (first, second, field, result) => {
  for (const Both of [both(first, second), both(second, first)])
    for (const groups of [[], ['staff']])
      expect(d.validateClassSync(Both, { field }, { groups }).field).toEqual(result);
});

test('kinds that contradict each other are a mistake', () => {
  class Texts {
    @d.Required() field!: string;
  }
  class Numbers {
    @d.Required() field!: number;
  }
  expect(() => failures(d.IntersectionType(Texts, Numbers), {})).toThrow(/contradicts/);
  expect(() => failures(both([d.Each(d.IsString())], [d.Each(d.Integer())]), {})).toThrow(/contradicts/);
  expect(() => failures(both([d.Nested(Tag)], [d.Dictionary(d.IsString())]), {})).toThrow(d.DefinitionError);
});

test('classes that only the types of the properties name are both checked', () => {
  class First {
    @d.Required() field!: Tag;
  }
  class Second {
    @d.Required() field!: Coloured;
  }
  expect(failures(d.IntersectionType(First, Second), { field: {} })).toEqual([
    'field.name:required',
    'field.colour:required',
  ]);
});

test('nested classes may be recursive, and defined after the intersection', () => {
  const Both = both([d.Nested(() => Named)], [d.Nested(() => Sized)]);
  class Named {
    @d.Required() name!: string;
    @d.Each(d.Nested(() => Named)) children?: unknown[];
  }
  class Sized {
    @d.Required() size!: number;
    @d.Each(d.Nested(() => Sized)) children?: unknown[];
  }
  const field = { name: 'a', size: 1, children: [{ name: 'b', size: 2, children: [{}] }] };
  expect(failures(Both, { field })).toEqual([
    'field.children.0.children.0.name:required',
    'field.children.0.children.0.size:required',
  ]);
});

test('a nested class and its subclass give an instance of both', () => {
  class Label extends Tag {}
  const Both = both([d.Nested(Tag)], [d.Nested(Label)]);
  expect(d.validateClassSync(Both, { field: { name: 'a' } }).field).toBeInstanceOf(Label);
});

test('the keys below a field of two schemas are merged', () => {
  const Both = d.IntersectionType(
    d.defineSchema({ 'address.city': 'required|string', 'list.*': 'string|max:2' }),
    d.defineSchema({
      'address.zip': 'required_with:address.street|string',
      'address.street': 'string',
      'list.0': 'string|max:5',
    }),
  );
  expect(failures(Both, { address: { street: 'a' }, list: ['abc'] })).toEqual([
    'address.city:required',
    'address.zip:requiredWith',
    'list.0:max',
  ]);
  expect(failures(Both, { list: [] })).toEqual(['address.city:required']);
});

test('a subclass replaces a rule of both classes', () => {
  class Longer extends both([d.Each(d.MaxLength(1))], [d.Each(d.MaxLength(2), d.Alpha())]) {}
  d.Each(d.MaxLength(3))(Longer.prototype, 'field');
  expect(failures(Longer, { field: ['abc', '1', 'abcd'] })).toEqual(['field.1:alpha', 'field.2:maxLength']);
});

test('a field of another group is left to the other class, unless that has no rule', () => {
  expect(failures(both([d.Integer(STAFF)], [d.Nullable(), d.Integer()]), { field: null })).toEqual([]);
  expect({ ...d.validateClassSync(both([d.Integer(STAFF)], [d.Optional()]), { field: 1 }) }).toStrictEqual({});
});

describe('with a partial class', () => {
  class Member {
    @d.Required() @d.IsString() name!: string;
    @d.IsString() role: string = 'member';
    @d.Default('en') @d.IsString() language?: string;
  }
  class Short {
    @d.MaxLength(3) name?: string;
    @d.MaxLength(9) role?: string;
    @d.MaxLength(2) language?: string;
  }

  test.each([
    ['first', d.IntersectionType(d.PartialType(Member), Short)],
    ['second', d.IntersectionType(Short, d.PartialType(Member))],
  ])('that comes %s, its rules hold only for what is sent', (_, Both) => {
    expect({ ...d.validateClassSync(Both, {}) }).toStrictEqual({});
    expect([' ', 'long'].flatMap((name) => failures(Both, { name }))).toEqual(['name:required', 'name:maxLength']);
  });
});

describe('unknown keys', () => {
  class Paging {
    @d.Integer() page: number = 1;
  }
  class User {
    @d.IsString() name?: string;
    @d.IsString() role: string = 'member';
    passwordHash?: string;
  }
  const data = { name: 'Ada', role: 'root', passwordHash: 'x', other: 1 };

  describe.each([
    ['OmitType', d.OmitType(User, ['role'])],
    ['PickType', d.PickType(User, ['name'])],
    ['an intersection', d.IntersectionType(Paging, d.OmitType(User, ['role']))],
  ])('that %s omits or has as a property', (_, Part) => {
    test.each([
      ['first', d.IntersectionType(Part, Paging)],
      ['second', d.IntersectionType(Paging, Part)],
    ])('are not kept when it comes %s', (_, Both) => {
      const result = d.validateClassSync(Both, data, { unknownKeys: 'keep' });
      expect({ ...result }).toStrictEqual({ name: 'Ada', page: 1, other: 1 });
    });
  });

  test('a subclass can still set an omitted property', () => {
    class Guest extends d.IntersectionType(Paging, d.OmitType(User, ['role'])) {
      role = 'guest';
    }
    expect(d.validateClassSync(Guest, data, { unknownKeys: 'keep' }).role).toBe('guest');
  });

  test('a field that one class omits and another has is that class’s alone', () => {
    class Ranked {
      @d.Integer() role?: number;
    }
    const Both = d.IntersectionType(d.OmitType(User, ['role']), Ranked);
    expect([{}, { role: 1 }].map((input) => d.validateClassSync(Both, input).role)).toEqual([undefined, 1]);
  });

  test('are refused if any of the classes refuses them', () => {
    @d.UnknownKeys('keep')
    class Open extends Paging {}
    @d.UnknownKeys('reject')
    class Closed extends Tag {}
    expect(failures(d.IntersectionType(Open, Closed), { name: 'a', page: 1, x: 1 })).toEqual(['x:unknownKey']);
  });
});
