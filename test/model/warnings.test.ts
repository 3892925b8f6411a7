import { IsEmail, MinLength as TheirMinLength } from 'class-validator';
import {
  Accepted,
  After,
  Any,
  AnyOf,
  configure,
  Custom,
  Default,
  defineRule,
  defineSchema,
  DefinitionError,
  Dictionary,
  Each,
  Email,
  GreaterThan,
  In,
  Integer,
  IntersectionType,
  IsArray,
  IsBoolean,
  IsObject,
  IsString,
  Max,
  Min,
  Nested,
  NotIn,
  Nullable,
  Numeric,
  OmitType,
  Optional,
  PartialType,
  Prohibited,
  Required,
  Rules,
  Same,
  Transform,
  Trim,
  Tuple,
  Union,
  validateClassSync,
  validateValueSync,
} from 'dtogate';
import { classOf, failures } from '../support';

let logged: string[];
beforeEach(() => {
  logged = [];
  jest.spyOn(console, 'warn').mockImplementation((text) => void logged.push(text));
  configure({ warnings: undefined });
});
afterEach(() => jest.restoreAllMocks());

let classes = 0;
/** A class with a name of its own, since each text is logged once. */
const named = (fields: Record<string, any[]>) =>
  classOf(fields, Object.defineProperty(class {}, 'name', { value: `Dto${++classes}` }));

class Line {
  @Required() @IsString() sku!: string;
}

describe('an initial value with no type', () => {
  class Query {
    @Optional() archived = false;
    @Optional() offset = 0;
    @Optional() since = new Date(0);
    @Optional() cursor = 0n;
    @Trim() term = '';
    @Default(10) size?: unknown;
  }

  test('is warned of, once, with the line to write', () => {
    for (const options of [{}, {}, { coerce: true }, { partial: true }]) validateClassSync(Query, {}, options);
    validateClassSync(PartialType(Query), {});
    expect(logged.map((text) => text.replace(/: only.*; write/, ''))).toEqual([
      'dtogate: Query.archived @IsBoolean() archived',
      'dtogate: Query.offset @IsNumber() offset',
      'dtogate: Query.since @IsDate() since',
      'dtogate: Query.cursor @ToBigInt() cursor',
      'dtogate: Query.term @IsString() term',
      'dtogate: Query.size @IsNumber() size',
    ]);
  });

  test('converts text to its kind', () => {
    const text = { archived: 'false', offset: '40', since: '2024-03-10', cursor: '7', term: '12', size: '5' };
    expect({ ...validateClassSync(Query, text, { coerce: true }) }).toEqual({
      archived: false,
      offset: 40,
      since: new Date('2024-03-10'),
      cursor: 7n,
      term: '12',
      size: 5,
    });
    expect({ ...validateClassSync(PartialType(Query), { offset: '4' }, { coerce: true }) }).toEqual({ offset: 4 });
  });

  test('still lets other scalars pass, and converts nothing in JSON', () => {
    expect(validateClassSync(Query, { offset: 'many' }, { coerce: true }).offset).toBe('many');
    expect(validateClassSync(Query, { archived: '1', offset: '4' })).toMatchObject({ archived: '1', offset: '4' });
    expect(failures(Query, { offset: [1] })).toEqual(['offset:scalar']);
  });

  test('gives the kind to a rule that needs one', () => {
    class Page {
      @Min(1) @Max(100) limit = 20;
      @Max(3) code = 'abc';
      @GreaterThan('limit') total = 1000;
      @After('2020-01-01') from = new Date('2024-01-01');
      @Default(2) @Min(1) page?: unknown;
    }
    expect(validateClassSync(Page, { limit: '50' }, { coerce: true }).limit).toBe(50);
    expect(failures(Page, { limit: 0, code: 'abcd', from: '2019-01-01', page: 0 })).toEqual([
      'limit:min',
      'code:max',
      'from:after',
      'page:min',
    ]);
    expect(failures(Page, { limit: '5', code: 1, total: true })).toEqual([
      'limit:number',
      'code:string',
      'total:number',
    ]);
    expect(logged).toEqual([]);
  });

  test('that is a list or a DTO passes, and so do its like', () => {
    class Prefs {
      @IsBoolean() dark = false;
    }
    class Profile {
      @Optional() tags = ['new'];
      @Optional() prefs = new Prefs();
    }
    expect(validateClassSync(Profile, {})).toEqual({ tags: ['new'], prefs: { dark: false } });
    expect(validateClassSync(Profile, { tags: 'a' }, { coerce: true }).tags).toEqual(['a']);
    expect(['a', ['a']].map((tags) => validateClassSync(Profile, { tags }).tags)).toEqual(['a', ['a']]);
    expect(failures(Profile, { tags: [{}] })).toEqual(['tags.0:scalar']);
    expect(failures(Profile, { prefs: { dark: 'x' } })).toEqual(['prefs.dark:boolean']);
    expect(logged).toEqual([
      expect.stringMatching(/Profile\.tags: only its default .* write @Each\(IsString\(\)\) tags/),
    ]);
  });

  test('says nothing where there is no initial value, or in a schema', () => {
    expect(() => validateClassSync(named({ limit: [Min(1)] }), {})).toThrow(DefinitionError);
    const Schema = defineSchema({ size: { default: 10 } });
    expect(validateClassSync(Schema, { size: '5' }, { coerce: true }).size).toBe('5');
  });
});

