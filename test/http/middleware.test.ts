import { defineFilter, defineSchema, From, Integer, Required, Trim, validateClass, ValidationError } from 'dtogate';
import type { RequestCheck, RequestRules } from 'dtogate/koa';
import { FRAMEWORKS } from './frameworks';

class User {
  @Required() @Trim() @From('full_name') name!: string;
  @Integer() age?: number;
}

const effects: unknown[] = [];
const Recorded = defineFilter({
  name: 'recorded',
  stage: 'after',
  filter: () => (value) => (effects.push(value), value),
});

beforeEach(() => void (effects.length = 0));

describe.each(FRAMEWORKS)('on $name', ({ start, validate, isKoa }) => {
  const route = (rules: RequestRules, options?: Parameters<typeof validate>[1]) =>
    start({ routes: [['POST /:id', [validate(rules, options)]]] });

  test('classes and rule objects give the results, and the body is replaced', async () => {
    const send = await route({
      params: { id: 'integer' },
      query: { 'tags.*': 'integer' },
      headers: { 'X-Version': 'required|integer' },
      cookies: { dark: 'boolean' },
      body: User,
    });
    const headers = { 'x-version': '2', cookie: 'dark=1' };
    const { body } = await send('POST /5?tags=1', { headers, json: { full_name: ' Ann ', admin: true } });
    expect(body.body).toEqual({ name: 'Ann' });
    expect(body.validated).toEqual({
      params: { id: 5 },
      query: { tags: [1] },
      headers: { 'X-Version': 2 },
      cookies: { dark: true },
      body: { name: 'Ann' },
    });
    expect(await send('POST /x?tags=y', { json: {} })).toMatchObject({
      status: 422,
      errors: ['params id:integer', 'query tags.0:integer', 'headers X-Version:required', 'body full_name:required'],
    });
  });

  test('a body may be a list', async () => {
    const send = await route({ body: [{ qty: 'required|integer' }] });
    expect((await send('POST /1', { json: [{ qty: 1 }, {}] })).errors).toEqual(['body 1.qty:required']);
  });

  test("a rule's status and code reach the response", async () => {
    const send = await route({
      query: { page: 'integer' },
      headers: { token: { required: true, status: 401, code: 'E_TOKEN' } },
    });
    const { status, body } = await send('POST /1?page=x');
    expect([status, body.status, body.errors[1].code]).toEqual([401, 401, 'E_TOKEN']);
  });

  test('options reach all parts, or one; partial leaves the headers required', async () => {
    const rules = {
      body: User,
      query: { page: 'integer' },
      headers: { token: 'required' },
      options: { status: 409, messages: { integer: 'whole' } },
    };
    const send = await route(rules, {
      partial: true,
      status: 400,
      messages: { required: 'missing' },
      body: { coerce: true },
      query: { unknownKeys: 'reject' },
    });
    const { status, body, errors } = await send('POST /1?page=x&other=1', { json: { age: '5', other: 1 } });
    expect([status, errors]).toEqual([400, ['query page:integer', 'query other:unknownKey', 'headers token:required']]);
    expect([body.errors[0].message, body.errors[2].message]).toEqual(['whole', 'missing']);
  });

  test('bail gives one error for the whole request', async () => {
    const send = await route({ params: { id: 'integer' }, body: User }, { bail: true });
    expect((await send('POST /x')).errors).toEqual(['params id:integer']);
  });

  test('a second check starts from the body that was sent', async () => {
    const middleware = [
      validate({ body: User, query: { page: 'integer' } }),
      validate({ body: { full_name: 'required', note: 'required' } }),
    ];
    const send = await start({ routes: [['POST /', middleware]] });
    const { body } = await send('POST /?page=1', { json: { full_name: 'Ann', note: 'hi' } });
    expect(body.validated).toEqual({ query: { page: 1 }, body: { full_name: 'Ann', note: 'hi' } });
  });

  describe('onError', () => {
    test("'throw' goes to the app's handler, with no stack to send", async () => {
      const send = await route({ body: User }, { onError: 'throw' });
      const { status, body } = await send('POST /1');
      expect([status, body.caught]).toEqual([422, 'ValidationError']);
      expect(body.stack).not.toContain('\n');
    });

    test("'collect' runs the handler with the errors and the body as it was sent", async () => {
      const send = await route({ body: User }, { onError: 'collect' });
      const { body } = await send('POST /1', { json: { age: 1 } });
      expect(body).toMatchObject({ validationErrors: [{ rule: 'required' }], body: { age: 1 } });
      expect(body.validated).toEqual({});
      expect((await send('POST /1', { json: { full_name: 'a' } })).body.validationErrors).toBeUndefined();
    });

    test('a function answers, and its failure goes to the app', async () => {
      const onError = async (error: ValidationError, first: any, res: any) => {
        if (first.query.fail) throw new TypeError('oops');
        if (isKoa) Object.assign(first, { status: 400, body: error.byField() });
        else res.status(400).json(error.byField());
      };
      const send = await route({ body: User }, { onError });
      expect(await send('POST /1')).toMatchObject({ status: 400, body: { full_name: ['full_name is required'] } });
      expect(await send('POST /1?fail=1')).toMatchObject({ status: 500, body: { caught: 'TypeError' } });
    });
  });

  describe('anywhere', () => {
    const anywhere = {
      id: 'required|integer',
      Token: 'required|minLength:3',
      'tags.*': 'integer',
      again: 'same:Token',
    };

    test('a field may come in any part', async () => {
      const send = await route({ anywhere });
      for (const [query, sent] of [
        ['&Token=abc', {}],
        ['', { headers: { token: 'abc' } }],
        ['', { json: { Token: 'abc' } }],
      ] as const) {
        const { body } = await send(`POST /5?tags[]=1&again=abc${query}`, sent);
        expect(body.validated).toEqual({ anywhere: { id: 5, Token: 'abc', tags: [1], again: 'abc' } });
      }
      expect((await send('POST /5')).errors).toEqual(['- Token:required']);
    });

    test('every copy is checked, and the params win', async () => {
      const send = await route({ anywhere });
      const { errors } = await send('POST /5?Token=a&id=x', { headers: { token: 'b' }, json: { Token: 'abc' } });
      expect(errors).toEqual(['query id:integer', 'query Token:minLength', 'headers Token:minLength']);
      expect((await send('POST /5?id=6', { json: { id: 7, Token: 'abc' } })).body.validated.anywhere.id).toBe(5);
      expect((await send('POST /5?Token=abc', { type: 'text/csv', body: 'Token' })).errors).toEqual([
        'body :contentType',
      ]);
    });

    test('bracket keys count towards the limits', async () => {
      const send = await route({ anywhere, options: { limits: { maxNodes: 8 } } });
      expect((await send('POST /5?Token=abc&a[b][c][d][e]=1')).errors).toEqual(['query :maxNodes']);
    });

    test('its fields are no unknown keys to another part', async () => {
      const send = await route({ anywhere, body: defineSchema({ name: 'string' }, { unknownKeys: 'reject' }) });
      expect((await send('POST /5', { json: { Token: 'abc', name: 'a', other: 1 } })).errors).toEqual([
        'body other:unknownKey',
      ]);
    });
  });

  describe('check', () => {
    test('it sees clean parts, only if they are valid, and before any after-filter', async () => {
      const check: RequestCheck = async ({ body, query }, { params }) =>
        (body as { from: number }).from < Number(query.to) || `from is too late for ${params.id}`;
      const send = await route({ body: { from: ['required|integer', Recorded()] }, check });
      expect((await send('POST /1?to=3')).errors).toEqual(['body from:required']);
      const { status, body } = await send('POST /1?to=3', { form: 'from=4' });
      expect([status, body.errors]).toEqual([
        422,
        [{ field: '', path: [], rule: 'requestCheck', message: 'from is too late for 1' }],
      ]);
      expect(effects).toEqual([]);
      expect((await send('POST /1?to=5', { form: 'from=4' })).status).toBe(200);
      expect(effects).toEqual([4]);
    });

    test.each<[string, any, number]>([
      ['false', () => false, 422],
      ['nothing', () => undefined, 422],
      ['a truthy value', () => 1, 422],
      ['a ValidationError', () => validateClass(User, {}, { status: 409 }), 409],
      ['another error', () => Promise.reject(new Error('down')), 500],
      ['a rejection with no reason', () => Promise.reject(), 500],
      ["a rejection with 'route'", () => Promise.reject('route'), 500],
    ])('%s does not pass', async (_, check, status) => {
      expect((await (await route({ check }))('POST /1')).status).toBe(status);
    });

    test('a body that nobody read refuses the request only if the check looks at it', async () => {
      const send = await route({ check: (parts) => !parts.query.look || parts.body !== null });
      const sent = { type: 'text/csv', body: 'a,b', chunked: true };
      expect((await send('POST /1', sent)).status).toBe(200);
      expect((await send('POST /1?look=1', sent)).status).toBe(415);
    });
  });

  test.each<[any, any, RegExp]>([
    [User, undefined, /rules by part/],
    [{ bdoy: User }, undefined, /did you mean "body"/],
    [{ email: 'required' }, undefined, /a field goes under its part/],
    [{ body: undefined }, undefined, /imported in a cycle/],
    [{ query: [User] }, undefined, /only a body can be a list/],
    [{ body: { email: 'emial' } }, undefined, /body\.email.*"email"/],
    [{ check: undefined }, undefined, /must be a function/],
    [{ body: User }, { onError: 'ignore' }, /onError/],
    [{ body: User }, { body: { partail: true } }, /options\.body.*"partial"/],
  ])('%p with %p is refused at start-up', (rules, options, message) => {
    expect(() => validate(rules, options)).toThrow(message);
  });
});
