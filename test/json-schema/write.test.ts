import { randomUUID } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { compileErrors as explainErrors, validate } from '@readme/openapi-parser';
import * as d from 'dtogate';
import { toJsonSchema } from 'dtogate/openapi';
import { classWith } from '../support';
import { ts } from '../support/compile';
import { compileWithAjv, TARGETS } from './ajv';

const schemaOf = (dto: any, options?: object): any => toJsonSchema(dto, options);
const fieldSchema = (decorators: any[], options?: object) =>
  schemaOf(classWith(...decorators), options).properties.field;

class Address {
  @d.Required() @d.Trim() city!: string;
}
class Card {
  @d.Required() @d.Trim() token!: string;
}
class Transfer {
  @d.From('type') @d.IsString() kind!: string;
  @d.Each(d.Nested(() => Transfer)) parts?: Transfer[];
}
class User {
  @d.Describe({ description: 'Where we write to.', example: 'ann@example.com', deprecated: true })
  @d.From('e_mail')
  @d.Required()
  @d.Email()
  email!: string;
  @d.In(['member', 'admin']) role: string = 'member';
  @d.Nullable() @d.IsDate() born?: Date | null;
  @d.Nested(() => Address) home?: Address;
}
const Payment = classWith(d.Union('kind', { card: Card, transfer: Transfer }));

test('describes the input by its wire names', () => {
  const date = (format: string) => ({ type: 'string', format });
  expect(toJsonSchema(User)).toEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties: {
      e_mail: {
        type: 'string',
        format: 'email',
        description: 'Where we write to.',
        examples: ['ann@example.com'],
        deprecated: true,
      },
      role: { type: 'string', enum: ['member', 'admin'], default: 'member' },
      born: { anyOf: [date('date-time'), date('date'), { type: 'null' }] },
      home: { $ref: '#/$defs/Address' },
    },
    required: ['e_mail'],
    $defs: { Address: { type: 'object', properties: { city: { type: 'string', minLength: 1 } }, required: ['city'] } },
  });
});

test('describes the output by its property names, with defaults filled and after-filters run', () => {
  const { properties, required } = schemaOf(User, { io: 'output' });
  expect(required).toEqual(['email', 'role']);
  expect(properties.born).toEqual({ type: ['string', 'null'], format: 'date-time' });
  expect(fieldSchema([d.Integer(), d.Max(9), d.Hash()], { io: 'output' })).toEqual({ type: 'string' });
  expect(fieldSchema([d.IsString(), d.Default(null)], { io: 'output' })).toEqual({ type: ['string', 'null'] });
});

