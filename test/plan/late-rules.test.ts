import {
  AnyOf,
  Custom,
  defineRule,
  Dictionary,
  Each,
  EmptyToNull,
  Filled,
  Integer,
  IsString,
  Min,
  Nested,
  Nullable,
  Prohibits,
  Tuple,
  Union,
} from 'dtogate';
import { asyncFailures, classOf, classWith, failures } from '../support';

const Inner = classOf({ n: [Integer()] });

describe.each<[string, any, unknown, string]>([
  ['Nested', Nested(Inner), { n: 'x' }, 'field.n:integer'],
  ['Union', Union('tag', { a: Inner }), { tag: 'a', n: 'x' }, 'field.n:integer'],
  ['Dictionary', Dictionary(Integer()), { toString: 1 }, 'field.toString:reservedKey'],
  ['Each', Each(Integer()), ['x'], 'field.0:integer'],
  ['Tuple', Tuple(Integer()), ['x'], 'field.0:integer'],
  ['AnyOf by kind', AnyOf([Integer(), Min(5)], { byKind: true }), 1, 'field:min'],
])('when the contents of %s failed in the walk', (_name, structure, field, error) => {
  test.each([false, true])('an own rule on it is not run; async: %p', async (async) => {
    const test = jest.fn(() => false);
    expect(await asyncFailures(classWith(structure, Custom(test, { async })), { field })).toEqual([error]);
    expect(test).not.toHaveBeenCalled();
  });

  test('a rule that reads a later field is not run', () => {
    const Dto = classOf({ field: [structure, Prohibits('other')], other: [Integer()] });
    expect(failures(Dto, { field, other: 1 })).toEqual([error]);
  });
});

test('the condition of a presence rule is given an empty value as it arrived', () => {
  const when = jest.fn((_value) => true);
  const Dto = classWith(Filled({ when }), Each(Nested(Inner)));
  expect(failures(Dto, { field: ' ' }, { coerce: true })).toEqual(['field:filled']);
  expect(when.mock.calls.map(([value]) => value)).toEqual([' ']);
});

test.each([{}, { byKind: true }])('what a branch turns into null is still checked, with %j', async (options) => {
  const Never = defineRule({
    name: 'never',
    implicit: true,
    async: true,
    message: 'no',
    test: () => async () => false,
  });
  const branch = [IsString(), EmptyToNull(), Nullable()];
  expect(await asyncFailures(classWith(AnyOf([...branch, Never()], options)), { field: '' })).toEqual(['field:never']);
  expect(
    failures(
      classWith(
        AnyOf(branch, options),
        Custom(() => false),
      ),
      { field: '' },
    ),
  ).toEqual(['field:custom']);
});
