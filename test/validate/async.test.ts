import { setTimeout as sleep } from 'node:timers/promises';
import {
  Bail,
  Check,
  configure,
  Custom,
  defineFilter,
  defineRule,
  Each,
  Email,
  Integer,
  IsString,
  Max,
  Nested,
  Required,
  Same,
  tryValidateClass,
  validateClass,
  validateClassSync,
  ValidationError,
} from 'dtogate';
import { asyncFailures, classOf, classWith, failures } from '../support';

const later = (test) => Custom(test, { async: true });

/** An async test that passes, and notes the most calls that were under way at once. */
function watched() {
  const state = { running: 0, most: 0 };
  const test = async () => {
    state.most = Math.max(state.most, ++state.running);
    await sleep(1);
    state.running--;
    return true;
  };
  return { state, test };
}

test('async rules of different fields run at once, and report in declaration order', async () => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  class Dto {
    @later(() => released.then(() => false)) a?: string;
    @Required() b!: string;
    @later(async () => release() ?? false) c?: string;
  }
  expect(await asyncFailures(Dto, { a: 'a', c: 'c' })).toEqual(['a:custom', 'b:required', 'c:custom']);
});

test.each([
  [undefined, 16],
  [3, 3],
])('a long list runs with bounded concurrency', async (maxConcurrency, most) => {
  const { state, test } = watched();
  await validateClass(classWith(Each(later(test))), { field: Array(100).fill(1) }, { limits: { maxConcurrency } });
  expect(state.most).toBe(most);
});

test('Bail runs async rules one by one', async () => {
  const second = jest.fn(async () => false);
  expect(
    await asyncFailures(
      classWith(
        later(async () => false),
        later(second),
      ),
      { field: 1 },
    ),
  ).toHaveLength(2);
  expect(
    await asyncFailures(
      classWith(
        Bail(),
        later(async () => false),
        later(second),
      ),
      { field: 1 },
    ),
  ).toHaveLength(1);
  expect(second).toHaveBeenCalledTimes(1);
});

test("a list's async rule waits for its size and its items", async () => {
  const whole = jest.fn(async () => true);
  const Dto = classWith(later(whole), Max(2), Each(later(async (item) => item > 0)));
  expect(await asyncFailures(Dto, { field: [0] })).toEqual(['field.0:custom']);
  expect(await asyncFailures(Dto, { field: [1, 1, 1] })).toEqual(['field:max']);
  expect(whole).not.toHaveBeenCalled();
  expect(await asyncFailures(Dto, { field: [1] })).toEqual([]);
  expect(whole).toHaveBeenCalledTimes(1);
});

test('only true passes, and a returned string is the message as it stands', async () => {
  for (const verdict of [1, undefined, {}, ''])
    expect(failures(classWith(Custom(() => verdict as any)), { field: 1 })).toEqual(['field:custom']);
  const result = await tryValidateClass(classWith(later(async (value) => `${value} is taken`)), {
    field: ':attribute',
  });
  expect(result.valid || result.errors[0].message).toBe(':attribute is taken');
});

test("a test that throws is the caller's error", async () => {
  const outage = new Error('outage');
  const throwing = () => {
    throw outage;
  };
  await expect(tryValidateClass(classWith(later(throwing)), { field: 1 })).rejects.toBe(outage);
  await expect(tryValidateClass(classWith(Custom(throwing)), { field: 1 })).rejects.toBe(outage);
});

test('a test is told its place and the context of its own call', async () => {
  const seen: any[] = [];
  class Line {
    @later(async (_value, context) => (await sleep(1), seen.push(context) > 0)) qty?: number;
  }
  class Order {
    @Each(Nested(() => Line)) lines!: Line[];
  }
  const orders = await Promise.all(
    ['first', 'second'].map((context) => validateClass(Order, { lines: [{}, { qty: 1 }] }, { context })),
  );
  expect(seen).toEqual(
    ['first', 'second'].map((context, index) => ({
      field: 'lines.1.qty',
      path: ['lines', 1, 'qty'],
      parent: orders[index].lines[1],
      root: orders[index],
      context,
    })),
  );
  expect(seen[0].root).toBe(orders[0]);
});

test('testAll is given every value of its field at once', async () => {
  const testAll = jest.fn(async (values) => values.map((value) => value > 0));
  const Known = defineRule({ name: 'known', message: 'x', testAll: () => testAll });
  expect(await asyncFailures(classWith(Each(Integer(), Known())), { field: [1, 'x', 0, 2] })).toEqual([
    'field.1:integer',
    'field.2:known',
  ]);
  expect(testAll.mock.calls.map(([values]) => values)).toEqual([[1, 0, 2]]);
});

