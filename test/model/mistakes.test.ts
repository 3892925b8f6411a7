import {
  Custom,
  Default,
  defineFilter,
  defineRule,
  DefinitionError,
  Dictionary,
  Each,
  Email,
  ExcludeIf,
  From,
  Integer,
  IsString,
  Min,
  Nested,
  Optional,
  Required,
  RequiredIf,
  Same,
  tryValidateClassSync,
  validateClass,
  validateClassSync,
  configure,
} from 'dtogate';
import { classWith, failures } from '../support';

const loose = (factory): any => factory;

function problemOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (error instanceof DefinitionError) return error.message;
    throw error;
  }
  return 'no error';
}

test.each([
  [[Email(), Integer()], 'Dto.field: Email (string) contradicts Integer (number); remove one'],
  [[Each(IsString()), Email()], 'put rules for items in Each(...)'],
  [[Min(1)], 'Dto.field: Min: it measures by the kind of its field'],
  [[Required(), Optional()], 'Dto.field: it is both required and optional'],
  [
    [Same('feild')],
    'Dto.field: Same: it refers to "feild", but "feild" is not a declared field; did you mean "field"?',
  ],
  [[Same('$.other')], '"other" is not a declared field'],
  [[loose(Email)({ mesage: 'x' })], 'Dto.field: Email: there is no option "mesage"; did you mean "message"?'],
  [[Required({ status: 200 })], 'the option "status" must be an HTTP status from 400 to 599'],
  [[loose(Required)({ groups: 'admin' })], 'the option "groups" must be a list of names'],
  [[IsString(), loose(Min)()], 'Min: takes (min) before its options, but was given 0'],
  [[loose(Each)(Email)], 'Each takes called decorators'],
  [
    [Nested(() => undefined as never)],
    'Dto.field: expected a DTO class or [Class], but got undefined (is it imported in a cycle?)',
  ],
  [[Nested(() => class Bare {})], 'Dto.field: Bare has no rules'],
  [[From('__proto__')], 'a field cannot be read from "__proto__"'],
  [[IsString({ when: () => true })], 'a field keeps its kind whatever "when" says'],
  [[Each(ExcludeIf(() => true))], 'an item cannot be excluded from its list'],
  [[Custom(async () => true)], 'Dto.field: Custom: it returns a promise, so declare it with { async: true }'],
  [[Custom(() => Promise.reject(new Error('unheard')))], 'it returns a promise'],
  [[Email({ when: loose(async () => false) })], 'a condition must answer at once'],
  [[Custom(async () => true, { async: true })], 'Dto.field: Custom: it is async, so use the call without "Sync"'],
])('%#: a mistake is named with its remedy', (decorators, problem) => {
  expect(problemOf(() => tryValidateClassSync(classWith(...decorators), { field: 'a' }))).toContain(problem);
});

test('a promise is refused wherever a value is wanted at once', () => {
  const Promising = defineRule({ name: 'promising', message: 'x', test: () => (_value) => Promise.resolve(true) });
  const Later = defineFilter({ name: 'later', filter: () => (value) => Promise.resolve(value) });
  for (const decorator of [Promising(), Later(), Later({ stage: 'after' })]) {
    expect(problemOf(() => failures(classWith(decorator), { field: 'a' }))).toContain('it returns a promise');
  }
  expect(problemOf(() => failures(classWith(Default(async () => 1)), {}))).toContain('not a promise');
  expect(problemOf(() => failures(classWith(RequiredIf(loose(async () => false))), {}))).toContain(
    'must answer at once',
  );
});

test('a mistake is thrown again at every call', () => {
  const Dto = classWith(Min(1));
  expect([1, 2].map(() => problemOf(() => failures(Dto, {})))).toEqual(Array(2).fill(expect.stringContaining('Min')));
});

test.each([Required, Email, Nested, Each, Default, From])(
  'a decorator without parentheses is refused at once',
  (factory) => {
    expect(problemOf(() => classWith(factory))).toMatch(/^Dto\.field: @\w+ must be called; add parentheses$/);
  },
);

test("a rule that contradicts the property's type is refused", () => {
  class Dto {
    @loose(Email()) age!: number;
  }
  expect(problemOf(() => failures(Dto, {}))).toContain(
    "Dto.age: Email (string) contradicts the property's type Number",
  );
});

test('a property of a class with no rules is refused', () => {
  class Bare {}
  class Dto {
    @Required() bare!: Bare;
  }
  expect(problemOf(() => failures(Dto, {}))).toContain("Dto.bare: the property's type Bare has no rules");
});

test('only instance properties can be fields', () => {
  class Dto {
    get total() {
      return 1;
    }
  }
  expect(problemOf(() => loose(Required())(Dto, 'shared'))).toContain('belongs on an instance property');
  expect(problemOf(() => loose(Required())(Dto.prototype, '__proto__'))).toContain('a field cannot have this name');
  Required()(Dto.prototype, 'total');
  expect(problemOf(() => failures(Dto, {}))).toContain('Dto.total: a method or a getter cannot be filled');
});

test('a constructor must work without arguments', () => {
  class Dto {
    @Required() name: string;
    constructor(data) {
      this.name = data.name;
    }
  }
  expect(problemOf(() => failures(Dto, {}))).toContain('Dto: its constructor threw');
});

test.each([[undefined], [Object], [[]], [[String]], [{}], ['User'], [() => classWith(Required())]])(
  '%p is no target',
  async (target) => {
    await expect(validateClass(loose(target), {})).rejects.toThrow(DefinitionError);
  },
);

test.each([
  [{ unknownKey: 'reject' }, 'there is no option "unknownKey"; did you mean "unknownKeys"?'],
  [{ unknownKeys: 'forbid' }, "must be 'strip', 'reject' or 'keep'"],
  [{ limits: { maxDepth: 0 } }, 'the option "maxDepth" must be a whole number of 1 or more'],
  [{ limits: { maxdepth: 3 } }, 'did you mean "maxDepth"?'],
  [{ messages: { a: 1 } }, 'an object of templates or functions'],
])('the options %j are refused', (options, problem) => {
  expect(problemOf(() => validateClassSync(classWith(Optional()), {}, loose(options)))).toContain(problem);
  expect(problemOf(() => configure(loose(options)))).toContain(problem);
});

test.each([
  [{ name: 'a b', message: 'x', test: () => () => true }, 'give it a "name"'],
  [{ name: 'a', message: 'x' }, 'give it a "test"'],
  [{ name: 'a', test: () => () => true }, 'give it a "message"'],
  [{ name: 'a', message: 'x', accepts: ['text'], test: () => () => true }, '"accepts" must list some of'],
])('defineRule refuses %j', (definition, problem) => {
  expect(problemOf(() => defineRule(loose(definition)))).toContain(problem);
});

test('a test that is not made by a function is refused, and never passes', () => {
  const Flat = defineRule(loose({ name: 'flat', message: 'x', test: () => true }));
  expect(problemOf(() => failures(classWith(Flat()), {}))).toContain('must return the function that tests a value');
});

test('a Map is refused, as it would be filled with a plain object', () => {
  class Dto {
    @Dictionary(Integer()) stock?: Map<string, number>;
  }
  expect(problemOf(() => failures(Dto, {}))).toContain("Dto.stock: the property's type Map cannot be filled");
});
