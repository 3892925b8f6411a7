import * as d from 'dtogate';
import { koaValidation } from 'dtogate/compat';

const value = (given: unknown, rules: any, options?: d.ValidateOptions): any =>
  d.validateValueSync(given, rules as d.FieldRules, options);
const passes = (given: unknown, rules: any, options?: d.ValidateOptions): boolean =>
  d.tryValidateValueSync(given, rules as d.FieldRules, options).valid;

describe("a caller's data that changes after its call", () => {
  const list = (mine: unknown) => ({ array: true, default: mine });
  const decorated = (mine: unknown) => [d.IsArray(), d.Default(mine)];

  test.each<[string, (mine: unknown[]) => unknown, unknown, unknown]>([
    ['a rule object', list, undefined, []],
    ['a decorator', decorated, undefined, []],
    ['an object', (mine) => ({ object: true, default: { a: { mine } } }), undefined, { a: { mine: [] } }],
    ['a nested schema', (mine) => ({ nested: { a: { nested: { b: list(mine) } } } }), { a: {} }, { a: { b: [] } }],
    ['a union', (mine) => ({ union: ['t', { x: { b: list(mine) } }] }), { t: 'x' }, { t: 'x', b: [] }],
    ['Each', (mine) => d.Each(...decorated(mine)), [undefined], [[]]],
    ['Tuple', (mine) => d.Tuple(d.Integer(), decorated(mine)), [1], [1, []]],
    ['Dictionary', (mine) => d.Dictionary(...decorated(mine)), { a: undefined }, { a: [] }],
    ['AnyOf', (mine) => d.AnyOf(d.Integer(), d.Each(...decorated(mine))), [undefined], [[]]],
  ])('is not the default of a later call, in %s', (_name, rulesWith, given, expected) => {
    const mine: unknown[] = [];
    expect(value(given, rulesWith(mine))).toEqual(expected);
    mine.push(1);
    expect(value(given, rulesWith([]))).toEqual(expected);
    expect(JSON.stringify(value(given, rulesWith(mine)))).toContain('[1]');
  });

  test('a date, as a default and in a list of values', () => {
    const mine = new Date(5);
    value(undefined, { date: true, default: mine });
    value(mine, { in: [mine] });
    mine.setTime(6);
    expect(value(undefined, { date: true, default: new Date(5) })).toEqual(new Date(5));
    expect([5, 6].map((time) => passes(new Date(time), { in: [new Date(5)] }))).toEqual([true, false]);
  });

  test('an object that is compared with', () => {
    const mine = { role: ['member'] };
    value({ role: ['member'] }, d.Equals(mine));
    mine.role[0] = 'admin';
    const verdicts = ['member', 'admin'].map((role) => passes({ role: [role] }, d.Equals({ role: ['member'] })));
    expect(verdicts).toEqual([true, false]);
  });

  test('a map goes back only to the caller that gave it', () => {
    const [mine, theirs] = [new Map(), new Map()];
    expect(value(undefined, { any: true, default: mine })).toBe(mine);
    expect(value(undefined, { any: true, default: theirs })).toBe(theirs);
  });

  test('while a later call is waiting', async () => {
    const slow = d.Transform(async (given) => given, { async: true });
    const mine = { id: 1 };
    await d.validateValue({ id: 1 }, [slow, d.Equals(mine)]);
    const later = d.tryValidateValue({ id: 1 }, [slow, d.Equals({ id: 1 })]);
    mine.id = 2;
    expect((await later).valid).toBe(true);
  });

  test('the rules, messages and filters of koa-validation', async () => {
    const check = async (body: object, ...args: object[]) => {
      const ctx: any = { request: { body }, query: {}, headers: {} };
      await koaValidation()(ctx, () => ctx.validateBody(...args));
      return [ctx.validationErrors?.[0].role.message, body];
    };
    const make = () => [{ role: { in: ['member'] } }, { role: 'no' }, { before: { role: 'trim' } }] as any[];
    const mine = make();
    await check({ role: 'member' }, ...mine);
    mine[0].role.in.push('admin');
    mine[1].role = 'changed';
    mine[2].before.role = 'uppercase';
    expect(await check({ role: 'admin' }, ...make())).toEqual(['no', { role: 'admin' }]);
    expect(await check({ role: ' member' }, ...make())).toEqual([undefined, { role: 'member' }]);
  });
});

describe('the arguments of an own rule or filter', () => {
  const Among = d.defineRule({
    name: 'among',
    params: ['list'],
    settings: { also: [] as unknown[] },
    message: 'no',
    test(list: unknown[]) {
      return (given) => list.includes(given) || this.settings.also.includes(given);
    },
  });

  test.each<[string, (mine: unknown[]) => unknown]>([
    ['an argument', (mine) => Among(mine)],
    ['a setting', (mine) => Among([], { also: mine })],
    ['a rule object', (mine) => ({ among: mine })],
  ])('count as they are at each call, as %s', (_name, rulesWith) => {
    const mine = ['a'];
    expect(passes('b', rulesWith(mine))).toBe(false);
    mine.push('b');
    expect([passes('b', rulesWith(['a'])), passes('b', rulesWith(mine))]).toEqual([false, true]);
  });

  test('are the originals, so that it may write to them', () => {
    const Noted = d.defineFilter({
      name: 'noted',
      params: ['log'],
      filter: (log: unknown[]) => (given) => log.push(given),
    });
    const [mine, theirs] = [[], []];
    value('a', Noted(mine));
    value('b', Noted(theirs));
    value('c', Noted(mine));
    expect([mine, theirs]).toEqual([['a', 'c'], ['b']]);
  });
});

test('a default keeps a key named __proto__ as data', () => {
  const result = value(undefined, { any: true, default: JSON.parse('{"__proto__":{"a":1}}') });
  expect([Object.keys(result), result.a]).toEqual([['__proto__'], undefined]);
});

describe('an enum that is defined again', () => {
  test('takes effect in all that has been compiled', () => {
    d.defineEnum('plan', ['free']);
    class Account {
      @d.Rules('enum:plan') plan?: string;
    }
    const Schema = d.defineSchema({ 'accounts.*': Account });
    const standard = d.standardSchema(Account)['~standard'];
    const verdicts = (plan: string) => [
      passes(plan, 'enum:plan'),
      d.tryValidateClassSync(Account, { plan }).valid,
      d.tryValidateClassSync(Object.assign(new Account(), { plan })).valid,
      d.tryValidateClassSync(Schema, { accounts: [{ plan }] }).valid,
      'value' in standard.validate({ plan }),
      d.tryValidateClassSync(Account, { plan }).valid,
    ];
    expect(verdicts('free')).not.toContain(false);
    d.defineEnum('plan', ['paid']);
    expect(d.tryValidateClassSync(Account, { plan: 'free' })).toMatchObject({
      errors: [{ message: 'plan must be one of: paid' }],
    });
    expect(verdicts('free')).not.toContain(true);
    expect(verdicts('paid')).not.toContain(false);
  });

  test('compiles nothing if its values are the same', () => {
    const bind = jest.fn(() => (_given: unknown) => true);
    d.defineRule({ name: 'watched', message: 'no', test: bind });
    for (let round = 0; round < 2; round++) {
      d.defineEnum('tier', ['low']);
      value('low', 'enum:tier|watched');
    }
    expect(bind).toHaveBeenCalledTimes(1);
  });
});