describe('a field', () => {
  const upper = d.defineFilter({ name: 'shout', accepts: ['string'], filter: () => (text) => `${text}!` });
  const own = d.defineRule({
    name: 'ownPrefix',
    params: ['prefix'],
    accepts: ['string'],
    message: ':attribute is not ours',
    test: (prefix: string) => (text) => text.startsWith(prefix),
    jsonSchema: (prefix) => ({ pattern: `^${prefix}` }),
  });

  test.each<[string, any[], object]>([
    ['of no kind', [d.Optional()], { type: ['string', 'number', 'boolean'] }],
    ['of any kind', [d.Any()], { not: { type: 'null' } }],
    ['of any kind, or null', [d.Any(), d.Nullable()], {}],
    ['with a nullable enum', [d.In([1, 2]), d.Nullable()], { type: ['number', 'null'], enum: [1, 2, null] }],
    ['with two bounds', [d.IsNumber(), d.Min(1), d.Between(3, 9)], { type: 'number', minimum: 3, maximum: 9 }],
    ['with two patterns', [d.Regex(/a/), own('b')], { type: 'string', pattern: 'a', allOf: [{ pattern: '^b' }] }],
    ['with a rule for other kinds too', [d.IsString(), d.Positive()], { type: 'string' }],
    ['with a rule under "when"', [d.IsString(), d.Min(2, { when: () => true })], { type: 'string' }],
    ['behind a filter of text', [upper(), d.Required(), d.MinLength(2)], { type: 'string' }],
    ['behind a filter of anything', [d.Transform(String), d.MinLength(2)], { not: { type: 'null' } }],
    [
      'with a file or a link',
      [d.AnyOf(d.IsFile(), d.Uuid())],
      { anyOf: ['binary', 'uuid'].map((format) => ({ type: 'string', format })) },
    ],
    ['that is split', [d.Split(), d.Each(d.IsString())], { type: 'array', items: { type: 'string' } }],
    ['that is parsed', [d.ParseJson(), d.Each(d.IsString())], { type: 'array', items: { type: 'string' } }],
    [
      'with a file',
      [d.Mime('image/png'), d.Max(9)],
      { type: 'string', format: 'binary', contentMediaType: 'image/png' },
    ],
    [
      'with a default for null',
      [d.IsString(), d.Default('a', { replaceNull: true })],
      { type: ['string', 'null'], default: 'a' },
    ],
  ])('%s', (_, decorators, expected) => {
    expect(fieldSchema(decorators)).toEqual(expected);
  });

  test('with a date format takes that form, and gives an ISO date', () => {
    const decorators = [d.IsDate(), d.DateFormat('DD.MM.YYYY'), d.Default(new Date(0))];
    const accepts = compileWithAjv(fieldSchema(decorators));
    expect([accepts('31.01.2024'), accepts('2024-01-31')]).toEqual([true, false]);
    expect(fieldSchema(decorators)).not.toHaveProperty('default');
    expect(fieldSchema(decorators, { io: 'output' })).toEqual({ type: 'string', format: 'date-time' });
  });
});

describe('defaults', () => {
  const defaultsOf = (dto: any) =>
    Object.fromEntries(
      Object.entries<any>(schemaOf(dto).properties).flatMap(([key, one]) =>
        'default' in one ? [[key, one.default]] : [],
      ),
    );

  test('are published only if they are the same every time', () => {
    const PAGE_SIZE = 20;
    const today = () => new Date().toISOString().slice(0, 10);
    class Dto {
      @d.Required() size: number = PAGE_SIZE;
      @d.Required() sort: string = 'count(*); new';
      @d.Each(d.IsString()) tags: string[] = [];
      @d.Default(new Date(0)) since!: Date;
      @d.Default(5n) @d.ToBigInt() big!: bigint;
      @d.Required() id: string = randomUUID();
      @d.Required() at: Date = new Date();
      @d.Required() time: number = Date.now();
      @d.Required() until: number = this.time + 1000;
      @d.Required() day: string = today();
      @d.Required() @d.Default(() => 1) made!: number;
    }
    const since = '1970-01-01T00:00:00.000Z';
    expect(defaultsOf(Dto)).toEqual({ size: 20, sort: 'count(*); new', tags: [], since, big: '5' });
    expect(schemaOf(Dto).required).toBeUndefined();
  });

  test.each([
    ['standard decorators', { target: ts.ScriptTarget.ES2022 }],
    ['an older target', { target: ts.ScriptTarget.ES2020, experimentalDecorators: true }],
  ])('are told apart under %s', (_, compilerOptions) => {
    const source = `class Dto { @d.IsString() role = 'member'; @d.Integer() year = new Date().getFullYear(); }`;
    const Dto = runInNewContext(`${ts.transpile(source, compilerOptions)}; Dto;`, { d, Symbol });
    expect(defaultsOf(Dto)).toEqual({ role: 'member' });
  });

  test('that break their own rules leave the field required', () => {
    class Dto {
      @d.Required() name: string = '';
      @d.Min(1) qty: number = 0;
    }
    expect([schemaOf(Dto).required, defaultsOf(Dto)]).toEqual([['name', 'qty'], {}]);
  });
});

