import {
  Any,
  AnyOf,
  Custom,
  Default,
  DefinitionError,
  Dictionary,
  Different,
  Distinct,
  Each,
  Email,
  ExcludeIf,
  Image,
  InArray,
  Integer,
  IsString,
  Nested,
  Optional,
  Prohibited,
  ProhibitedIf,
  Required,
  RequiredIf,
  Same,
  tryValidateClassSync,
  Tuple,
  Union,
  validateClassSync,
} from 'dtogate';
import { asyncFailures, classWith, failures } from '../support';

const always = () => true;

describe('AnyOf', () => {
  test('by kind, a branch checks its files', async () => {
    class Attachment {
      @Required() @Image() file: unknown;
    }
    const byKind = (branch: any) => classWith(AnyOf(branch, IsString(), { byKind: true }));
    expect(await asyncFailures(byKind(Image()), { field: new File(['text'], 'a.png') })).toEqual(['field:image']);
    expect(await asyncFailures(byKind(Nested(Attachment)), { field: { file: 5 } })).toEqual(['field.file:file']);
  });

  test('within another, its rules see the fields that come later', () => {
    class Pair {
      @AnyOf(Different('second')) first?: string;
      @IsString() second?: string;
    }
    const Dto = classWith(AnyOf(Nested(Pair)));
    expect(failures(Dto, { field: { first: 'a', second: 'a' } })).toEqual(['field:anyOf']);
    expect(failures(Dto, { field: { first: 'a', second: 'b' } })).toEqual([]);
  });

  test.each([
    ['chosen late', 'other', AnyOf(Custom(always))],
    ['chosen late, from the root', '$.other', AnyOf(Custom(always))],
    ['perhaps excluded', 'other', ExcludeIf(always)],
  ])('a branch cannot refer to a field that is %s', (_name, path, rule: any) => {
    const Dto = classWith(AnyOf(Same(path)));
    rule(Dto.prototype, 'other');
    expect(() => failures(Dto, {})).toThrow(/is not settled when AnyOf chooses/);
  });

  test.each([[ExcludeIf(always)], [Prohibited()]])('a branch cannot drop its own errors', (rule) => {
    expect(() => failures(classWith(AnyOf([rule, Email()])), { field: '' })).toThrow(/put that rule beside AnyOf/);
  });

  test('Distinct is not run when no branch fits', () => {
    const Dto = classWith(Distinct(), AnyOf(Each(Integer()), Each(IsString())));
    expect(failures(Dto, { field: [true] })).toEqual(['field:anyOf']);
    expect(failures(Dto, { field: [1, 1] })).toEqual(['field:distinct']);
  });

  test('blank text in a list of one does not satisfy Required', () => {
    const Dto = classWith(Required(), AnyOf(Integer(), IsString()));
    expect(failures(Dto, { 'field[]': ' ' }, { coerce: true })).toEqual(['field:required']);
  });
});

describe('a prohibited value that is sent empty', () => {
  test('does not take the default away', () => {
    const Dto = classWith(Prohibited(), Default('member'));
    expect(validateClassSync(Dto, {})).toEqual({ field: 'member' });
    expect(failures(Dto, { field: null })).toEqual(['field:prohibited']);
  });

  test('neither stays in a list nor leaves a hole', () => {
    const Dto = classWith(Each(ProhibitedIf(always), Email()));
    expect(failures(Dto, { field: ['', null] })).toEqual(['field.0:prohibitedIf', 'field.1:prohibitedIf']);
  });
});

test('a default cannot leave a hole in a tuple', () => {
  expect(() => failures(classWith(Tuple(Integer(), Optional(), Default(3))), { field: [1] })).toThrow(DefinitionError);
});

test('a kept key does not fill an undecorated property', () => {
  class User {
    @IsString() name?: string;
    isAdmin?: boolean;
  }
  expect(validateClassSync(User, { isAdmin: true, other: 1 }, { unknownKeys: 'keep' })).toEqual({ other: 1 });
});

test('a branch of a union may give its tag by a getter', () => {
  class Card {
    @IsString() token?: string;
    get kind() {
      return 'card';
    }
  }
  const Dto = classWith(Union('kind', { card: Card }));
  expect(validateClassSync(Dto, { field: { kind: 'card' } }).field.kind).toBe('card');
});

test("a condition does not see the constructor's value of a field that was refused", () => {
  class Account {
    @IsString() kind = 'company';
    @RequiredIf('kind', 'company') vat?: string;
    constructor() {}
  }
  expect(failures(Account, { kind: null })).toEqual(['kind:notNull']);
});

test("InArray remembers nothing of the caller's list", () => {
  class Choice {
    @Any() allowed: unknown;
    @InArray('allowed') chosen?: number;
  }
  const data = { allowed: [1], chosen: 1 };
  expect(failures(Choice, data)).toEqual([]);
  data.allowed[0] = 2;
  expect(failures(Choice, data)).toEqual(['chosen:inArray']);
});

test('an error shows 256 characters of a long key', () => {
  const result = tryValidateClassSync(classWith(Dictionary(Integer())), { field: { ['k'.repeat(257)]: 'a' } });
  expect(result).toMatchObject({ errors: [{ path: ['field', `${'k'.repeat(256)}…`] }] });
});

test('no more async rules start once the list of errors is full', async () => {
  let calls = 0;
  const Dto = classWith(Each(Custom(async () => ++calls < 0, { async: true })));
  const errors = await asyncFailures(
    Dto,
    { field: Array(100).fill(1) },
    { limits: { maxErrors: 2, maxConcurrency: 1 } },
  );
  expect(errors).toEqual(['field.0:custom', 'field.1:custom', ':maxErrors']);
  expect(calls).toBe(3);
});
