import { sValidator } from '@hono/standard-validator';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { Custom, DefinitionError, Email, From, Integer, IsDate, Min, Required, standardSchema, Trim } from 'dtogate';
import { toJsonSchema } from 'dtogate/openapi';
import { Hono } from 'hono';

class SignUp {
  @Required() @Trim() @Email() email!: string;
  @Integer() @Min(1) seats: number = 1;
  @IsDate() start?: Date;
  get domain(): string {
    return this.email.split('@')[1];
  }
  greet(): string {
    return `Hello, ${this.email}`;
  }
}
class Handle {
  @From('user_name') @Custom(async (name, { context }) => name !== context, { async: true }) name?: string;
}

const email = 'ann@example.com';

test('answers at once for a class without async rules', () => {
  const { version, vendor, validate } = standardSchema(SignUp)['~standard'];
  expect([version, vendor]).toEqual([1, 'dtogate']);
  expect(validate({ email: ` ${email}` })).toStrictEqual({
    value: Object.assign(Object.create(SignUp.prototype), { email, seats: 1 }),
  });
  expect(standardSchema([SignUp])['~standard'].validate([{ email }, {}])).toMatchObject({
    issues: [{ path: [1, 'email'], message: '1.email is required', rule: 'required' }],
  });
});

test('answers with a promise for one with them, and takes options for one call', async () => {
  const { validate } = standardSchema(Handle, { context: 'root' })['~standard'];
  await expect(validate({ user_name: 'root' })).resolves.toMatchObject({ issues: [{ path: ['user_name'] }] });
  await expect(validate({ user_name: 'root' }, { libraryOptions: { context: 'ann' } })).resolves.toEqual({
    value: { name: 'root' },
  });
});

test('gives the JSON Schema of what it takes, and throws for an unknown target', () => {
  const { input, output } = standardSchema(SignUp, { partial: true, locale: 'en' })['~standard'].jsonSchema;
  expect(input({ target: 'draft-07' })).toEqual(toJsonSchema(SignUp, { target: 'draft-07', partial: true }));
  expect(output({ target: 'openapi-3.0', libraryOptions: { partial: false } }).required).toEqual(['email', 'seats']);
  expect(() => input({ target: 'draft-04' })).toThrow(DefinitionError);
});

test('refuses a class without rules and a misspelt option at once', () => {
  expect(() => standardSchema(class Bare {})).toThrow(/Bare has no rules/);
  expect(() => standardSchema(SignUp, { partail: true } as object)).toThrow(/partial/);
});

test('has the types of the specification', async () => {
  const schema = standardSchema(SignUp);
  const asSpecified: StandardSchemaV1<unknown, SignUp> & StandardJSONSchemaV1<unknown, SignUp> = schema;
  type Input = StandardSchemaV1.InferInput<typeof schema>;
  const good: Input = { email, start: '2024-01-31' };
  // @ts-expect-error `seats` is a number.
  const wrongType: Input = { email, seats: 'two' };
  // @ts-expect-error A method is no input.
  const method: Input = { greet: () => '' };
  const renamed = standardSchema<typeof Handle, { user_name: string }>(Handle);
  const sent: StandardSchemaV1.InferInput<typeof renamed> = { user_name: 'ann' };
  const list = standardSchema([SignUp]);

  const isValid = (input: unknown) => 'value' in asSpecified['~standard'].validate(input);
  expect([good, wrongType, method].map(isValid)).toEqual([true, false, false]);
  const { value } = list['~standard'].validate([good]) as StandardSchemaV1.SuccessResult<
    StandardSchemaV1.InferOutput<typeof list>
  >;
  expect(value[0].greet()).toBe(`Hello, ${email}`);
  await expect(renamed['~standard'].validate(sent)).resolves.toEqual({ value: { name: 'ann' } });
});

describe('Hono', () => {
  const app = new Hono()
    .post('/', sValidator('json', standardSchema(SignUp)), (c) => c.text(c.req.valid('json').greet()))
    .get('/', sValidator('query', standardSchema(SignUp, { coerce: true })), (c) =>
      c.json(c.req.valid('query').seats + 1),
    );
  const post = (body: object) =>
    app.request('/', { method: 'POST', body: JSON.stringify(body), headers: { 'content-type': 'application/json' } });

  test('gets an instance from JSON and from a query', async () => {
    expect(await (await post({ email })).text()).toBe(`Hello, ${email}`);
    expect(await (await app.request(`/?email=${email}&seats=2`)).json()).toBe(3);
  });

  test('sends the issues', async () => {
    const response = await post({ email, seats: 0 });
    expect([response.status, await response.json()]).toMatchObject([
      400,
      { error: [{ path: ['seats'], rule: 'min' }] },
    ]);
  });
});

describe('tRPC', () => {
  const t = initTRPC.create();
  const router = t.router({
    signUp: t.procedure.input(standardSchema(SignUp)).mutation(({ input }) => input.domain),
    handle: t.procedure.input(standardSchema(Handle, { context: 'root' })).query(({ input }) => input.name),
  });

  test('gets an instance, with typed calls', async () => {
    const caller = t.createCallerFactory(router)({});
    expect(await caller.signUp({ email })).toBe('example.com');
    // @ts-expect-error `email` is a string.
    await expect(caller.signUp({ email: 5 })).rejects.toMatchObject({
      code: 'BAD_REQUEST',
      cause: { issues: [{ path: ['email'] }] },
    });
  });

  test('waits for async rules', async () => {
    const ask = (name: string) => {
      const req = new Request(`http://localhost/handle?input=${JSON.stringify({ user_name: name })}`);
      return fetchRequestHandler({ endpoint: '', req, router });
    };
    expect(await (await ask('ann')).json()).toEqual({ result: { data: 'ann' } });
    expect((await ask('root')).status).toBe(400);
  });
});
