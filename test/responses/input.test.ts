import {
  After,
  AnyOf,
  configure,
  Default,
  defineSchema,
  Dictionary,
  Each,
  Email,
  From,
  Integer,
  IntersectionType,
  IsDate,
  IsString,
  MinLength,
  Nested,
  Override,
  PartialType,
  ReadOnly,
  Required,
  RequiredIf,
  Tuple,
  validateClassSync,
  WriteOnly,
} from 'dtogate';
import { classOf, classWith, failures } from '../support';

class User {
  @ReadOnly() @Required() @Integer() @From('user_id') id!: number;
  @Required() @Email() email!: string;
  @WriteOnly() @Required() @MinLength(8) password!: string;
  @ReadOnly() @IsString() role: string = 'member';
  @ReadOnly() @IsString() get domain(): string {
    return this.email.split('@')[1];
  }
}

const sent = { email: 'ada@example.com', password: 'long enough' };
const forged = { ...sent, id: 1, user_id: 2, role: 'admin', domain: 'example.org' };

afterEach(() => configure({ warnings: undefined }));

test('a ReadOnly field is neither required nor taken, and keeps its default', () => {
  for (const input of [sent, forged]) {
    const user = validateClassSync(User, input);
    expect({ ...user }).toStrictEqual({ ...sent, role: 'member' });
    expect(user.domain).toBe('example.com');
  }
});

test('it is an unknown key under every policy, by its wire name and by its property name', () => {
  expect({ ...validateClassSync(User, { ...forged, more: 1 }, { unknownKeys: 'keep' }) }).toStrictEqual({
    ...sent,
    role: 'member',
    more: 1,
  });
  expect(failures(User, forged, { unknownKeys: 'reject' })).toEqual(
    ['id', 'user_id', 'role', 'domain'].map((key) => `${key}:unknownKey`),
  );
});

test('the wire name of a ReadOnly getter is not kept either', () => {
  class Post {
    @ReadOnly() @IsString() @From('short_title') get shortTitle(): string {
      return 'short';
    }
  }
  expect({ ...validateClassSync(Post, { short_title: 'x', more: 1 }, { unknownKeys: 'keep' }) }).toEqual({ more: 1 });
});

test('a PATCH gets no default of a ReadOnly field', () => {
  expect({ ...validateClassSync(User, { role: 'admin' }, { partial: true }) }).toStrictEqual({});
  expect({ ...validateClassSync(PartialType(User), { role: 'admin' }) }).toStrictEqual({});
});

test('an instance cannot bring it in, and a result passes again', () => {
  expect(validateClassSync(Object.assign(new User(), sent, { id: 7, role: 'admin' }))).toMatchObject({
    role: 'member',
  });
  const result = validateClassSync(User, sent);
  expect(validateClassSync(result, { unknownKeys: 'reject' })).toEqual(result);
});

test('it holds at every depth, in text input, in a schema and in an intersection', () => {
  const Team = classOf({ members: [Each(Nested(() => User))] });
  expect(validateClassSync(Team, { members: [forged] }, { coerce: true }).members[0]).not.toHaveProperty('id');
  const Schema = defineSchema({ id: [ReadOnly(), 'required|integer'], name: 'string' });
  expect({ ...validateClassSync(Schema, { id: 1, name: 'a' }) }).toEqual({ name: 'a' });
  const Open = classOf({ id: [Required(), AnyOf([Integer()], [IsString()])] });
  for (const Both of [IntersectionType(User, Open), IntersectionType(Open, User)])
    expect(validateClassSync(Both, forged)).not.toHaveProperty('id');
});

test('a WriteOnly field is checked as any other', () => {
  expect(failures(User, { email: sent.email })).toEqual(['password:required']);
  expect(failures(User, { ...sent, password: 'short' })).toEqual(['password:minLength']);
});

test('the rules of ReadOnly fields may refer to each other', () => {
  configure({ warnings: 'throw' });
  const Row = classOf({ from: [ReadOnly(), IsDate()], to: [ReadOnly(), IsDate(), After('from')] });
  expect(failures(Row, { from: 1, to: 2 })).toEqual([]);
});

test('a rule of the input that refers to a ReadOnly field is doubtful', () => {
  configure({ warnings: 'throw' });
  const Row = classOf({ state: [ReadOnly(), IsString()], reason: [IsString(), RequiredIf('state', 'closed')] });
  expect(() => failures(Row, {})).toThrow('reason: it refers to "state", which is ReadOnly');
});

test('a subclass can turn a field round only with Override', () => {
  const Both = classOf({ password: [ReadOnly()] }, class extends User {});
  expect(() => failures(Both, sent)).toThrow('password: it is both ReadOnly and WriteOnly');
  const Taken = classOf({ role: [Override(), IsString(), Default('guest')] }, class extends User {});
  expect(validateClassSync(Taken, forged).role).toBe('admin');
});

test.each([
  [Each(WriteOnly(), IsString()), 'go on the field, and not on its items'],
  [Each(Each(ReadOnly(), IsString())), 'go on the field, and not on its items'],
  [Dictionary(WriteOnly(), IsString()), 'go on the field, and not on its items'],
  [Tuple([ReadOnly(), Integer()]), 'go on the field, and not on its items'],
  [AnyOf([WriteOnly(), IsString()], [Integer()]), 'go on the field, and not on its items'],
  [(WriteOnly as any)({ groups: ['a'] }), 'WriteOnly: it takes no arguments'],
  [(ReadOnly as any)(false), 'ReadOnly: it takes no arguments'],
])('a use that would protect nothing is a mistake (%#)', (decorator, problem) => {
  expect(() => failures(classWith(decorator), {})).toThrow(problem);
});

test('a mistake in a ReadOnly field is found with the first input', () => {
  expect(() => failures(classWith(ReadOnly(), Email(), Integer()), {})).toThrow('Dto.field');
});
