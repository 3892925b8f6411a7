import {
  AnyOf,
  Check,
  Custom,
  DefinitionError,
  Distinct,
  Each,
  ExcludeUnless,
  In,
  Integer,
  IsString,
  Nested,
  OmitType,
  Override,
  PartialType,
  Prohibited,
  RequiredIf,
  Same,
  Transform,
  tryValidateClass,
  validateClass,
  validateClassSync,
} from 'dtogate';
import { classOf, failures } from '../support';

/** A class with a plain `kind` and an accessor `role`, and the values that its setter gets. */
function withSetter(decorators: any[], { kindFirst = true, initial = undefined as unknown } = {}) {
  const received: unknown[] = [];
  class Account {
    declare kind?: string;
    #role = initial;
    get role() {
      return this.#role;
    }
    set role(role) {
      received.push(role);
      this.#role = role;
    }
  }
  if (kindFirst) IsString()(Account.prototype, 'kind');
  for (const decorator of decorators.toReversed()) decorator(Account.prototype, 'role');
  if (!kindFirst) IsString()(Account.prototype, 'kind');
  return { Account, received };
}

const EXCLUSIONS: [string, () => any, boolean][] = [
  ['an earlier field', () => ExcludeUnless('kind', 'staff'), true],
  ['a later field', () => ExcludeUnless('kind', 'staff'), false],
  ['a predicate', () => ExcludeUnless(({ kind }) => kind === 'staff'), true],
];

describe.each(EXCLUSIONS)('excluded by %s', (_name, exclusion, kindFirst) => {
  test.each(['root', 'member', 5, null])('a setter does not get %p', (role) => {
    const { Account, received } = withSetter([exclusion(), In(['member'])], { kindFirst });
    const account = validateClassSync(Account, { kind: 'guest', role });
    expect([account.role, Object.keys(account), received]).toEqual([undefined, ['kind'], []]);
  });

  test('a value that is kept goes to the setter once', () => {
    const { Account, received } = withSetter([exclusion(), In(['member'])], { kindFirst });
    const account = validateClassSync(Account, { kind: 'staff', role: 'member' });
    expect([account.role, Object.keys(account), received]).toEqual(['member', ['kind'], ['member']]);
  });

  test('the initial value goes too', () => {
    const { Account } = withSetter([exclusion(), IsString()], { kindFirst, initial: 'member' });
    expect(validateClassSync(Account, { kind: 'guest', role: 'root' }).role).toBeUndefined();
    expect(validateClassSync(Account, { kind: 'guest' }).role).toBeUndefined();
    expect(validateClassSync(Account, { kind: 'staff' }).role).toBe('member');
  });

  test('no setter within the dropped value is called', () => {
    const { Account, received } = withSetter([IsString()]);
    class Team {}
    if (kindFirst) IsString()(Team.prototype as any, 'kind');
    for (const decorator of [exclusion(), Each(Nested(Account))]) decorator(Team.prototype, 'members');
    if (!kindFirst) IsString()(Team.prototype as any, 'kind');
    validateClassSync(Team, { kind: 'guest', members: [{ role: 'a' }] });
    expect(received).toEqual([]);
    const { members } = validateClassSync(Team, { kind: 'staff', members: [{ role: 'b' }] }) as any;
    expect([members[0].role, Object.keys(members[0]), received]).toEqual(['b', [], ['b']]);
  });
});

test.each<[string, any[], unknown]>([
  ['a rule', [In(['member'])], 'root'],
  ['a type rule', [Integer()], 1.5],
  ['a reference', [Same('kind')], 'root'],
  ['an own rule', [Custom(() => false)], 'root'],
  ['an async rule', [Custom(async () => false, { async: true })], 'root'],
  ['a condition', [RequiredIf('kind', 'staff')], ''],
  ['a late condition', [RequiredIf(() => true)], ' '],
  ['a prohibition', [Prohibited()], 'root'],
  ['an item', [Each(Integer())], [1, 'a']],
  ["an item's async rule", [Each(Custom(async () => false, { async: true }))], [1]],
  ['a late choice', [AnyOf(Custom(() => false))], 'root'],
  ['a rule after an async filter', [Transform(async (role) => role, { async: true }), In(['member'])], 'root'],
])('a value that fails %s never reaches its setter', async (_name, decorators, role) => {
  const { Account, received } = withSetter(decorators);
  expect((await tryValidateClass(Account, { kind: 'staff', role })).valid).toBe(false);
  expect(received).toEqual([]);
});

test.each<[string, any[]]>([
  ['an own rule', [Custom((_role, { parent }) => parent.role === 'a')]],
  ['an async rule', [Custom(async (_role, { parent }) => parent.role === 'a', { async: true })]],
  ['a late choice', [AnyOf(Custom(() => true))]],
  ['an async filter', [Transform(async (role) => role, { async: true })]],
])('a value that waits for %s is seen on its parent, and then set once', async (_name, decorators) => {
  const { Account, received } = withSetter(decorators);
  Check(() => received.length === 1)(Account);
  const account = await validateClass(Account, { role: 'a' });
  expect([account.role, Object.keys(account), received]).toEqual(['a', [], ['a']]);
});