describe('classes', () => {
  test('of one name do not collide, nor with a class that has the next name', () => {
    const named = (name: string, key: string) => d.defineSchema({ [key]: 'string' }, { name });
    const { properties, $defs } = schemaOf(
      d.defineSchema({ a: named('Item', 'a'), b: named('Item', 'b'), c: named('Item2', 'c') }),
    );
    const keys = Object.values<any>(properties).map(({ $ref }) =>
      Object.keys($defs[$ref.slice('#/$defs/'.length)].properties),
    );
    expect([keys, Object.keys($defs)]).toEqual([
      [['a'], ['b'], ['c']],
      ['Item', 'Item3', 'Item2'],
    ]);
  });

  test.each(TARGETS)('recur by reference in %s', (target) => {
    for (const dto of [Transfer, [Transfer] as const]) {
      const accepts = compileWithAjv(toJsonSchema(dto, { target }), target);
      const wrap = (type: unknown) =>
        Array.isArray(dto) ? [{ parts: [{ parts: [{ type }] }] }] : { parts: [{ parts: [{ type }] }] };
      expect([accepts(wrap('a')), accepts(wrap(1))]).toEqual([true, false]);
    }
  });

  test('in a union have their tag, and only there', () => {
    const { properties, $defs } = schemaOf(Payment);
    expect(properties.field).toEqual({ oneOf: [{ $ref: '#/$defs/Card' }, { $ref: '#/$defs/TransferTagged' }] });
    expect($defs.Card).toMatchObject({ properties: { type: { enum: ['card'] } }, required: ['type', 'token'] });
    expect($defs.Transfer.required).toBeUndefined();
    expect(schemaOf(Payment, { target: 'openapi-3.0' }).properties.field.discriminator).toEqual({
      propertyName: 'type',
    });
  });

  test('may have fields that are named like keywords', () => {
    const Odd = d.defineSchema({ $ref: 'string', not: 'boolean', discriminator: 'string', const: 'required|boolean' });
    for (const target of TARGETS)
      expect(Object.keys(schemaOf(Odd, { target }).properties)).toEqual(['$ref', 'not', 'discriminator', 'const']);
  });
});

describe('conditions', () => {
  /** Asserts that Ajv and dtogate both give these verdicts. */
  function expectVerdicts(dto: any, cases: [unknown, boolean][]) {
    const accepts = compileWithAjv(toJsonSchema(dto));
    for (const [input, isValid] of cases)
      expect([input, accepts(input), d.tryValidateClassSync(dto, input).valid]).toEqual([input, isValid, isValid]);
  }

  test('are if and then', () => {
    class Order {
      @d.From('is_gift') @d.IsBoolean() gift?: boolean;
      @d.RequiredIf('gift', true) @d.Integer() card?: number;
    }
    expect(schemaOf(Order).allOf).toEqual([
      { if: { properties: { is_gift: { enum: [true] } }, required: ['is_gift'] }, then: { required: ['card'] } },
    ]);
  });

  test('reach into nested objects and the tag of a union', () => {
    const Order = d.defineSchema({
      'to.country': 'string',
      pay: d.Union('kind', { card: Card, other: Address }),
      customs: 'requiredUnless:to.country,DE,null|string',
      cvc: 'requiredIf:pay.kind,card|string',
    });
    expectVerdicts(Order, [
      [{}, true],
      [{ to: { country: 'DE' } }, true],
      [{ to: { country: 'US' } }, false],
      [{ to: { country: 'US' }, customs: 'x' }, true],
      [{ pay: { kind: 'card', token: 't' } }, false],
      [{ pay: { kind: 'other', city: 'c' } }, true],
    ]);
  });

  test('hold within the same item of a list, and an implied object is required by its fields', () => {
    const Order = d.defineSchema({
      'to.city': 'required|string',
      'lines.*.gift': 'boolean',
      'lines.*.note': 'requiredIf:lines.*.gift,true|string',
    });
    const to = { city: 'Ulm' };
    expectVerdicts(Order, [
      [{ to, lines: [{ gift: false }, { gift: true, note: 'x' }] }, true],
      [{ to, lines: [{ gift: false, note: 'x' }, { gift: true }] }, false],
      [{ lines: [] }, false],
    ]);
  });

  test('are left out when they cannot be exact', () => {
    class Dto {
      @d.Default(() => 'a') @d.IsString() computed?: string;
      @d.Transform(String) changed?: string;
      @d.IsString() plain?: string;
      @d.RequiredIf('computed', 'a') a?: string;
      @d.RequiredUnless('changed', 'a') b?: string;
      @d.RequiredIf('$.plain', 'a') c?: string;
      @d.RequiredIf('plain', 'a', { when: () => false }) e?: string;
      @d.Required({ when: () => false }) f?: string;
    }
    expect(Object.keys(schemaOf(Dto))).toEqual(['$schema', 'type', 'properties']);
  });
});

