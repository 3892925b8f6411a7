import { Any, AnyOf, Custom, Each, Integer, IsObject, Max, Nested, Optional, tryValidateClassSync } from 'dtogate';
import { asyncFailures, classWith, failures, messages } from '../support';

class Node {
  @Nested(() => Node) left?: Node;
  @Nested(() => Node) right?: Node;
}

function nest(levels: number, key: string) {
  let data = {};
  for (let level = 1; level < levels; level++) data = { [key]: data };
  return data;
}

describe('maxDepth', () => {
  test('allows 64 levels, and can be set', () => {
    expect([64, 65].map((levels) => failures(Node, nest(levels, 'left')).length)).toEqual([0, 1]);
    expect(messages(Node, nest(3, 'left'), { limits: { maxDepth: 2 } })).toEqual([
      'left.left is nested too deeply; the limit is 2 levels',
    ]);
  });

  test('ends a cycle, in a class and in a free-form value', () => {
    const cycle: any = {};
    cycle.left = cycle.right = cycle;
    expect(failures(Node, cycle)).toEqual([expect.stringMatching(/:maxDepth$/)]);
    for (const open of [Any(), IsObject()])
      expect(failures(classWith(open), { field: cycle })).toEqual(['field:maxDepth']);
    expect(failures(classWith(Optional()), { other: cycle }, { unknownKeys: 'keep' })).toEqual(['other:maxDepth']);
  });

  test('is not hidden by another branch of AnyOf', () => {
    const Dto = classWith(
      AnyOf(
        Nested(() => Node),
        Any(),
      ),
    );
    expect(failures(Dto, { field: nest(100, 'left') })).toEqual([expect.stringMatching(/:maxDepth$/)]);
  });

  test('is an error even when it is set beyond the stack', () => {
    expect(failures(Node, nest(100_000, 'left'), { limits: { maxDepth: Infinity } })).toEqual([':maxDepth']);
  });
});

describe('maxNodes', () => {
  test('counts each object and each list item once', () => {
    const data = { field: [{}, {}, { left: {} }] };
    for (const Dto of [classWith(Each(Nested(() => Node))), classWith(Any())]) {
      expect([5, 4].map((maxNodes) => failures(Dto, data, { limits: { maxNodes } }).length)).toEqual([0, 1]);
    }
  });

  test('refuses a huge list before reading it', () => {
    expect(failures(classWith(Each(Integer())), { field: new Array(4e9) })).toEqual(['field:maxNodes']);
  });
});

describe.each([
  ['during the walk', Max(0)],
  ['after the walk', Custom(() => false)],
])('maxErrors, %s', (_name, rule) => {
  const Dto = classWith(Each(Integer(), rule));

  test('stops the list and says so', () => {
    const result = tryValidateClassSync(Dto, { field: Array(5000).fill(1) });
    const errors = result.valid ? [] : result.errors;
    expect(errors).toHaveLength(101);
    expect(errors[99].field).toBe('field.99');
    expect(errors[100]).toEqual({
      field: '',
      path: [],
      rule: 'maxErrors',
      message: 'there are more errors; the list stops after 100',
      params: { max: 100 },
    });
  });

  test('says nothing when the list is complete', () => {
    expect(failures(Dto, { field: [1, 1] }, { limits: { maxErrors: 2 } })).toHaveLength(2);
  });
});

test('a list longer than its own maximum fails before its items are read', () => {
  const field = Object.defineProperty([1, 2, 3], 0, {
    get: () => {
      throw new Error('read');
    },
  });
  expect(failures(classWith(Each(Integer()), Max(2)), { field })).toEqual(['field:max']);
});

test('a setter that waits for an async rule within its value counts no nodes', async () => {
  const Inner = classWith(Custom(async () => true, { async: true }));
  class Plain {
    @Nested(Inner) inner?: object;
  }
  class WithSetter {
    #inner?: object;
    @Nested(Inner)
    get inner() {
      return this.#inner;
    }
    set inner(value) {
      this.#inner = value;
    }
  }
  for (const Dto of [Plain, WithSetter]) {
    const under = (maxNodes) => asyncFailures(Dto, { inner: { field: 1 } }, { limits: { maxNodes } });
    expect([await under(3), await under(4)]).toEqual([['inner.field:maxNodes'], []]);
  }
});