test('a reference sees a value that failed, as it does on a plain property', () => {
  const { Account } = withSetter([In(['member'])]);
  Same('role')(Account.prototype as any, 'again');
  expect(failures(Account, { role: 'root', again: 'root' })).toEqual(['role:in']);
});

test('an accessor that the constructor defines is guarded too', () => {
  const received: unknown[] = [];
  class Observed {
    constructor() {
      const set = (role) => received.push(role);
      Object.defineProperty(this, 'role', { get: () => received.at(-1), set, enumerable: true, configurable: true });
    }
  }
  Custom((role) => role === 'member')(Observed.prototype as any, 'role');
  expect(failures(Observed, { role: 'root' })).toEqual(['role:custom']);
  expect({ ...validateClassSync(Observed, { role: 'member' }) }).toEqual({ role: 'member' });
  expect(received).toEqual(['member']);
});

test('an after-filter that gives undefined empties an accessor', () => {
  const { Account } = withSetter([Transform(() => undefined, { stage: 'after' })]);
  expect(validateClassSync(Account, { role: 'a' }).role).toBeUndefined();
});

test('a setter that only an after-filter follows is called in the walk, so that getters see its value', () => {
  const { Account, received } = withSetter([Transform((role) => `${role}!`, { stage: 'after' })], { kindFirst: false });
  const Dto = classOf({ first: [Custom(() => received.length === 1)], account: [Nested(Account)] });
  expect(validateClassSync(Dto, { first: 1, account: { role: 'a' } }).account.role).toBe('a!');
});

test('instances are compared by their fields while their setters wait, and by the keys that they keep', () => {
  const { Account } = withSetter([IsString()]);
  const Dto = classOf({ list: [ExcludeUnless(() => true), Each(Nested(Account)), Distinct()] });
  const errorsWith = (...list) => failures(Dto, { list }, { unknownKeys: 'keep' });
  expect(errorsWith({ role: 'a' }, { role: 'b' })).toEqual([]);
  expect(errorsWith({ role: 'a', note: 1 }, { role: 'a', note: 2 })).toEqual([]);
  expect(errorsWith({ role: 'a', note: 1 }, { role: 'a', note: 1 })).toEqual(['list:distinct']);
});

test('on a sealed instance, rules read the value that was sent, and a dropped one does not stay', async () => {
  const { Account } = withSetter(
    [ExcludeUnless(({ kind }) => kind === 'staff'), Custom(async () => true, { async: true })],
    { initial: 'member' },
  );
  class Sealed extends Account {
    constructor() {
      super();
      Object.preventExtensions(Object.assign(this, { kind: 'staff' }));
    }
  }
  RequiredIf('role', 'root')(Sealed.prototype as any, 'reason');
  expect(await tryValidateClass(Sealed, { role: 'root' })).toMatchObject({ errors: [{ field: 'reason' }] });
  expect((await validateClass(Sealed, { kind: 'guest', role: 'root' })).role).toBeUndefined();
});

describe('under partial, the initial value of an accessor', () => {
  /** Keeps its attributes as an ORM's model does. */
  function model() {
    class Model {
      values: Record<string, unknown> = { role: 'member' };
    }
    for (const name of ['name', 'role']) {
      Object.defineProperty(Model.prototype, name, {
        get() {
          return this.values[name];
        },
        set(value) {
          this.values[name] = value;
        },
      });
    }
    return classOf({ name: [IsString()], role: [IsString()] }, Model);
  }

  const partial = { partial: true };

  test("has no key in a model's store", () => {
    const Model = model();
    const valuesOf = (Dto, options?) => (validateClassSync(Dto, { name: 'a' }, options) as any).values;
    expect(valuesOf(Model, partial)).toStrictEqual({ name: 'a' });
    expect(valuesOf(PartialType(Model))).toStrictEqual({ name: 'a' });
    expect(valuesOf(PartialType(OmitType(Model, ['role'])))).toStrictEqual({ name: 'a' });
    expect(valuesOf(Model)).toEqual({ name: 'a', role: 'member' });
  });

  test('is set to undefined, also where the field is omitted or overridden', () => {
    const { Account } = withSetter([IsString()], { initial: 'member' });
    const Overriding = classOf({ role: [Override(), In(['member'])] }, class extends PartialType(Account) {});
    expect(validateClassSync(Account, {}, partial).role).toBeUndefined();
    expect((validateClassSync(OmitType(Account, ['role']), {}, partial) as any).role).toBeUndefined();
    expect(validateClassSync(Overriding, {}).role).toBeUndefined();
  });

  test.each([(value) => value ?? 'member', (value) => value.trim()])('is refused if it cannot go', (change) => {
    class Stubborn {
      #role = 'member';
      @IsString() get role() {
        return this.#role;
      }
      set role(role) {
        this.#role = change(role);
      }
    }
    const validate = () => validateClassSync(Stubborn, {}, partial);
    expect(validate).toThrow(DefinitionError);
    expect(validate).toThrow(/^Stubborn\.role: under "partial" an absent field must stay absent/);
  });
});
