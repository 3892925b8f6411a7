import { Required } from 'dtogate';
import type { RouteTable } from 'dtogate/koa';
import fc from 'fast-check';
import { FRAMEWORKS, type App, type TestRoute } from './frameworks';

class User {
  @Required() name!: string;
}

const TOKEN = { headers: { token: 'required' } };

const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => undefined);

test('a table in a Koa router with a prefix warns once that the router can skip it', async () => {
  const [{ start, validateRoutes }] = FRAMEWORKS;
  const send = await start({ mounts: ['/api'], within: [validateRoutes({ 'GET /a': TOKEN })], routes: [['GET /a']] });
  for (const path of ['/api/a', '/API/a']) expect((await send(`GET ${path}`)).status).toBe(422);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('on the app, with the option "prefix"')]]);
});

describe.each(FRAMEWORKS)('on $name', ({ start, validateRoutes }) => {
  const app = (table: RouteTable, lines: string[], options?: Parameters<typeof validateRoutes>[1]) =>
    start({ before: [validateRoutes(table, options)], routes: lines.map((line) => [line]) });

  test('a route is checked by its parts, its function, or not at all', async () => {
    const send = await app(
      {
        'PUT /users/:id': { params: { id: 'integer' }, body: User },
        'ALL /reports/:year': (_parts, { params }) => params.year === '2024' || 'no such year',
        'GET /open': null,
      },
      ['PUT /users/:other', 'ALL /reports/:year', 'GET /open', 'POST /users/:id'],
    );
    expect((await send('PUT /users/x')).errors).toEqual(['params id:integer', 'body name:required']);
    expect((await send('PUT /users/%35', { json: { name: 'a', more: 1 } })).body.validated).toEqual({
      params: { id: 5 },
      body: { name: 'a' },
    });
    expect((await send('DELETE /reports/1999')).body.errors[0].message).toBe('no such year');
    for (const line of ['GET /reports/2024', 'GET /open', 'POST /users/x']) expect((await send(line)).status).toBe(200);
  });

  test('a wildcard at the end also stands for nothing, as in Express 4', async () => {
    const send = await app({ 'GET /files/*rest': { params: { rest: 'required' } } }, ['GET /files']);
    expect((await send('GET /files/')).errors).toEqual(['params rest:required']);
    expect((await send('GET /files')).status).toBe(200);
  });

  test('a param is decoded once, and a wildcard is one text', async () => {
    const send = await app({ 'GET /café/:name/*rest': { params: { name: 'string', rest: 'string' } } }, [
      'GET /:a/:b/:c/:d',
    ]);
    expect((await send('GET /caf%C3%A9/%2541%2F/a/b')).body.validated.params).toEqual({ name: '%41/', rest: 'a/b' });
    expect((await send('GET /caf%c3%a9/%E9/a/b')).errors).toEqual(['params name:encoding']);
  });

  test('routes share and extend named fields', async () => {
    const send = await app(
      {
        fields: {
          name: 'required|trim|maxLength:3',
          code: 'regex:/^(a|@name|b)$/',
          'address.zip': 'required|digits:5',
          'user.name': '@name',
          'user.home': '@address',
        },
        'POST /a': { body: '@user' },
        'POST /b': {
          body: {
            'home.zip': 'digits:4',
            $extends: '@user',
            name: 'optional|maxLength:5',
            code: ['@code', { required: true }],
          },
        },
        'POST /c': { body: ['@address'], query: { nick: 'optional | @name' } },
      },
      ['POST /a', 'POST /b', 'POST /c'],
    );
    const json = { name: ' Anna ', home: { zip: '1234' }, code: '@name' };
    expect((await send('POST /a', { json })).errors).toEqual(['body name:maxLength', 'body home.zip:digits']);
    expect((await send('POST /b', { json })).body.body).toEqual({ ...json, name: 'Anna' });
    expect((await send('POST /b', { json: { home: {} } })).errors).toEqual([
      'body home.zip:required',
      'body code:required',
    ]);
    expect((await send('POST /c', { json: [{}] })).errors).toEqual(['body 0.zip:required']);
    expect((await send('POST /c?nick=long', { json: [] })).errors).toEqual(['query nick:maxLength']);
  });

  test("a route's options win over the call's, and those over the table's", async () => {
    const table: RouteTable = {
      options: { status: 409, unknownKeys: 'reject', messages: { required: 'missing' } },
      'POST /a/:id/:other': { params: { id: 'integer' }, body: User },
      'POST /b': { body: User, options: { status: 403, unknownKeys: 'keep', messages: { string: 'text' } } },
    };
    const send = await app(table, [], { status: 400 });
    expect(await send('POST /a/1/2', { json: { name: 'a', x: 1 } })).toMatchObject({
      status: 400,
      errors: ['body x:unknownKey'],
    });
    expect((await send('POST /b', { json: { x: 1 } })).body).toMatchObject({
      status: 403,
      errors: [{ message: 'missing' }],
    });
  });

  test('unlisted routes can be rejected, and excluded ones are left alone', async () => {
    const exclude = ['/health', 'GET /docs/*rest', /^\/up/g, { regex: '\\.png$' }];
    const send = await app(
      { options: { unlisted: 'reject', onError: 'collect' }, 'GET /upload': TOKEN },
      ['ALL /:a', 'ALL /:a/:b'],
      { exclude },
    );
    for (const line of ['POST /health', 'GET /health/', 'HEAD /docs/a', 'GET /upload', 'GET /upload', 'GET /a.png']) {
      const { status, body } = await send(line);
      expect([line, status, body?.validationErrors]).toEqual([line, 200, undefined]);
    }
    for (const line of ['GET /other', 'POST /docs/a', 'GET /HEALTH', 'GET /other?a.png']) {
      expect(await send(line)).toMatchObject({ status: 404, errors: ['- :unlistedRoute'] });
    }
  });

  test('every matching route applies, each with its own params', async () => {
    const send = await app(
      {
        'ALL /*rest': { ...TOKEN, body: { csrf: 'required', name: 'uppercase' } },
        'POST /users/:id': { params: { id: 'integer' }, body: User, ...TOKEN, options: { onError: 'collect' } },
      },
      ['POST /users/:id'],
    );
    expect((await send('POST /users/x')).errors).toEqual([
      'params id:integer',
      'body name:required',
      'headers token:required',
      'body csrf:required',
    ]);
    const { body } = await send('POST /users/1', { headers: { token: 't' }, json: { name: 'A', csrf: 'c' } });
    expect(body.validated).toEqual({ params: { id: 1 }, headers: { token: 't' }, body: { name: 'A', csrf: 'c' } });
  });

  test('a route overrides another only in its exact spelling', async () => {
    const send = await start({
      before: [
        validateRoutes({
          'GET /users/:id': { params: { id: 'integer' } },
          'GET /users/me': { overrides: ['GET /users/:id'] },
        }),
      ],
      routes: [['GET /users/me'], ['GET /users/:id']],
      router: { sensitive: true },
    });
    expect((await send('GET /users/me')).status).toBe(200);
    for (const path of ['/users/ME', '/users/%6De'])
      expect((await send(`GET ${path}`)).errors).toEqual(['params id:integer']);
  });

  test('routes that override each other leave one check', async () => {
    const send = await app(
      { 'GET /:a/x': { ...TOKEN, overrides: ['GET /x/:b'] }, 'GET /x/:b': { ...TOKEN, overrides: ['GET /:a/x'] } },
      ['GET /x/x'],
    );
    expect((await send('GET /x/x')).status).toBe(422);
  });

  test('a mount prefix is not taken for a param', async () => {
    const table = { 'GET /': null, 'GET /:id': { params: { id: 'integer' } } };
    const send = await start({ mounts: ['/api'], within: [validateRoutes(table)], routes: [['GET /'], ['GET /:id']] });
    expect([(await send('GET /api')).status, (await send('GET /api/x')).status]).toEqual([200, 422]);
  });

  describe('no request escapes', () => {
    const PATHS = ['/', '/users', '/users/:id', '/users/:id/caf%C3%A9', '/files/:name.:ext'];
    const tableAt = (prefix: string): RouteTable =>
      Object.fromEntries(PATHS.map((path) => [`GET ${prefix}${path}`, TOKEN]));
    const mounts = ['/api', '/v1'];
    const routes = PATHS.map((path): TestRoute => [`GET ${path}`]);

    const segment = (text: string) =>
      fc.oneof(
        { weight: 5, arbitrary: fc.constant(`/${text}`) },
        fc.constantFrom(
          `/${text.toUpperCase()}`,
          `/${text.toLowerCase()}`,
          `//${text}`,
          `\\${text}`,
          `/./${text}`,
          `/%${text.charCodeAt(0).toString(16)}${text.slice(1)}`,
        ),
      );
    const target = fc
      .constantFrom(
        [],
        ['users'],
        ['users', '5'],
        ['users', 'a%2Fb'],
        ['users', '%25'],
        ['users', '%E9'],
        ['users', '5', 'caf%C3%A9'],
        ['files', 'a.b.c'],
        ['files', 'a%2E.b'],
      )
      .chain((tail) =>
        fc.tuple(
          fc.constantFrom('GET ', 'GET ', 'HEAD ', 'GET http://example.com'),
          ...['api', 'v1', ...tail].map(segment),
          fc.constantFrom('', '', '/', '//', '?a=/b', '/?', '#x', ';a'),
        ),
      )
      .map((pieces) => pieces.join(''));

    test.each<[string, () => Partial<App>]>([
      ['at the top, with whole paths', () => ({ before: [validateRoutes(tableAt('/api/v1'))] })],
      ['at the top, with a prefix', () => ({ before: [validateRoutes(tableAt(''), { prefix: '/api/v1/' })] })],
      ['mounted, with whole paths', () => ({ within: [validateRoutes(tableAt('/api/v1'))] })],
      ['mounted, with paths from between', () => ({ within: [validateRoutes(tableAt('/v1'))] })],
      ['mounted, with its own paths', () => ({ within: [validateRoutes(tableAt(''))] })],
      ['on each route', () => ({ routes: routes.map(([line]) => [line, [validateRoutes(tableAt(''))]]) })],
    ])('a table %s', async (_, place) => {
      const send = await start({ routes, mounts, ...place() });
      expect((await send('GET /api/v1/users/5', { headers: { token: 't' } })).status).toBe(200);
      const statuses: number[] = [];
      for (const line of new Set(fc.sample(target, { seed: 4, numRuns: 120 }))) {
        const { status } = await send(line);
        expect([line, status]).not.toEqual([line, 200]);
        statuses.push(status);
      }
      expect(statuses.filter((status) => status === 422).length).toBeGreaterThan(15);
    });
  });
});
