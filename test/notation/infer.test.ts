import {
  defineSchema,
  Each,
  Email,
  Integer,
  IsString,
  Required,
  tryValidateValue,
  tryValidateValueSync,
  validateValue,
  validateClassSync,
  validateValueSync,
  type FieldRules,
  type InferSchema,
  type InferValue,
  type SchemaFields,
} from 'dtogate';

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Scalar = string | number | boolean;

/** Compiles only if the two types are the same. `tsc -p test` is what runs these. */
function same<A, B>(..._proof: Equal<A, B> extends true ? [] : [differs: { got: A; wanted: B }]): void {}

class Address {
  @Required() @IsString() zip!: string;
}

same<InferValue<'required|string'>, string>();
same<InferValue<' Required | DIGITS_between : 4 , 6 '>, string | number>();
same<InferValue<'integer|min:1'>, number | undefined>();
same<InferValue<'required|nullable|date'>, Date | null>();
same<InferValue<'boolean|default:true'>, boolean>();
same<InferValue<'required|bigint'>, bigint>();
same<InferValue<'required'>, Scalar>();
same<InferValue<'required|any'>, unknown>();
same<InferValue<'required|myOwnRule'>, unknown>();
same<InferValue<'required|string|myOwnRule'>, string>();
same<InferValue<'required|array'>, Scalar[]>();
same<InferValue<'required|object'>, Record<string, unknown>>();
same<InferValue<'required|in:new, paid'>, 'new' | 'paid'>();
same<InferValue<'required|integer|in:1,2'>, 1 | 2>();
same<InferValue<'required|in:1,a'>, '1' | 1 | 'a'>();
same<InferValue<'required|string|in:"a,b",c'>, string>();
same<InferValue<'required|exclude_if:a,1|string'>, string | undefined>();
same<InferValue<'required_if:a,1|string'>, string | undefined>();
same<InferValue<'regex:/^(a|required|b)$/'>, string | undefined>();
same<InferValue<'regex:^(a|nullable|b)$|required'>, string>();
same<InferValue<'string|not_in:"a|required|b"'>, string | undefined>();
same<InferValue<'required|integer|toJson'>, string>();
same<InferValue<{ required: true; in: readonly ['a', 'b'] }>, 'a' | 'b'>();
same<InferValue<{ required: false; string: true }>, string | undefined>();
same<InferValue<{ required: { groups: ['a'] }; string: true }>, string | undefined>();
same<InferValue<{ rules: 'required|email'; message: 'no' }>, string>();
same<InferValue<{ required: true; each: 'integer|nullable' }>, (number | null)[]>();
same<InferValue<{ required: true; dictionary: 'date' }>, Record<string, Date>>();
same<InferValue<{ required: true; tuple: ['string', 'integer'] }>, [string, number]>();
same<InferValue<{ required: true; anyOf: ['email', 'integer'] }>, string | number>();
same<InferValue<{ required: true; nested: { a: 'required|string' } }>, { a: string }>();
same<
  InferValue<{ required: true; union: ['kind', { a: { x: 'integer' }; b: typeof Address }] }>,
  { kind: 'a'; x?: number } | { kind: 'b'; zip: string }
>();
same<InferValue<string>, unknown>();
same<InferValue<FieldRules>, unknown>();

same<InferSchema<SchemaFields>, Record<string, unknown>>();
same<InferSchema<{ a: string }>, { a?: unknown }>();
same<InferSchema<{ 'a.b.c': 'required|string'; 'a.d': 'date' }>, { a: { b: { c: string }; d?: Date } }>();
same<InferSchema<{ a: 'nullable|array'; 'a.b': 'required|string' }>, { a?: { b: string } | null }>();
same<InferSchema<{ 'a.b': 'string|default:x' }>, { a?: { b: string } }>();
same<InferSchema<{ 'lines.*.qty': 'required|integer' }>, { lines?: { qty: number }[] }>();
same<InferSchema<{ 'grid.*.*': 'number'; grid: 'required' }>, { grid: number[][] }>();
same<InferSchema<{ prices: 'object'; 'prices.*': 'number' }>, { prices?: Record<string, number> }>();
same<InferSchema<{ 'row.0': 'required|date'; 'row.*': 'string' }>, { row: (Date | string)[] }>();
same<InferSchema<{ 'v1\\.0': 'required|string' }>, { 'v1.0': string }>();

test('a schema has the type of its literal rules', () => {
  const Post = defineSchema({ name: 'required|string', 'tags.*': 'integer' });
  const post = validateClassSync(Post, { name: 'a', tags: [1] });
  same<typeof post, { name: string; tags?: number[] }>();
  expect(post).toEqual({ name: 'a', tags: [1] });
});

test('classes, decorators, patterns and filters add to the type', () => {
  const Order = defineSchema(
    {
      home: ['required', Address],
      others: [Address],
      email: ['required', Email()],
      ids: Each(Integer()),
      code: /^a/,
      age: 'required',
      secret: 'required|integer',
    },
    { filters: { before: { age: 'trim|integer' }, after: { secret: 'json' } } },
  );
  const order = validateClassSync(Order, { home: { zip: '1' }, email: 'a@example.com', age: ' 7', secret: 1 });
  same<
    typeof order,
    { home: Address; others?: Address[]; email: string; ids?: number[]; code?: string; age: number; secret: string }
  >();
  expect([order.age, order.secret]).toEqual([7, '1']);
});

test('a schema can be extended, and a bare value has its type', () => {
  class User extends defineSchema({ name: 'required|string' }) {
    greet(): string {
      return `Hello, ${this.name.toUpperCase()}`;
    }
  }
  expect(validateClassSync(User, { name: 'a' }).greet()).toBe('Hello, A');
  const id = validateValueSync('7', 'required|integer', { coerce: true });
  const result = tryValidateValueSync('a', { required: true, in: ['a', 'b'] });
  same<typeof id, number>();
  same<Extract<typeof result, { valid: true }>['value'], 'a' | 'b'>();
  expect([id, result]).toEqual([7, { valid: true, value: 'a' }]);
});

test('the calls keep their types within a generic callback', async () => {
  const run = <Result>(make: () => Result): Result => make();
  const list = run(() => validateValueSync([1], { required: true, each: 'integer' }));
  const text = await run(() => validateValue('a', 'required|string'));
  const results = [run(() => tryValidateValueSync(1, 'integer')), await run(() => tryValidateValue(1, 'integer'))];
  const Schema = run(() => defineSchema({ a: 'required|date' }));
  same<typeof list, number[]>();
  same<typeof text, string>();
  same<InstanceType<typeof Schema>, { a: Date }>();
  expect(validateClassSync(Schema, { a: '2024-01-31' }).a.getUTCDate()).toBe(31);
  expect([list, text, results.map(({ valid }) => valid)]).toEqual([[1], 'a', [true, true]]);
});
