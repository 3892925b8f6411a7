import * as d from 'dtogate';
import { buildOpenApi, toJsonSchema } from 'dtogate/openapi';
import { DtoGenerator } from '../json-schema/generated-dtos';
import { classWith } from '../support';
import { Order } from './shop';
import { filledIn } from './swagger-ui';
import { expectValid } from './valid';

const info = { title: 'Examples', version: '1.0.0' };
const documentOf = (body: any, more = {}): any => buildOpenApi({ info, routes: { 'POST /': { body } }, ...more });

/** Sends what Swagger UI fills in through the validator, and gives it. */
async function tryItOut(dto: any): Promise<any> {
  const document = documentOf(dto);
  const sample = filledIn(document.paths['/'].post.requestBody.content['application/json'].schema, document);
  const result = await d.tryValidateClass(dto, sample);
  expect({ sample, errors: result.valid ? [] : result.errors.map(({ message }) => message) }).toEqual({
    sample,
    errors: [],
  });
  return sample;
}

const FIELDS = String.raw`
  string string|min:20 string|max:3 string|size:2 integer integer|min:0 integer|max:-3 integer|between:5,9 number|positive
  number|negative integer|positive|multipleOf:7|min:20 number|multipleOf:0.25|min:1.1 number|decimal:2 string|decimal:2
  string|numeric string|numeric|min:10 number|latitude string|longitude integer|port string|digits:6 integer|digits:4
  string|digitsBetween:3,5 integer|minDigits:3 number|between:0.1,0.2 integer|notIn:0,1 string|notIn:string in:a,b
  in:a,b|notEquals:a equals:x accepted declined boolean boolean|declined alpha alphaNumeric|min:12 alphaDash ascii
  lowercase uppercase uppercase|size:3 contains:a,b containsAny:x,y startsWith:sk_|min:20 endsWith:.pdf notContains:str
  startsWith:a|endsWith:z|contains:m regex:/^[A-Z]{3}-\d{4}$/ regex:/^[a-f]+$/i|min:8 regex:/^(?=.*\d)(?=.*[A-Z]).{8,}$/
  regex:/^\+?[1-9]\d{7,14}$/ password password:20 password:12,digits=3,symbols=2 password|max:10 email email|max:10
  email|endsWith:@shop.example.com url url:ftp url|startsWith:https:// ip ip:6 cidr cidr:6 hostname macAddress uuid uuid:7
  ulid mongoId json jwt base64 base64:urlSafe hex hex|size:32 hexColor slug semver mimeType phone phone:international
  phone:locale=en-GB phone:locale=de-DE imei creditCard iban bic isbn isbn:10 ean postalCode postalCode:US postalCode:GB
  postalCode:NL postalCode:CA countryCode currencyCode locale date dateString date|after:today date|before:today
  date|after:2030-05-01|before:2030-06-01 date|dateEquals:2001-02-03 date|dateFormat:DD/MM/YYYY
  string|dateFormat:YYYY-MM-DD|after:now string|dateFormat:X date|dateFormat:YYYY-MM-DDTHH:mmZ time time:seconds=true
  timezone array object nullable|iban nullable|integer|min:3`;

test.each(FIELDS.trim().split(/\s+/))('what Swagger UI fills in passes %s', async (rules) => {
  expect(await tryItOut(d.defineSchema({ field: `required|${rules}` }))).toHaveProperty('field');
});

test.each<[string, Record<string, string>]>([
  ['a confirmation', { password: 'required|password|confirmed' }],
  ['a declared confirmation', { pin: 'required|string|digits:4|confirmed', pin_confirmation: 'required|string' }],
  [
    'the same and another',
    { again: 'required|string|same:mail', mail: 'required|email', other: 'required|email|different:mail' },
  ],
  ['a range', { to: 'required|integer|gt:from', from: 'required|integer|min:10' }],
  ['a period', { start: 'required|date|after:today', end: 'required|date|after:start' }],
  ['a member of a list', { 'all.*': 'slug', one: 'required|string|inArray:all' }],
  [
    'fields that rule each other out',
    { a: 'string|prohibits:b', b: 'string', c: 'string|prohibitedIf:kind,x', kind: 'in:x,y' },
  ],
  ['a prohibited field', { id: 'prohibited', name: 'required|string' }],
  [
    'conditions',
    { kind: 'required|in:firm,person', vat: 'requiredIf:kind,firm|iban', age: 'excludeIf:kind,person|phone' },
  ],
  ['distinct items', { tags: 'required|array|min:3', 'tags.*': 'string|distinct' }],
  [
    'a list of objects',
    { lines: 'required|array|min:2', 'lines.*.code': 'required|ean', 'lines.*.id': 'integer|distinct' },
  ],
])('and passes with %s', async (_, fields) => {
  expect(Object.keys(await tryItOut(d.defineSchema(fields))).length).toBeGreaterThan(0);
});

