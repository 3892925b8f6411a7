import {
  Any,
  AnyOf,
  Confirmed,
  Custom,
  Each,
  Equals,
  Escape,
  ExcludeIf,
  Integer,
  IsString,
  Nested,
  RemoveDuplicates,
  RequiredIf,
  Same,
  Transform,
  Union,
  validateClassSync,
} from 'dtogate';
import { asyncFailures, classOf, classWith, failures } from '../support';

function chain(levels: number, link: (next: unknown) => unknown, end: unknown): unknown {
  let data = end;
  for (let level = 0; level < levels; level++) data = link(data);
  return data;
}

describe('a recursive AnyOf behind a filter that copies', () => {
  const lists = (A, B) => AnyOf(Each(Nested(A)), Each(Nested(B)));
  const items = (A, B) => Each(AnyOf(Nested(A), Nested(B)));
  const FILTERS: [string, (tag: string) => any, typeof lists][] = [
    ['RemoveDuplicates', () => RemoveDuplicates(), lists],
    ['RemoveDuplicates by different keys', (tag) => RemoveDuplicates(tag), lists],
    ['a copy of each item', () => Transform((list: object[]) => list.map((item) => ({ ...item }))), items],
    ['a deep copy', () => Transform((list) => JSON.parse(JSON.stringify(list))), lists],
  ];

  describe.each(FILTERS)('%s', (_name, filter, choice) => {
    // The field that tells the classes apart comes last, so both are walked to the end.
    function second(textRule) {
      const [A, B] = [class {}, class {}];
      for (const [tag, Dto] of Object.entries({ a: A, b: B })) {
        classOf(
          {
            next: [
              filter(tag),
              choice(
                () => A,
                () => B,
              ),
            ],
            text: [textRule],
            tag: [Equals(tag)],
          },
          Dto,
        );
      }
      return B;
    }
    const leaves = [
      { tag: 'b', a: 1 },
      { tag: 'b', a: 1, b: 1 },
    ];
    const payload = (tag) =>
      chain(25, (next) => ({ next: [...structuredClone(leaves), next], text: 'x', tag: 'b' }), { tag });

    // Doubling the work at each level would pass this limit at the twelfth.
    test.each([IsString(), Custom(() => true), Escape()])('takes few nodes', (rule) => {
      const options = { limits: { maxNodes: 10_000 } };
      expect(failures(second(rule), payload('b'), options)).toEqual([]);
      expect(failures(second(rule), payload('neither'), options)).toEqual([expect.stringMatching(/:anyOf$/)]);
    });
  });

  test('does not take a value for the equal one whose place a filter has moved it to', () => {
    const Inner = classOf({ size: [Integer()], list: [AnyOf(Each(Same('size')))] });
    const itemWith = (rule) => Each(Nested(classOf({ n: [rule], inner: [Nested(Inner)] })));
    const Dto = classWith(AnyOf(itemWith(Equals(1)), [RemoveDuplicates(), itemWith(Integer())]));
    const item = (n) => ({ n, inner: { size: n, list: [1] } });
    expect(failures(Dto, { field: [item(1), item(1), item(2)] })).toEqual(['field:anyOf']);
  });

  test('does not take equal values in two places for one', () => {
    const Inner = classOf({ size: [Integer()], list: [RemoveDuplicates(), AnyOf(Each(Same('size')))] });
    const Dto = classWith(AnyOf(Each(Nested(Inner))));
    expect(
      failures(Dto, {
        field: [
          { size: 1, list: [1] },
          { size: 2, list: [1] },
        ],
      }),
    ).toEqual(['field:anyOf']);
    const { field } = validateClassSync(Dto, {
      field: [
        { size: 1, list: [1] },
        { size: 1, list: [1] },
      ],
    });
    expect(field[0].list).not.toBe(field[1].list);
  });
});

describe('whatever maxDepth is set to, too deep a payload is a maxDepth error', () => {
  const always = () => true;
  const deep = chain(30_000, (next) => ({ tag: 'a', next }), { tag: 'a' });
  const options = { limits: { maxDepth: 1e9 } };

  test.each<[string, (Node) => any[]]>([
    ['Nested', (Node) => [Nested(Node)]],
    ['Union', (Node) => [Union('tag', { a: Node })]],
    ['AnyOf', (Node) => [AnyOf(Integer(), Nested(Node))]],
    ['a late AnyOf', (Node) => [AnyOf(Integer(), [Nested(Node), Custom(always)])]],
    ['AnyOf with an async rule', (Node) => [AnyOf([Nested(Node), Custom(async () => true, { async: true })])]],
    ['AnyOf by kind', (Node) => [AnyOf([Nested(Node), Custom(always)], { byKind: true })]],
    ['a predicate', (Node) => [ExcludeIf(() => false), Nested(Node)]],
  ])('%s', async (_name, rules) => {
    const Node = class {};
    classOf({ next: rules(() => Node) }, Node);
    expect(await asyncFailures(Node, deep, options)).toEqual([':maxDepth']);
  });

  test('a comparison of free-form values', () => {
    const copy = chain(30_000, (next) => ({ tag: 'a', next }), { tag: 'a' });
    expect(failures(classWith(Any(), Confirmed()), { field: deep, fieldConfirmation: copy }, options)).toEqual([
      ':maxDepth',
    ]);
  });

  test("but a function's own RangeError is passed on", () => {
    const Node = class {};
    classOf({ next: [Nested(() => Node)], tag: [Custom(() => Array(-1).length > 0)] }, Node);
    expect(() =>
      failures(
        Node,
        chain(100, (next) => ({ next }), { tag: 'a' }),
        options,
      ),
    ).toThrow(/array length/);
  });
});

test.each<[string, any[]]>([
  ['Same', [Same('b')]],
  ['RequiredIf', [RequiredIf('b', 1)]],
  ['ExcludeIf', [ExcludeIf('b', 1)]],
  ['a predicate', [ExcludeIf(() => false)]],
  ['Custom', [Custom(() => true)]],
  ['AnyOf', [AnyOf(Custom(() => true))]],
])('%s counts no nodes of its own', (_name, rules) => {
  const list = Array.from({ length: 50 }, () => ({ a: 1, b: 1 }));
  const Item = classOf({ a: rules, b: [Integer()] });
  expect(failures([Item], list, { limits: { maxNodes: 50 } })).toEqual([]);
  expect(failures([Item], list, { limits: { maxNodes: 49 } })).toEqual([':maxNodes']);
});
