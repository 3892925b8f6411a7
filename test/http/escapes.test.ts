import { validate, validateRoutes, type RouteTable } from 'dtogate/koa';
import fc from 'fast-check';
import Koa from 'koa';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { KOA_ROUTERS, STACKS, type Mounted } from './mounts';
import { serve } from './support';

jest.spyOn(process, 'emitWarning').mockImplementation(() => undefined);

const NAME = { body: { name: 'required' } };
const TOKEN = { headers: { token: 'required' } };
const [good, bad] = [{ json: { name: 'a' } }, { json: {} }];

describe.each(STACKS)('on $name', ({ start, takesParams }) => {
  const statuses = async (app: Mounted, ...lines: string[]) => {
    const send = await start(app);
    return Promise.all(lines.map(async (line) => (await send(line, bad)).status));
  };

  test.each<RouteTable>([{ 'POST /:tenant': null }, { 'ALL /*rest': null }, { 'POST /:tenant/*rest': null }])(
    'a whole path that starts with a param applies beside %j',
    async (other) => {
      for (const mount of takesParams ? ['/:tenant', '/:org', '/acme'] : ['/acme']) {
        const table = { ...other, 'POST /:tenant/users': NAME };
        const send = await start({ mounts: [mount], table, routes: ['POST /users'] });
        expect((await send('POST /acme/users', bad)).errors).toEqual(['body name:required']);
        expect((await send('POST /acme/users', good)).status).toBe(200);
      }
    },
  );

  test("a table's own paths do not take the mount for a param", async () => {
    const routes = ['GET /', 'GET /:id', 'GET /:id/edit', 'GET /:id/:part', 'GET /:id/:part/edit'];
    const table = Object.fromEntries(
      routes.map((line) => [line, line === 'GET /' ? null : { params: { id: 'integer' } }]),
    );
    const lines = ['', '/5', '/5/edit', '/5/a', '/5/a/edit', '/x'].map((path) => `GET /users${path}`);
    for (const mount of takesParams ? ['/users', '/:tenant'] : ['/users']) {
      expect(await statuses({ mounts: [mount], table, routes }, ...lines)).toEqual([200, 200, 200, 200, 200, 422]);
    }
  });

  test.each(['/health', /^\/health$/])('the exclusion %s is not the user of that name', async (exclude) => {
    const app = { mounts: ['/users'], options: { exclude }, routes: ['PUT /:name', 'GET /:name'] };
    const table = { 'PUT /users/:name': NAME, 'GET /*rest': TOKEN };
    expect(await statuses({ ...app, table }, 'PUT /users/health', 'GET /users/health')).toEqual([422, 422]);
  });

  test.each(['/health', '/api/health', /^\/api\/he/, /health$/])(
    'the exclusion %s holds under /api',
    async (exclude) => {
      const app = {
        mounts: ['/api'],
        options: { exclude, unlisted: 'reject' as const },
        routes: ['GET /health', 'GET /a'],
      };
      for (const key of ['ALL /*rest', 'GET /:id', 'GET /a', 'GET /api/a']) {
        const table = { [key]: TOKEN };
        expect(await statuses({ ...app, table }, 'GET /api/health', 'GET /api/a')).toEqual([200, 422]);
      }
    },
  );

  test('an exclusion or an override does not match by chance', async () => {
    const app = { mounts: ['/users'], routes: ['PUT /:name'] };
    for (const exclude of ['/:id/avatar', /^\/[^/]+\/avatar$/]) {
      expect(
        await statuses({ ...app, table: { 'PUT /:name': NAME }, options: { exclude } }, 'PUT /users/avatar'),
      ).toEqual([422]);
    }
    const table = { 'PUT /users/:name': null, 'ALL /*rest': TOKEN, 'PUT /login': { overrides: ['ALL /*rest'] } };
    expect(await statuses({ ...app, table }, 'PUT /users/login')).toEqual([422]);
  });

  test('a route that matches at two levels has both its params checked', async () => {
    const table = { 'GET /a/:x{/:y}': { params: { x: 'integer' } } };
    expect(await statuses({ mounts: ['/a'], table, routes: ['GET /:x/:y'] }, 'GET /a/a/5', 'GET /a/5/a')).toEqual([
      422, 200,
    ]);
  });

  if (!takesParams) return;

  test.each(['/public/*rest', /^\/public\//])(
    'a client cannot name its tenant after the exclusion %s',
    async (exclude) => {
      const app = {
        mounts: ['/:tenant'],
        table: { 'POST /users': NAME },
        options: { exclude },
        routes: ['POST /users'],
      };
      expect(await statuses(app, 'POST /public/users')).toEqual([422]);
    },
  );

  test("the mount's own route neither applies below it, nor makes a path there listed", async () => {
    const table = { 'POST /:tenant': TOKEN, 'POST /:tenant/users': null };
    const app = {
      mounts: ['/:tenant'],
      table,
      options: { unlisted: 'reject' as const },
      routes: ['POST /', 'POST /users', 'POST /secret'],
    };
    expect(await statuses(app, 'POST /acme', 'POST /acme/users', 'POST /acme/secret')).toEqual([422, 200, 404]);
  });
});

describe.each(STACKS)('whatever reaches a handler was checked, on $name', (stack) => {
  const { start, takesParams } = stack;
  const WORDS = ['users', 'health', 'api', 'acme', '5'];
  const MOUNTS = [['/api'], ['/users'], ['/api', '/users'], ['/:tenant'], ['/api', '/:tenant'], ['/:tenant', '/users']];
  // Text comes before params, as in an app whose every route can be reached.
  const PATHS = ['/', '/users', '/users/:id', '/:name', '/:name/users', '/:name/:id'];

  const setUp = fc.record({
    mounts: fc.constantFrom(...MOUNTS.filter((mounts) => takesParams || !mounts.join().includes(':'))),
    paths: fc.subarray(PATHS, { minLength: 2 }),
    method: fc.constantFrom('GET', 'POST', 'ALL'),
    /** How many of the mounts the table's paths start with. */
    depth: fc.nat(2),
    hasCatchAll: fc.boolean(),
    /** Whether `/health` is excluded, written from where the table is or from the top. */
    exclusion: fc.constantFrom('none', 'alike', 'top'),
    unlisted: fc.constantFrom('pass' as const, 'reject' as const),
  });
  const spelling = fc.oneof(
    { weight: 8, arbitrary: fc.constant((text: string) => `/${text}`) },
    fc.constantFrom(
      (text: string) => `/${text.toUpperCase()}`,
      (text: string) => `//${text}`,
      (text: string) => `/%${text.charCodeAt(0).toString(16)}${text.slice(1)}`,
      (text: string) => `/${text}%2Fusers`,
    ),
  );
  const request = fc.record({
    isHead: fc.boolean(),
    route: fc.nat(),
    segments: fc.array(fc.tuple(fc.constantFrom(...WORDS), spelling), { minLength: 4, maxLength: 4 }),
    end: fc.constantFrom('', '', '', '/', '//', '?a=/b', '#x'),
  });

  test('for any mounts, table and path', async () => {
    let handled = 0;
    const property = fc.asyncProperty(
      setUp,
      fc.array(request, { minLength: 12, maxLength: 12 }),
      async (app, requests) => {
        const { mounts, paths, method, depth, hasCatchAll, exclusion, unlisted } = app;
        const above = depth === 0 ? '' : mounts.slice(-depth).join('');
        const routes = paths.map((path) => `${method} ${path}`);
        const noting =
          (line: string) =>
          (_parts: unknown, { native, params }: any) =>
            (native.checks ??= []).push({ line, name: params.name, id: params.id }) > 0;
        const table: RouteTable = hasCatchAll ? { 'ALL /*rest': noting('ALL /*rest') } : {};
        paths.forEach((path, index) => (table[`${method} /${(above + path).slice(1)}`] = noting(routes[index])));
        const isWhole = above === mounts.join('');
        const exclude = exclusion === 'none' ? [] : exclusion === 'top' && isWhole ? ['/health'] : [`${above}/health`];

        const seen: { line: string; params: any; checks: any[] }[] = [];
        const onHandled = (line: string, { params, checks = [] }: any) => seen.push({ line, params, checks });
        const send = await start({ mounts, table, options: { exclude, unlisted }, routes, onHandled });
        const verb = method === 'ALL' ? 'PUT' : method;
        const segmentsOf = (path: string) => (mounts.join('') + path).split('/').filter((text) => text !== '');

        for (const { isHead, route, segments, end } of requests) {
          const target = segmentsOf(paths[route % paths.length])
            .map((text, index) => segments[index][1](text.startsWith(':') ? segments[index][0] : text))
            .join('');
          await send(`${isHead && method !== 'POST' ? 'HEAD' : verb} ${target}${end}`);
          const { line, params, checks } = seen.pop() ?? {};
          const isExcluded = exclude.some((path) =>
            new RegExp(`${isWhole ? '^' : ''}${path.replace(':tenant', '[^/]+')}$`, 'i').test(decodeURI(target)),
          );
          if (!line || (isExcluded && (above !== '' || params.name === 'health'))) continue;
          handled++;
          expect(checks).toContainEqual({ line, name: params.name, id: params.id });
          if (hasCatchAll) expect(checks).toContainEqual({ line: 'ALL /*rest' });
        }

        // A request that is nothing else as well gets its own route's check, and no other's.
        // Under `/users`, a table's `/users` can be read from either level, and applies in both.
        if (mounts.includes('/users') && paths.some((path) => path.startsWith('/users'))) return;
        for (const [index, path] of paths.entries()) {
          const target = segmentsOf(path).map((text) => `/${text.startsWith(':') ? '7' : text}`);
          if (path.startsWith('/users') && paths.some((other) => other.startsWith('/:name'))) continue;
          if (path === '/:name/users' && paths.includes('/:name/:id')) continue;
          expect((await send(`${verb} ${target.join('')}`)).status).toBe(200);
          const lines = new Set(seen.pop()?.checks.map(({ line }) => line));
          lines.delete('ALL /*rest');
          expect([...lines]).toEqual([routes[index]]);
        }
      },
    );
    await fc.assert(property, {
      seed: Number(process.env.FUZZ_SEED ?? 11) + STACKS.indexOf(stack),
      numRuns: Number(process.env.FUZZ_RUNS ?? 5),
      endOnFailure: true,
    });
    expect(handled).toBeGreaterThan(15);
  });
});

describe.each([13, 15] as const)('@koa/router %i', (version) => {
  const Router = KOA_ROUTERS[version]();
  const ok = (ctx: any) => (ctx.body = 'ok');
  const table = () => validateRoutes({ 'GET /a': TOKEN });
  const optional = version === 13 ? '/:lang(en|de)?/api' : '{/:lang}/api';

  test.each<[string, () => any, string]>([
    ['a prefix in upper case', () => new Router({ prefix: '/api' }).use(table()).get('/a', ok), '/API/a'],
    ['a prefix that is set last', () => new Router().use(table()).get('/a', ok).prefix('/api'), '/API/a'],
    ['an optional part in a prefix', () => new Router({ prefix: optional }).use(table()).get('/a', ok), '/en/api/a'],
    ['an optional part left out', () => new Router({ prefix: optional }).use(table()).get('/a', ok), '/api/a'],
    ['use("/")', () => new Router().use('/', table()).get('/a', ok), '/a'],
    ['exclusive: true', () => new Router({ exclusive: true }).use(table()).get('/a', ok), '/a'],
    ['the option routerPath', () => new Router({ routerPath: '/a' }).use(table()).get('/a', ok), '/b'],
    [
      'a router in a case-sensitive one',
      () => new Router({ prefix: '/api', sensitive: true }).use(table()).use(new Router().get('/a', ok).routes()),
      '/API/a',
    ],
    [
      'a router in an exclusive one',
      () => new Router({ exclusive: true }).use('/api', new Router().use(table()).get('/a', ok).routes()),
      '/api/a',
    ],
    [
      'validate() in use()',
      () => new Router({ prefix: '/api', exclusive: true }).use(validate(TOKEN)).get('/a', ok),
      '/API/a',
    ],
  ])('does not go round a table with %s, from the first request on', async (_, create, path) => {
    const send = await serve(new Koa().use(create().routes()));
    expect((await send(`GET ${path}`)).errors).toEqual(['headers token:required']);
    expect((await send(`GET ${path}`, { headers: { token: 't' } })).text).toBe('ok');
  });

  test('an exclusive router runs a table once, only under its path, and also for routes that are added later', async () => {
    const check = jest.fn(() => true);
    const router = new Router({ exclusive: true }).use('/in', validateRoutes({ 'ALL /*rest': check }));
    const send = await serve(new Koa().use(router.get('/in/a', ok).get('/out', ok).routes()));
    for (const path of ['/in/a', '/out']) expect((await send(`GET ${path}`)).text).toBe('ok');
    router.get('/in/b', ok);
    for (const path of ['/in/a', '/in/b']) expect((await send(`GET ${path}`)).text).toBe('ok');
    expect(check).toHaveBeenCalledTimes(3);
  });
});

// A router's class stays extended, so only a new process shows that it was extended before any request.
test.each([
  ['required', "require('@koa/router').default"],
  ...('require_module' in process.features ? [['imported', "(await import('@koa/router')).default"]] : []),
])('the very first request to an exclusive @koa/router that is %s is checked', (_, router) => {
  const script = `(async () => {
    const { validateRoutes } = require(${JSON.stringify(join(__dirname, '../../dist/entries/koa'))});
    const router = new (${router})({ prefix: '/api', exclusive: true });
    router.use(validateRoutes({ 'GET /a': { headers: { token: 'required' } } })).get('/a', (ctx) => (ctx.body = 'ok'));
    const server = new (require('koa'))().use(router.routes()).listen(0, '127.0.0.1', async () => {
      console.log(String((await fetch('http://127.0.0.1:' + server.address().port + '/API/a')).status));
      process.exit();
    });
  })()`;
  expect(execFileSync(process.execPath, ['--no-warnings', '-e', script], { cwd: __dirname, encoding: 'utf8' })).toBe(
    '422\n',
  );
});