describe('a field that takes any scalar', () => {
  test('is warned of, and passes as before', () => {
    class Order {
      @Nullable() name!: string | null;
      @Required() tags!: string[];
      @Required() items!: Line[];
    }
    expect(failures(Order, { name: 5, tags: [true], items: [{ sku: 'a' }] })).toEqual(['items.0:scalar']);
    expect(logged).toEqual([
      expect.stringMatching(/^dtogate: Order\.name: .*any string, number or boolean passes.* @IsString\(\) name/),
      expect.stringMatching(/^dtogate: Order\.tags: .* @Each\(IsString\(\)\) tags/),
      expect.stringMatching(/^dtogate: Order\.items: .* @Each\(Nested\(\(\) => SomeClass\)\) items/),
    ]);
  });

  test.each([
    ['a rule string', [Rules('required')], /no type was emitted/],
    ['a filter for text', [Trim()], /no type was emitted/],
    ['a rule that only refuses values', [NotIn(['a', 1])], /no type was emitted/],
    ['a list', [IsArray(), Max(3)], /its items/],
    ['items with only a filter', [Each(Trim())], /its items/],
    ['a list in a list', [Each(IsArray())], /its items/],
    ['a dictionary', [Dictionary(Required())], /@Dictionary\(IsString/],
    ['a position', [Tuple(Integer(), Required())], /a position/],
    ['a branch', [AnyOf(Nullable(), Integer())], /a branch/],
  ])('%s', (_name, decorators, pattern) => {
    failures(named({ field: decorators }), {});
    expect(logged).toEqual([expect.stringMatching(pattern)]);
  });

  test('is found in a nested class, and named where it is written', () => {
    class Inner {
      @Required() value!: string | number;
    }
    class Outer {
      @Each(Nested(() => IntersectionType(Line, OmitType(Inner, [])))) list!: unknown[];
    }
    failures(Outer, {});
    expect(logged).toEqual([expect.stringMatching(/^dtogate: Inner\.value:/)]);
  });
});

test("class-validator's decorators are warned of, on the class and on its parent", () => {
  class Old {
    @IsEmail() email!: string;
  }
  class Mixed extends Old {
    @Required() @TheirMinLength(3) name!: string;
  }
  expect(failures(Mixed, { name: 'a', email: 'x' })).toEqual([]);
  expect(logged.toSorted()).toEqual([
    expect.stringMatching(/^dtogate: Mixed\.name: it has a decorator of class-validator/),
    expect.stringMatching(/^dtogate: Old\.email: it has a decorator of class-validator/),
  ]);
});

test("class-validator's decorators are warned of on each class of an intersection", () => {
  class Named {
    @Required() name!: string;
  }
  class Reachable {
    @Required() @IsEmail() address!: string;
  }
  class Contact extends IntersectionType(Named, Reachable) {}
  expect(failures(Contact, { name: 'a', address: 'x' })).toEqual([]);
  expect(logged).toEqual([
    expect.stringMatching(/^dtogate: Reachable\.address: it has a decorator of class-validator/),
  ]);
});

test('sound declarations log nothing', () => {
  const IsEven = defineRule({ name: 'warningsEven', message: 'odd', test: () => (value) => value === 2 });
  class Card {
    @Required() kind = 'card';
  }
  class Sound {
    @Required() name!: string;
    @Optional() count: number = 0;
    @Nullable() @Email() email!: string | null;
    @Nullable() @IsString() note: string | null = null;
    @In(['a', 1]) mixed: unknown = 1;
    @Numeric() amount!: string | number;
    @Accepted() terms!: unknown;
    @Same('name') again!: unknown;
    @Any() anything!: unknown;
    @Any() things!: unknown[];
    @IsObject() meta!: object;
    @Custom(() => true) own!: unknown;
    @Custom(() => true) ownList!: unknown[];
    @IsEven() even!: unknown;
    @Transform(Number) page = 1;
    @Prohibited() role?: unknown;
    @Each(Nested(() => Line)) lines!: Line[];
    @AnyOf(IsString(), Integer()) id!: string | number;
    @Union('kind', { card: () => Card }) payment!: unknown;
    @Required({ groups: ['staff'] }) hidden!: unknown;
  }
  const Schema = defineSchema({ name: 'required', tags: 'array', 'address.zip': 'required' });
  class OverSchema extends Schema {
    @IsString() more?: string;
  }
  configure({ warnings: 'throw' });
  for (const target of [Sound, Schema, PartialType(Schema), OverSchema]) failures(target, {});
  expect(validateValueSync(1, 'required')).toBe(1);
  configure({ warnings: 'log' });
  failures(Sound, {});
  expect(logged).toEqual([]);
});

describe('the option', () => {
  test("'throw' makes a DefinitionError, also of a class that was used before, and 'off' says nothing", () => {
    const Dto = named({ field: [Required()] });
    configure({ warnings: 'off' });
    expect(failures(Dto, { field: 1 })).toEqual([]);
    configure({ warnings: 'throw' });
    expect(() => failures(Dto, { field: 1 })).toThrow(DefinitionError);
    expect(() => failures(Dto, { field: 1 })).toThrow(`${Dto.name}.field: no type was emitted`);
    expect(logged).toEqual([]);
  });

  test('is refused if it is misspelt, or given to one call', () => {
    expect(() => configure({ warnings: 'warn' as never })).toThrow("must be 'log', 'throw' or 'off'");
    expect(() => validateClassSync(Line, {}, { warnings: 'off' } as never)).toThrow('there is no option "warnings"');
  });
});
