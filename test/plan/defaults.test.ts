import {
  AnyOf,
  Custom,
  Default,
  Dictionary,
  Each,
  Escape,
  From,
  Integer,
  IsString,
  Min,
  Nested,
  Prohibited,
  Required,
  Transform,
  Trim,
  Tuple,
  Union,
  validateClass,
  validateClassSync,
} from 'dtogate';
import { classOf, classWith, failures } from '../support';

class Prefs {
  @IsString() @From('pref_kind') kind = 'prefs';
  @IsString() note: string | null = null;
  @Prohibited() role = 'member';
  @Transform((cents: number) => cents * 100) limit = 5;
  @From('ui_theme') theme = 'dark';
  @IsString() suffix = '';
  undecorated = 1;
}

const prefs = () => Object.assign(new Prefs(), { theme: 'light' });

const STRUCTURES: [string, any, (inner: unknown) => unknown][] = [
  ['Nested', Nested(Prefs), (inner) => inner],
  ['Each', Each(Nested(Prefs)), (inner) => [inner]],
  ['Tuple', Tuple(Integer(), Nested(Prefs)), (inner) => [1, inner]],
  ['Dictionary', Dictionary(Nested(Prefs)), (inner) => ({ main: inner })],
  ['Union', Union('kind', { prefs: Prefs }), (inner) => inner],
  ['AnyOf', AnyOf(Integer(), Nested(Prefs)), (inner) => inner],
  ['AnyOf by kind', AnyOf(Integer(), Nested(Prefs), { byKind: true }), (inner) => inner],
  ['a class in a class', Nested(classWith(Dictionary(Each(Nested(Prefs))))), (inner) => ({ field: { a: [inner] } })],
];

describe.each(STRUCTURES)('a default within %s', (_name, structure, wrap) => {
  const Dto = classWith(
    Default(() => wrap(prefs())),
    structure,
  );

  test.each([{}, { coerce: true }, { unknownKeys: 'reject' }] as const)('comes out as it is, with %j', (options) => {
    expect(validateClassSync(Dto, {}, options).field).toEqual(wrap(prefs()));
  });

  test('leaves what is sent to the filters and the prohibitions', () => {
    const sent = { pref_kind: 'prefs', limit: 2 };
    expect(validateClassSync(Dto, { field: wrap(sent) }).field).toEqual(wrap({ ...new Prefs(), limit: 200 }));
    expect(failures(Dto, { field: wrap({ ...sent, role: 'root' }) })).toHaveLength(1);
    expect(failures(Dto, { field: wrap({ ...sent, note: null }) })).toHaveLength(1);
  });
});

test('an initialiser is such a default too', () => {
  class User {
    @Nested(() => Prefs) prefs = new Prefs();
    @Each(Trim()) tags = [' a '];
  }
  expect(validateClassSync(User, {})).toEqual(new User());
});

test.each([{ ui_theme: 'light' }, { theme: 'light' }])('a plain default may be written %j', (written) => {
  expect(validateClassSync(classWith(Default(written), Nested(Prefs)), {}).field).toEqual(prefs());
});

test('no async filter runs on a default', async () => {
  const lookUp = jest.fn(async (id) => `user ${id}`);
  const Dto = classWith(Default(['nobody']), Each(Transform(lookUp, { async: true })));
  expect((await validateClass(Dto, {})).field).toEqual(['nobody']);
  expect((await validateClass(Dto, { field: [1] })).field).toEqual(['user 1']);
  expect(lookUp).toHaveBeenCalledTimes(1);
});

test('a default passes through the rules and the after-filters', () => {
  expect(failures(classWith(Default([0]), Each(Integer(), Min(1))), {})).toEqual(['field.0:min']);
  expect(failures(classWith(Default({}), Nested(classWith(Required()))), {})).toEqual(['field.field:required']);
  expect(failures(classWith(Default([1]), Each(Custom(() => false))), {})).toEqual(['field.0:custom']);
  expect(validateClassSync(classWith(Default(['<']), Each(Escape())), {}).field).toEqual(['&lt;']);
});

describe('an instance', () => {
  class User {
    @IsString() name?: string | null;
    @Nested(() => Prefs) prefs = new Prefs();
    @Each(Nested(() => Prefs)) more?: Prefs[];
    @Default(null) @IsString() nickname?: string | null;
    @Default(() => null) @IsString() motto?: string | null;
    @Prohibited() @Default('member') role?: string;
    @Integer({ groups: ['staff'] }) level = 1;
    createdAt = new Date();
    #code?: string;
    @IsString() get code() {
      return this.#code;
    }
    set code(code) {
      this.#code = code;
      Object.assign(this, { hasCode: true });
    }
  }
  const reject = { unknownKeys: 'reject' } as const;
  const result = () => validateClassSync(User, { name: 'Ada', more: [{}], code: 'x' }, reject);
  const errorsOf = (changes: object) => failures(Object.assign(result(), changes), reject);

  test('that was a result is valid', () => {
    expect(validateClassSync(result(), reject)).toEqual({ ...result(), createdAt: expect.any(Date) });
  });

  test('is still refused for what its class did not put there', () => {
    expect(errorsOf({ name: null })).toEqual(['name:notNull']);
    expect(errorsOf({ role: 'root' })).toEqual(['role:prohibited']);
    expect(errorsOf({ level: 9 })).toEqual(['level:unknownKey']);
    expect(errorsOf({ isAdmin: true })).toEqual(['isAdmin:unknownKey']);
  });

  test('does not excuse a client who sends the same', () => {
    const data = { nickname: null, role: 'member', createdAt: 1 };
    expect(failures(User, data, reject)).toEqual(['nickname:notNull', 'role:prohibited', 'createdAt:unknownKey']);
    expect(failures(classOf({ a: [Default(null)] }), { a: null })).toEqual(['a:notNull']);
  });
});
