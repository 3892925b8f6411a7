import {
  AnyOf,
  Check,
  Custom,
  Decimal,
  DefinitionError,
  Dictionary,
  Each,
  Email,
  ExcludeIf,
  In,
  Integer,
  IsBoolean,
  IsDate,
  IsString,
  MaxLength,
  MinLength,
  Nested,
  Optional,
  Regex,
  Required,
  RequiredIf,
  Same,
  Trim,
  Tuple,
  Union,
  validateClass,
  validateClassSync,
} from 'dtogate';
import { asyncFailures, classWith, failures, messages } from '../support';

const text = { coerce: true };

describe('text input', () => {
  class Query {
    @IsBoolean() archived?: boolean;
    @Each(Integer()) ids?: number[];
  }

  test('a boolean is read by its spelling, not its truthiness', () => {
    expect(validateClassSync(Query, { archived: 'false' }, text).archived).toBe(false);
    expect(validateClassSync(Query, { archived: '0' }, text).archived).toBe(false);
    expect(failures(Query, { archived: 'maybe' }, text)).toEqual(['archived:boolean']);
  });

  test('one value is a list of one', () => {
    expect(validateClassSync(Query, { ids: '7' }, text).ids).toEqual([7]);
    expect(validateClassSync(Query, { 'ids[]': ['7', '8'] }, text).ids).toEqual([7, 8]);
  });

  test('an integer converts exactly or not at all', () => {
    const Page = classWith(Required(), Integer());
    const errors = ['', '12px', '1.9'].flatMap((field) => failures(Page, { field }, text));
    expect(errors).toEqual(['field:required', 'field:integer', 'field:integer']);
    expect(validateClassSync(Page, { field: '0' }, text).field).toBe(0);
  });

  test('a condition sees the converted value of a later field', () => {
    class Gift {
      @RequiredIf('gift', true) @IsString() note?: string;
      @IsBoolean() gift?: boolean;
    }
    expect(failures(Gift, { gift: 'on' }, text)).toEqual(['note:requiredIf']);
    expect(failures(Gift, { gift: false, note: 5 })).toEqual(['note:string']);
  });
});

test('a filter invents no value and leaves an object for the rules', () => {
  class Search {
    @Trim() @IsString() q?: string;
  }
  expect(Object.keys(validateClassSync(Search, {}))).toEqual([]);
  expect(failures(Search, { q: { a: 1 } })).toEqual(['q:string']);
});

test('a partial update gets no default', () => {
  class Product {
    @Required() name!: string;
    @IsBoolean() visible = true;
  }
  expect({ ...validateClassSync(Product, { name: 'Lamp' }, { partial: true }) }).toStrictEqual({ name: 'Lamp' });
  expect({ ...validateClassSync(Product, { name: 'Lamp' }) }).toStrictEqual({ name: 'Lamp', visible: true });
});

test("a subclass keeps its parent's rules and leaves the parent alone", () => {
  class Parent {
    @MaxLength(5) code?: string;
  }
  class Child extends Parent {
    @Regex(/^[a-z]+$/) override code?: string = undefined;
  }
  expect(failures(Child, { code: 'abcdefgh' })).toEqual(['code:maxLength']);
  expect(failures(Child, { code: '123' })).toEqual(['code:regex']);
  expect(failures(Parent, { code: '123' })).toEqual([]);
});

class Tag {
  @Required() name!: string;
}

test('a nested object with no required field is still an object', () => {
  class Options {
    @Optional() colour?: string;
  }
  class Item {
    @Optional() options?: Options;
  }
  expect([[], 'x'].flatMap((options) => failures(Item, { options }))).toEqual(['options:object', 'options:object']);
});

test('a top-level list reports by index', () => {
  expect(failures([Tag], [{ name: 'a' }, {}])).toEqual(['1.name:required']);
});

test('the keys __proto__ and constructor change nothing', () => {
  const hostile = '"__proto__": { "admin": true }, "constructor": { "prototype": { "admin": true } }';
  expect(failures(Tag, JSON.parse(`{ ${hostile} }`))).toEqual(['name:required']);
  const tag = validateClassSync(Tag, JSON.parse(`{ "name": "a", ${hostile} }`), { unknownKeys: 'keep' });
  expect(Object.getPrototypeOf(tag)).toBe(Tag.prototype);
  expect(Object.keys(tag)).toEqual(['name']);
  expect('admin' in tag).toBe(false);
});

