import {
  AnyOf,
  Custom,
  defineFilter,
  defineRule,
  Dictionary,
  Each,
  Email,
  From,
  In,
  Integer,
  IsString,
  Max,
  MinLength,
  Nested,
  Nullable,
  Optional,
  Required,
  Same,
  Trim,
  Tuple,
  Union,
  validateClass,
  validateClassSync,
} from 'dtogate';
import { asyncFailures, classWith, failures, messages } from '../support';

class Card {
  @Required() number!: string;
}
class Transfer {
  @In(['bank']) kind!: 'bank';
  @Required() iban!: string;
}

describe('lists', () => {
  test('nest to any depth', () => {
    expect(failures(classWith(Each(Each(Integer()))), { field: [[1], [2, 'x'], 3] })).toEqual([
      'field.1.1:integer',
      'field.2:array',
    ]);
  });

  test('are rebuilt, so the input stays as it was', () => {
    const field = Object.freeze([' a ']);
    expect(validateClassSync(classWith(Each(Trim())), { field }).field).toEqual(['a']);
  });

  test("report their size and their items' errors together", () => {
    expect(failures(classWith(MinLength(2), Each(Integer())), { field: ['x'] })).toEqual([
      'field:minLength',
      'field.0:integer',
    ]);
  });

  test('give an own rule only items that passed', () => {
    const Ascending = defineRule({
      name: 'ascending',
      accepts: ['array'],
      message: 'x',
      test: () => (list: any) => list[0].number < list[1].number,
    });
    for (const rule of [Ascending(), Custom((list: Card[]) => list[0].number < list[1].number)]) {
      const Dto = classWith(rule, Each(Nested(() => Card)));
      expect(failures(Dto, { field: [null, {}] })).toEqual(['field.0:notNull', 'field.1.number:required']);
      expect(failures(Dto, { field: [{ number: '2' }, { number: '1' }] })).toHaveLength(1);
    }
  });
});

test('classes can be mutually recursive', () => {
  class Folder {
    @Each(Nested(() => Link)) links?: object[];
  }
  class Link {
    @Required() name!: string;
    @Nested(() => Folder) target?: object;
  }
  expect(failures(Folder, { links: [{ name: 'a', target: { links: [{}] } }] })).toEqual([
    'links.0.target.links.0.name:required',
  ]);
});

describe('Union', () => {
  const Dto = classWith(Union('kind', { card: () => Card, bank: () => Transfer }));

  test('gives an instance of the branch, with its tag', () => {
    const { field } = validateClassSync(Dto, { field: { kind: 'card', number: '1' } }, { unknownKeys: 'reject' });
    expect(field).toBeInstanceOf(Card);
    expect(field).toEqual({ kind: 'card', number: '1' });
  });

  test('reports the errors of the chosen branch', () => {
    expect(failures(Dto, { field: { kind: 'bank', number: 5 } })).toEqual(['field.iban:required']);
  });

  test.each(['cash', 'constructor', ['card'], null, undefined])('lists the allowed tags for %p', (kind) => {
    expect(messages(Dto, { field: { kind } })).toEqual(['field.kind must be one of: card, bank']);
  });

  test('reads a tag under its wire name, and a numeric one by its spelling', () => {
    class First {
      @From('v') @Integer() version!: number;
    }
    expect(validateClassSync(classWith(Union('version', { 1: () => First })), { field: { v: 1 } }).field).toEqual({
      version: 1,
    });
  });
});

describe('Tuple', () => {
  const Dto = classWith(Tuple(IsString(), [Integer(), Max(5)], [Optional(), Email()]));

  test('checks each position', () => {
    expect(failures(Dto, { field: [1, 9, 'x'] })).toEqual(['field.0:string', 'field.1:max', 'field.2:email']);
    expect(validateClassSync(Dto, { field: ['a', 1] }).field).toStrictEqual(['a', 1]);
  });

  test('checks the length first', () => {
    expect([[1], [1, 2, 3, 4]].flatMap((field) => messages(Dto, { field }))).toEqual(
      Array(2).fill('field must have between 2 and 3 items'),
    );
  });
});

describe('Dictionary', () => {
  const Dto = classWith(Dictionary(Nested(() => Card)));

  test('checks each value', () => {
    expect(failures(Dto, { field: { a: { number: '1' }, 'b.c': {} } })).toEqual(['field.b.c.number:required']);
    expect(validateClassSync(Dto, { field: { a: { number: '1', x: 1 } } }).field).toEqual({ a: { number: '1' } });
  });

  test('refuses a key that would set the prototype or hide a method', () => {
    const field = JSON.parse('{ "__proto__": { "number": "1" }, "toString": { "number": "1" } }');
    expect(failures(Dto, { field })).toEqual(['field.__proto__:reservedKey', 'field.toString:reservedKey']);
  });
});

describe('AnyOf', () => {
  test('takes the first branch that fits, with its filters and conversion', () => {
    const Dto = classWith(
      AnyOf(
        [Integer(), Max(5)],
        [Trim(), Email(), Nullable()],
        Nested(() => Card),
      ),
    );
    const results = ['3', ' a@b.co ', { number: '1' }, null].map(
      (field) => validateClassSync(Dto, { field }, { coerce: true }).field,
    );
    expect(results).toEqual([3, 'a@b.co', { number: '1' }, null]);
    expect([9, {}, []].flatMap((field) => failures(Dto, { field }))).toEqual(Array(3).fill('field:anyOf'));
  });

  test('lets a branch refer to a later field', () => {
    class Dto {
      @AnyOf([IsString(), Same('later')], Email()) field?: string;
      @Trim() later?: string;
    }
    expect(['a', 'a@b.co', 'b'].map((field) => failures(Dto, { field, later: ' a ' }))).toEqual([
      [],
      [],
      ['field:anyOf'],
    ]);
  });

  test('runs the async rules and after-filters of the chosen branch only', async () => {
    const Mark = defineFilter({
      name: 'mark',
      stage: 'after',
      params: ['mark'],
      filter: (mark: string) => (value) => `${value}${mark}`,
    });
    const isFree = jest.fn(async (value) => value !== 'taken');
    const Dto = classWith(
      Mark('!'),
      AnyOf(
        [Email(), Mark('@'), Custom(isFree, { async: true })],
        [IsString(), Mark('#'), Custom(isFree, { async: true })],
      ),
    );
    expect((await validateClass(Dto, { field: 'a' })).field).toBe('a#!');
    expect(isFree).toHaveBeenCalledTimes(1);
    expect(await asyncFailures(Dto, { field: 'taken' })).toEqual(['field:custom']);
  });

  test.each([[Optional()], [Custom(() => true)]])('stays linear within a recursive class', (extra) => {
    const visit = jest.fn(() => true);
    const Visited = defineRule({ name: 'visited', message: 'x', test: () => (_value) => visit() });
    class Left {
      @Visited() @(extra as any) id?: number;
      @AnyOf(Nested(() => Left), Nested(() => Right)) next?: object;
      @Required() left!: number;
    }
    class Right {
      @Visited() id?: number;
      @AnyOf(Nested(() => Left), Nested(() => Right)) next?: object;
    }
    let data: object = { id: 0 };
    for (let id = 1; id < 50; id++) data = { id, next: data };
    expect(validateClassSync(Right, data)).toEqual(data);
    expect(visit.mock.calls.length).toBeLessThanOrEqual(4 * 50);
  });
});
