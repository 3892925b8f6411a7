import {
  Any,
  configure,
  defineSchema,
  DefinitionError,
  Dictionary,
  Each,
  Email,
  Exists,
  From,
  Integer,
  Nested,
  Nullable,
  PartialType,
  tryValidateClass,
  Unique,
  UnknownKeys,
  validateClassSync,
  validateValue,
  type RuleContext,
} from 'dtogate';
import { mongodb, mysql, postgres, sqlite, type DatabaseAdapter, type DatabaseQuery } from 'dtogate/database';
import { asyncFailures, classWith } from '../support';

const ROWS: Record<string, unknown>[] = [
  { id: 1, email: 'a@example.com', team: 1, tags: 'red' },
  { id: 2, email: 'b@example.com', team: null, tags: 'blue' },
];

let asked: DatabaseQuery[];

/** An adapter as a user would write it, which knows nothing of repeats. */
const database: DatabaseAdapter = {
  async lookUp(query) {
    asked.push(query);
    return query.lookups.map(({ match, ignore }) =>
      ROWS.some((row) => row.id !== ignore && Object.entries(match).every(([column, value]) => row[column] === value)),
    );
  },
};

const check = (target: unknown, data: unknown, context?: unknown) => asyncFailures(target, data, { database, context });
const matches = () => asked.flatMap(({ lookups }) => lookups.map(({ match }) => match));

beforeEach(() => void (asked = []));

test('errors name neither the table nor the value', async () => {
  class Dto {
    @Unique('users') email!: string;
    @Exists('users', 'id') owner!: number;
  }
  expect(await tryValidateClass(Dto, { email: 'a@example.com', owner: 9 }, { database })).toEqual({
    valid: false,
    errors: [
      { field: 'email', path: ['email'], rule: 'unique', message: 'email is already taken' },
      { field: 'owner', path: ['owner'], rule: 'exists', message: 'owner must refer to an existing record' },
    ],
  });
});

test('rule strings name the table and the column', async () => {
  const schema = defineSchema({ login: 'unique:users,email', 'tags.*': 'exists:users' });
  expect(await check(schema, { login: 'a@example.com', tags: ['red', 'green'] })).toEqual([
    'login:unique',
    'tags.1:exists',
  ]);
});

test('the column defaults to the property, never to a key that the client chose', async () => {
  class Dto {
    @From('e-mail') @Unique('users') email!: string;
    @Each(Each(Exists('users'))) id!: number[][];
    @Dictionary(Exists('users')) tags!: Record<string, string>;
  }
  await check(Dto, { 'e-mail': 'x', id: [[1]], tags: { password: 'red' } });
  expect(matches()).toEqual([{ email: 'x' }, { id: 1 }, { tags: 'red' }]);
  await expect(validateValue(1, 'exists:users', { database })).rejects.toThrow('name its column');
  expect(await validateValue(1, 'exists:users,id', { database })).toBe(1);
});

test('nothing is asked about a value that is absent, null or already refused', async () => {
  const dto = classWith(Nullable(), Email(), Unique('users', 'email'));
  expect(await check([dto], [{}, { field: null }, { field: 'x' }])).toEqual(['2.field:email']);
  expect(asked).toEqual([]);
});

test.each([[{ $ne: null }], [['a']], [() => 1]])('%p never reaches the adapter', async (field) => {
  for (const rule of [Unique('users'), Exists('users')]) {
    expect(await check(classWith(rule), { field })).toHaveLength(1);
    expect(await check(classWith(Any(), rule), { field })).toHaveLength(1);
  }
  expect(asked).toEqual([]);
});

test('Unique finds repeats across the classes that inherit it, in one query', async () => {
  class Person {
    @Unique('users') email?: string;
  }
  class Owner extends Person {}
  class Guest extends PartialType(Person) {}
  class Party {
    @Nested(() => Owner) owner?: Owner;
    @Each(Nested(() => Guest)) guests?: Guest[];
  }
  const party = { owner: { email: 'c@example.com' }, guests: [{ email: 'd@example.com' }, { email: 'c@example.com' }] };
  expect(await check(Party, party)).toEqual(['guests.1.email:unique']);
  expect(asked).toHaveLength(1);
});

test('identical values are asked about once, and Unique fails all but the first', async () => {
  expect(await check(classWith(Each(Exists('users', 'id'))), { field: [1, 1, '1'] })).toEqual(['field.2:exists']);
  expect(matches()).toEqual([{ id: 1 }, { id: '1' }]);
  const field = ['x', 'y', 'x', '\uD800', '\uD800'];
  expect(await check(classWith(Each(Unique('users'))), { field })).toEqual(['field.2:unique', 'field.4:unique']);
});

test('a class is one batch, wherever and however deep it is used', async () => {
  class Person {
    @Unique('users') email!: string;
    @Each(Nested(() => Person)) reports?: Person[];
  }
  class Team {
    @Nested(Person) lead!: Person;
    @Each(Nested(Person)) members!: Person[];
  }
  const team = { lead: { email: 'x', reports: [{ email: 'y' }] }, members: [{ email: 'y' }, { email: 'x' }] };
  expect(await check(Team, team)).toEqual(['members.0.email:unique', 'members.1.email:unique']);
  expect(asked).toHaveLength(1);
  expect(await check(Person, { email: 'x', reports: [{ email: 'x' }] })).toEqual(['reports.0.email:unique']);
});

