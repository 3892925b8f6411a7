import {
  Each,
  ExcludeIf,
  ExcludeUnless,
  Integer,
  IsBoolean,
  IsString,
  Nested,
  Required,
  RequiredIf,
  validateClassSync,
} from 'dtogate';
import { classOf, failures } from '../support';

const isAdmin = (_parent, { context }) => context === 'admin';

function permutations<Item>(items: Item[]): Item[][] {
  if (items.length < 2) return [items];
  return items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
}

/** The class in each order of its fields. */
const inEveryOrder = (fields: Record<string, any[]>) =>
  permutations(Object.entries(fields)).map((entries) => classOf(Object.fromEntries(entries)));

describe.each([
  ['a reference', () => ExcludeUnless('role', 'admin')],
  ['a predicate', () => ExcludeUnless(isAdmin)],
])('a field that %s excludes', (_name, guard) => {
  test.each([
    ['a reference', () => ExcludeIf('skip', true)],
    ['a predicate', () => ExcludeIf(({ skip }) => skip === true)],
  ])('excludes no other by %s, in any order of declaration', (_name, skipped) => {
    for (const Dto of inEveryOrder({
      role: [IsString()],
      skip: [guard(), IsBoolean()],
      captcha: [skipped(), Required()],
    })) {
      expect(failures(Dto, { skip: true })).toEqual(['captcha:required']);
      expect(validateClassSync(Dto, { role: 'admin', skip: true, captcha: [] }, { context: 'admin' })).toEqual({
        role: 'admin',
        skip: true,
      });
    }
  });

  test.each([
    ['a reference', () => ExcludeIf('options.skip', true)],
    ['a predicate', () => ExcludeIf(({ options }: any) => options.skip === true)],
  ])('excludes none of an outer class by %s', (_name, skipped) => {
    const Options = classOf({ skip: [guard(), IsBoolean()], role: [IsString()] });
    for (const Dto of inEveryOrder({ options: [Nested(Options)], captcha: [skipped(), Required()] })) {
      expect(failures(Dto, { options: { skip: true } })).toEqual(['captcha:required']);
      expect(failures(Dto, { options: { skip: true, role: 'admin' } }, { context: 'admin' })).toEqual([]);
    }
  });

  test.each([
    ['a reference', () => ExcludeIf('$.skip', true)],
    ['a predicate', () => ExcludeIf((_line, { root }) => root.skip === true)],
  ])('excludes none of an inner class by %s', (_name, skipped) => {
    const Line = classOf({ sku: [skipped(), Required()] });
    for (const Dto of inEveryOrder({ role: [IsString()], skip: [guard(), IsBoolean()], lines: [Each(Nested(Line))] })) {
      expect(failures(Dto, { skip: true, lines: [{}] })).toEqual(['lines.0.sku:required']);
      expect(failures(Dto, { role: 'admin', skip: true, lines: [{}] }, { context: 'admin' })).toEqual([]);
    }
  });

  test('is absent to others even if it was of the wrong kind', () => {
    const fields = {
      role: [IsString()],
      skip: [guard(), Integer()],
      captcha: [ExcludeUnless('skip', null), Required()],
    };
    for (const Dto of inEveryOrder(fields)) expect(failures(Dto, { skip: 'yes' })).toEqual(['captcha:required']);
  });

  test('is not required by its other rules', () => {
    for (const Dto of inEveryOrder({ role: [IsString()], note: [guard(), RequiredIf(() => true)] })) {
      expect(failures(Dto, {})).toEqual([]);
      expect(failures(Dto, { role: 'admin' }, { context: 'admin' })).toEqual(['note:requiredIf']);
    }
  });

  test('may hold more errors than the list would', () => {
    const data = { list: Array(500).fill('a'), last: 'a' };
    for (const Dto of inEveryOrder({ role: [IsString()], list: [guard(), Each(Integer())], last: [Integer()] })) {
      expect(failures(Dto, data, { limits: { maxErrors: 2 } })).toEqual(['last:integer']);
    }
  });
});

test('a chain of exclusions is decided link by link', () => {
  const after = (name: string) => [ExcludeIf(name, true), IsBoolean()];
  for (const Dto of inEveryOrder({ a: [IsBoolean()], b: after('a'), c: after('b'), d: after('c') })) {
    expect(validateClassSync(Dto, { a: true, b: true, c: true, d: true })).toEqual({ a: true, c: true });
  }
});

test('a chain runs through a recursive class', () => {
  class Node {
    @ExcludeIf('next.on', true) @IsBoolean() on?: boolean;
    @Nested(() => Node) next?: Readonly<Node>;
  }
  const result = validateClassSync(Node, { on: true, next: { on: true, next: { on: true } } });
  expect(result).toEqual({ on: true, next: { next: { on: true } } });
});

test.each([
  ['references', (name) => ExcludeIf(name, true)],
  ['predicates', (name) => ExcludeIf((parent) => parent[name] === true)],
])('%s that read each other all see what was sent', (_name, by) => {
  for (const Dto of inEveryOrder({ a: [by('b'), IsBoolean()], b: [by('a'), IsBoolean()], c: [by('a'), IsBoolean()] })) {
    expect(validateClassSync(Dto, { a: true, b: true, c: true })).toEqual({ c: true });
    expect(validateClassSync(Dto, { a: true, b: false, c: true })).toEqual({ a: true });
  }
});

test('each predicate runs once, and leaves plain properties in their order', () => {
  const [first, second] = [jest.fn(({ b }) => b === 0), jest.fn(({ a }) => a === 0)];
  const result = validateClassSync(classOf({ a: [ExcludeIf(first)], b: [ExcludeIf(second)], c: [Integer()] }), {
    a: 1,
    b: 2,
    c: 3,
  });
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 1]);
  expect(JSON.stringify(Object.getOwnPropertyDescriptors(result))).toBe(
    JSON.stringify(Object.getOwnPropertyDescriptors({ a: 1, b: 2, c: 3 })),
  );
});