describe('async filters', () => {
  const Resolve = defineFilter({
    name: 'resolve',
    async: true,
    filter:
      () =>
      async (value, { context }) =>
        (context as any)[value as string],
  });

  test('run before the rules, and before references are read', async () => {
    class Line {
      @Resolve() @Email() owner?: string;
    }
    class Dto {
      @Same('line.owner') first?: string;
      @Resolve() @Nested(() => Line) line?: Line;
      @Required() last!: string;
    }
    const context = { good: { owner: 'ada' }, bad: { owner: 'bob' }, ada: 'ada@example.com', bob: 'nobody' };
    expect(await validateClass(Dto, { first: 'ada@example.com', line: 'good', last: 'z' }, { context })).toEqual({
      first: 'ada@example.com',
      line: { owner: 'ada@example.com' },
      last: 'z',
    });
    expect(await asyncFailures(Dto, { first: 'x', line: 'bad' }, { context })).toEqual([
      'first:same',
      'line.owner:email',
      'last:required',
    ]);
  });

  test('keep the order of a list', async () => {
    const Dto = classWith(
      Each(Resolve(), Integer()),
      Custom((list: number[]) => list.join() === '1,2'),
    );
    expect((await validateClass(Dto, { field: ['a', 'b'] }, { context: { a: 1, b: 2 } })).field).toEqual([1, 2]);
  });
});

describe('after-filters', () => {
  const calls = jest.fn((value) => (Array.isArray(value) ? value.join('+') : `<${value}>`));
  const Wrap = defineFilter({ name: 'wrap', stage: 'after', filter: () => (value) => calls(value) });
  class Dto {
    @Wrap() @Each(IsString(), Wrap()) tags?: unknown;
    @Wrap() password?: string;
    @Same('password') again?: string;
  }

  test('run last, from the inside out', () => {
    expect(validateClassSync(Dto, { tags: ['a', 'b'], password: 'p', again: 'p' })).toEqual({
      tags: '<a>+<b>',
      password: '<p>',
      again: 'p',
    });
  });

  test('run only when the whole payload is valid', () => {
    calls.mockClear();
    expect(() => validateClassSync(Dto, { tags: ['a'], password: 'p', again: 'q' })).toThrow(ValidationError);
    expect(calls).not.toHaveBeenCalled();
  });
});

describe('Check', () => {
  @Check((range: Range) => range.from <= range.to || 'from must not be after to', { field: 'to' })
  @Check(async (range: Range) => range.to < 100, { async: true })
  class Range {
    @Required() @Integer() from!: number;
    @Required() @later(async (to) => to !== 13) to!: number;
  }

  test('runs once the fields of its own instance have passed', async () => {
    const ranges = [
      { from: 1, to: 2 },
      { from: 200, to: 100 },
      { to: 200 },
      { from: 20, to: 13 },
      { from: 1, to: 100 },
    ];
    expect(await asyncFailures([Range], ranges)).toEqual(['1.to:check', '2.from:required', '3.to:custom', '4:check']);
  });
});

describe.each([true, false])('a class whose last rule is its only async one, codeGeneration %s', (codeGeneration) => {
  const withTest = (test) => classOf({ name: [Required()], email: [IsString(), later(test)] });
  const data = { name: 'Ada', email: 'ada@example.com' };
  const check = (Dto, input = data, options = {}) => tryValidateClass(Dto, input, options);
  beforeAll(() => configure({ codeGeneration }));
  afterAll(() => configure({ codeGeneration: undefined }));

  test('asks it once, with the value and its context', async () => {
    const test = jest.fn(async (_value, context) => context.parent.name === 'Ada');
    expect(await check(withTest(test))).toEqual({ valid: true, value: data });
    expect(test.mock.calls.map(([value]) => value)).toEqual([data.email]);
  });

  test.each([async () => false, () => false])('reports its failure, after that of another field', async (test) => {
    expect(await asyncFailures(withTest(test), data)).toEqual(['email:custom']);
    expect(await asyncFailures(withTest(test), { email: 'a' })).toEqual(['name:required', 'email:custom']);
  });

  test('does not ask it about a value that is absent or has failed', async () => {
    const test = jest.fn(async () => false);
    expect(await asyncFailures(withTest(test), { name: 'Ada' })).toEqual([]);
    expect(await asyncFailures(withTest(test), { name: 'Ada', email: 1 })).toEqual(['email:string']);
    expect(test).not.toHaveBeenCalled();
  });

  test('rejects with what it throws or rejects with', async () => {
    const error = new Error('no connection');
    const throwing = () => {
      throw error;
    };
    await expect(check(withTest(throwing))).rejects.toBe(error);
    await expect(check(withTest(async () => throwing()))).rejects.toBe(error);
  });

  test('never passes a value unasked, whatever `maxNodes` is', async () => {
    const Dto = withTest(async () => false);
    const found = new Set<string>();
    for (let maxNodes = 1; maxNodes < 20; maxNodes++) {
      found.add((await asyncFailures(Dto, data, { limits: { maxNodes } })).join());
    }
    expect([...found]).toEqual(['email:maxNodes', 'email:custom']);
  });
});