test('and passes for unions, tuples, dictionaries, choices, filters and a class within itself', async () => {
  class Debit {
    @d.In(['other', 'debit']) kind!: string;
    @d.Required() @d.Iban() iban!: string;
  }
  class Category {
    @d.Required() @d.Trim() @d.ToUppercase() @d.CountryCode() country!: string;
    @d.Union('kind', { debit: Debit }) payment?: Debit;
    @d.Nullable() @d.Union('kind', { debit: Debit }) refund?: Debit | null;
    @d.Tuple([d.IsNumber(), d.Latitude()], d.Timezone()) place?: unknown[];
    @d.Dictionary(d.HexColor()) colours?: Record<string, string>;
    @d.AnyOf(d.Ulid(), d.Integer()) id?: unknown;
    @d.ToBigInt() @d.Min(5) big?: bigint;
    @d.IsDate() @d.Before(() => new Date('2005-01-01')) born?: Date;
    @d.Each(d.Nested(() => Category)) children?: Category[];
  }
  expect(Object.keys(await tryItOut(Category)).join(' ')).toBe('country payment refund place colours id big born');
  await expectValid(documentOf(Category));
  await tryItOut(Order);
});

test("an example of the app's own is kept, and its code is not run", async () => {
  const called = jest.fn(() => true);
  const Own = d.defineRule({ name: 'ownOfExamples', message: '-', test: () => called });
  const Dto = classWith(d.Describe({ example: 'GB82WEST12345698765432' }), d.Iban(), Own(), d.Custom(called));
  documentOf(Dto);
  documentOf(classWith(d.Iban(), Own(), d.Custom(called), d.Transform(called)));
  expect(called).not.toHaveBeenCalled();
  expect(await tryItOut(Dto)).toEqual({ field: 'GB82WEST12345698765432' });
});

test('examples change no name of a schema, and are not in toJsonSchema', () => {
  class Account {
    @d.Required() @d.Iban() iban!: string;
  }
  const { schemas } = documentOf(Account, { operations: { 'POST /': { returns: Account } } }).components;
  expect(Object.keys(schemas)).toEqual(['Account', 'ValidationError', 'FieldError']);
  expect(schemas.Account.properties.iban.examples).toHaveLength(1);
  expect(JSON.stringify(toJsonSchema(Account))).not.toContain('example');
});

test('a parameter that must be sent has an example, and a pattern that Swagger UI can live with', async () => {
  const query = { country: 'required|countryCode', slug: 'slug', name: 'alpha' };
  const document: any = buildOpenApi({ info, routes: { 'GET /': { query } } });
  await expectValid(document);
  const [country, slug, name] = document.paths['/'].get.parameters;
  expect([country.example, slug.example]).toEqual(['US', undefined]);
  expect([name.schema.pattern, name.schema.anyOf]).toEqual([undefined, [{ pattern: '^[\\p{L}\\p{M}]+$' }]]);
});

test('classes that all refer to each other get small examples', async () => {
  const classes: any[] = Array.from({ length: 12 }, () => classWith(d.Iban()));
  for (const owner of classes)
    classes.forEach((other, index) => d.Nested(() => other)(owner.prototype, `to${index}` as never));
  const { schemas } = documentOf(classes[0]).components;
  const examples = Object.values<any>(schemas).flatMap((schema) => schema.examples ?? []);
  expect(examples).toEqual(classes.map(() => ({ field: expect.stringMatching(/^DE/) })));
});

test('every generated class has a document, and for most the example passes', () => {
  let passed = 0;
  for (let seed = 0; seed < 50; seed++) {
    const { Dto } = new DtoGenerator(seed).dto();
    const document = documentOf(Dto);
    const sample = filledIn(document.paths['/'].post.requestBody.content['application/json'].schema, document);
    passed += Number(d.tryValidateClassSync(Dto, sample).valid);
  }
  // The generator also makes defaults that break their own rules, and bigints that Swagger UI rounds.
  expect(passed).toBeGreaterThan(46);
});