describe('options', () => {
  afterEach(() => d.configure({ unknownKeys: undefined }));

  test('partial drops requirements and defaults, and reaches further only if deep', () => {
    const { required, properties, $defs } = schemaOf(User, { partial: true });
    expect([required, properties.role.default, $defs.Address.required]).toEqual([undefined, undefined, ['city']]);
    expect(schemaOf(User, { partial: 'deep' }).$defs.Address.required).toBeUndefined();
    expect(schemaOf(d.PartialType(User)).required).toBeUndefined();
  });

  test('groups decide which fields there are', () => {
    const Dto = classWith(d.Email({ groups: ['admin'] }));
    expect(schemaOf(Dto).properties).toEqual({});
    expect(schemaOf(Dto, { groups: ['admin'] }).properties).toHaveProperty('field');
  });

  test('unknownKeys is also read from configure, and leaves room for a confirmation', () => {
    d.configure({ unknownKeys: 'reject' });
    const accepts = compileWithAjv(toJsonSchema(classWith(d.IsString(), d.Confirmed())));
    expect([accepts({ field: 'a', field_confirmation: 'a' }), accepts({ other: 'a' })]).toEqual([true, false]);
    expect([accepts({ field: 'a' }), accepts({})]).toEqual([false, true]);
  });

  test('a wrong one is refused', () => {
    expect(() => schemaOf(User, { target: 'draft-04' })).toThrow(/"target" must be 'draft-2020-12', 'draft-07' or/);
    expect(() => schemaOf(User, { partail: true })).toThrow(/partial/);
    expect(() => schemaOf(class Bare {})).toThrow(d.DefinitionError);
  });
});

test('the form for OpenAPI 3.0 is a valid Schema Object', async () => {
  const Dto = d.defineSchema({
    user: [User, 'nullable'],
    any: 'any',
    scalar: 'nullable',
    above: 'number|positive',
    note: 'requiredWith:scalar|string',
    pair: d.Tuple(d.IsString(), d.IsBoolean()),
    stock: d.Dictionary(d.Integer()),
    pay: d.Union('kind', { card: Card, other: Address }),
    photo: d.Image(),
  });
  const schema = schemaOf(Dto, { target: 'openapi-3.0' });
  expect(schema.properties.above).toEqual({ type: 'number', minimum: 0, exclusiveMinimum: true });
  const document = {
    openapi: '3.0.3',
    info: { title: 'A', version: '1' },
    paths: {},
    components: { schemas: { schema } },
  };
  const result = await validate(document as never, { resolve: { external: false } });
  expect(result.valid || explainErrors(result)).toBe(true);
});

test('a schema is the caller’s to change', () => {
  schemaOf(User).properties.born.anyOf[0].format = 'changed';
  expect(schemaOf(User).properties.born.anyOf[0].format).toBe('date-time');
});