test('5,000 levels are a maxDepth error', () => {
  class Node {
    @Nested(() => Node) next?: Node;
  }
  let data = {};
  for (let level = 0; level < 5000; level++) data = { next: data };
  expect(failures(Node, data)).toEqual([`${Array(64).fill('next').join('.')}:maxDepth`]);
});

test('a class with no rules never passes', async () => {
  class Bare {}
  await expect(validateClass(Bare, {})).rejects.toThrow(DefinitionError);
});

test('a date exists or is refused', () => {
  const Dto = classWith(IsDate());
  expect(['2025-04-31', '2023-02-29', 7].flatMap((field) => failures(Dto, { field }))).toEqual(
    Array(3).fill('field:date'),
  );
  expect(validateClassSync(Dto, { field: '2024-02-29' }).field).toEqual(new Date('2024-02-29T00:00:00Z'));
});

test('length counts code points', () => {
  expect(failures(classWith(MaxLength(3)), { field: '😀😀😀' })).toEqual([]);
});

test('a global pattern keeps no state', () => {
  const Dto = classWith(Regex(/^[A-Z]{3}$/g));
  expect([1, 2, 3, 4].flatMap(() => failures(Dto, { field: 'EUR' }))).toEqual([]);
});

test('a number in exponent form has decimal places too', () => {
  const Dto = classWith(Decimal(0, 2));
  expect(failures(Dto, { field: 3e-8 })).toEqual(['field:decimal']);
  expect(failures(Dto, { field: 19.99 })).toEqual([]);
});

test('a union reports a wrong or missing tag on the tag', () => {
  class Order {
    @Union('kind', { tag: () => Tag }) payment?: Tag;
  }
  expect(messages(Order, { payment: { kind: 'cash' } })).toEqual(['payment.kind must be one of: tag']);
  expect(failures(Order, { payment: {} })).toEqual(['payment.kind:union']);
  expect(validateClassSync(Order, { payment: { kind: 'tag', name: 'a' } })).toEqual({
    payment: { kind: 'tag', name: 'a' },
  });
});

test('an async rule is not given a value that failed', async () => {
  const isFree = jest.fn(async () => true);
  const Dto = classWith(Email(), Custom(isFree, { async: true }));
  expect(await asyncFailures(Dto, { field: { a: 1 } })).toEqual(['field:string']);
  expect(await asyncFailures(Dto, { field: 'nobody' })).toEqual(['field:email']);
  expect(isFree).not.toHaveBeenCalled();
});

test('a rejected password appears nowhere', async () => {
  class SignUp {
    @MinLength(12) password!: string;
    @Same('password') repeated!: string;
  }
  const error = await validateClass(SignUp, { password: 'hunter2', repeated: 'hunter3' }).catch((thrown) => thrown);
  expect(error.errors).toHaveLength(2);
  expect(JSON.stringify(error) + error.stack).not.toMatch(/hunter/);
});

test('late errors take their turn in declaration order', async () => {
  @Check(() => false)
  class Mixed {
    @Custom(async () => false, { async: true }) a?: string;
    @ExcludeIf('d', 'x') @Nested(() => Tag) b?: Tag;
    @AnyOf([Integer(), Custom(() => false)], [Email()]) c?: unknown;
    @In(['x', 'y']) d?: string;
    @Tuple(IsString(), Integer()) e?: unknown[];
    @Dictionary(Integer()) f?: object;
  }
  const data = { a: 'a', b: {}, c: 1, e: ['a', 'b'], f: { k: 'v' } };
  expect(await asyncFailures(Mixed, { ...data, d: 'y' })).toEqual([
    'a:custom',
    'b.name:required',
    'c:anyOf',
    'e.1:integer',
    'f.k:integer',
  ]);
  expect(await asyncFailures(Mixed, { b: {}, d: 'x' })).toEqual([':check']);
});