test('a class with no nested fields is one batch too, as a field, in two lists and under another policy', async () => {
  class Person {
    @Unique('users') email!: string;
  }
  @UnknownKeys('reject')
  class Board {
    @Nested(Person) chair!: Person;
  }
  class Team {
    @Nested(Person) lead!: Person;
    @Each(Nested(Person)) members!: Person[];
    @Each(Nested(Person)) guests!: Person[];
    @Nested(Board) board!: Board;
  }
  const person = { email: 'x' };
  expect(await check(Team, { lead: person, members: [person], guests: [person], board: { chair: person } })).toEqual([
    'members.0.email:unique',
    'guests.0.email:unique',
    'board.chair.email:unique',
  ]);
  expect(asked).toHaveLength(1);
});

test('ignore and where read the context, with its own types', async () => {
  type Caller = RuleContext<Profile, { id: number; team: number }>;
  class Profile {
    @Unique('users', {
      ignore: ({ context }: Caller) => context.id,
      where: ({ context }: Caller) => ({ team: context.team }),
    })
    email!: string;
  }
  const data = { email: 'a@example.com' };
  expect(await check(Profile, data, { id: 1, team: 1 })).toEqual([]);
  expect(await check(Profile, data, { id: 2, team: 1 })).toEqual(['email:unique']);
  expect(await check(Profile, data, { id: 2, team: 2 })).toEqual([]);
});

test('lines whose conditions are null in different columns go in different queries', async () => {
  class Member {
    @Nullable() @Integer() team!: number | null;
    @Exists('users', { where: { team: ({ parent }) => parent.team } }) id!: number;
  }
  const members = [
    { id: 1, team: 1 },
    { id: 2, team: null },
    { id: 2, team: 1 },
    { id: 1, team: null },
  ];
  expect(await check([Member], members)).toEqual(['2.id:exists', '3.id:exists']);
  expect(asked.map(({ lookups }) => lookups.map(({ match }) => match.team))).toEqual([
    [1, 1],
    [null, null],
  ]);
});

test.each([[undefined], [{ $ne: null }], [[1]], [NaN], [new Date(NaN)]])(
  'a condition of %p fails the field',
  async (team) => {
    for (const where of [{ team: () => team }, () => ({ team }), () => undefined as never]) {
      expect(await check(classWith(Exists('users', 'id', { where })), { field: 1 })).toEqual(['field:exists']);
      expect(
        await tryValidateClass(classWith(Unique('users', 'id', { where })), { field: 9 }, { database }),
      ).toMatchObject({
        errors: [{ rule: 'unique', message: expect.stringMatching(/^field cannot be checked/) }],
      });
    }
    expect(asked).toEqual([]);
  },
);

test('a subclass replaces the rule on the same table, and adds one on another', async () => {
  class Create {
    @Unique('users') email!: string;
  }
  class Update extends Create {
    @Unique('users', { ignore: 1 }) @Unique('invitations', { ignore: 1 }) override email = '';
  }
  expect(await check(Update, { email: 'a@example.com' })).toEqual([]);
  expect(asked.map(({ table }) => table)).toEqual(['users', 'invitations']);
});

test("the call's database wins over the configured one, and one of them is needed", async () => {
  const dto = classWith(Exists('users', 'id'));
  await expect(asyncFailures(dto, { field: 1 })).rejects.toThrow(/Dto\.field: Exists: it needs a database; pass/);
  configure({ database: { lookUp: async () => [false] } });
  try {
    expect(await asyncFailures(dto, { field: 1 })).toEqual(['field:exists']);
    expect(await check(dto, { field: 1 })).toEqual([]);
  } finally {
    configure({ database: undefined });
  }
  expect(() => validateClassSync(dto, { field: 1 }, { database })).toThrow(DefinitionError);
});

test.each([[undefined], [[]], [[0]], [[null]], [new Array(1)], [[false, false]]])(
  'an adapter may not answer %p',
  async (answer) => {
    const result = asyncFailures(
      classWith(Unique('users')),
      { field: 1 },
      { database: { lookUp: async () => answer as never } },
    );
    await expect(result).rejects.toThrow(/Dto\.field: Unique: .* true or false for each lookup/);
  },
);

test.each([
  [Unique(''), 'the table must be a name'],
  [Unique('users', 'a\0'), 'the column must be a name'],
  [Unique('users', { ignor: 1 } as never), 'there is no option "ignor"'],
  [Exists('users', 'id', { ignore: 1 } as never), 'there is no option "ignore"'],
  [Unique('users', { idColumn: 5 as never }), '"idColumn" must be a name'],
  [Unique('users', { ignore: [1] as never }), '"ignore" must be text'],
  [Unique('users', { where: 'team = 1' as never }), '"where" must be an object'],
  [Unique('users', { where: { team: undefined as never } }), '"where.team" must be text'],
  [Unique('users', { where: { field: 1 } }), '"where" names "field"'],
  [Unique('users', { ignore: () => Promise.reject(new Error('late')) }), 'must answer at once'],
])('a mistake is a DefinitionError (%#)', async (rule, problem) => {
  const result = check(classWith(rule), { field: 1 });
  await expect(result).rejects.toBeInstanceOf(DefinitionError);
  await expect(result).rejects.toThrow(problem);
});

test.each<(given: never) => unknown>([postgres, mysql, sqlite, mongodb])(
  '%p refuses what is no connection',
  (adapter) => {
    for (const given of [undefined, 'a URL', {}, Promise.resolve()])
      expect(() => adapter(given as never)).toThrow(DefinitionError);
  },
);
