import { DefinitionError, Required } from 'dtogate';
import * as forExpress from 'dtogate/express';
import * as forKoa from 'dtogate/koa';
import express, { type Request, type Response } from 'express';
import Koa from 'koa';
import { serve } from './support';

class User {
  @Required() name!: string;
}

const rules = { body: [User], query: { page: 'required|integer' } } as const;

test("the middleware fits Express's types", async () => {
  const app = express().use(express.json(), forExpress.validateRoutes({ 'GET /': null }));
  const onError = (error: Error, _req: Request, res: Response): unknown => res.status(400).send(error.name);
  app.post('/:id', forExpress.validate(rules, { onError }), (req, res) => {
    const { body, query } = req.validated as forExpress.ValidatedParts<typeof rules>;
    // @ts-expect-error The rules say nothing of the headers.
    void (req.validated as forExpress.ValidatedParts<typeof rules>).headers;
    res.json([body[0].name.length, query.page.toFixed(1), req.params.id.length]);
  });
  const send = await serve(app);
  expect((await send('POST /ab?page=2', { json: [{ name: 'Ann' }] })).body).toEqual([3, '2.0', 2]);
  expect((await send('POST /ab')).text).toBe('ValidationError');
});

test("the middleware fits Koa's types", async () => {
  const app = new Koa().use(forKoa.validate(rules, { onError: (_error, ctx: Koa.Context) => ctx.redirect('/form') }));
  expect((await (await serve(app))('POST /')).headers.location).toBe('/form');
});

describe('validated', () => {
  test('gives the parts with their types on Express', async () => {
    const app = express().use(express.json());
    app.post('/:id', forExpress.validate(rules), (req, res) => {
      const parts = forExpress.validated(req, rules);
      // @ts-expect-error The rules say nothing of the headers.
      void parts.headers;
      res.json([
        parts.body[0].name.length,
        parts.query.page.toFixed(1),
        req.params.id,
        Object.is(parts.body, req.body),
      ]);
    });
    const send = await serve(app);
    expect((await send('POST /ab?page=2', { json: [{ name: 'Ann' }] })).body).toEqual([3, '2.0', 'ab', true]);
  });

  test('gives each of two middlewares its own results on Koa, and a misspelt field does not compile', async () => {
    const [paged, named] = [{ query: { page: 'required|integer' } }, { query: { name: 'required|string' } }] as const;
    const app = new Koa().use(forKoa.validate(paged)).use(forKoa.validate(named));
    app.use((ctx) => {
      // @ts-expect-error There is no such field.
      void forKoa.validated(ctx, named).query.nmae;
      ctx.body = [forKoa.validated(ctx, paged).query.page + 1, forKoa.validated(ctx, named).query.name.length];
    });
    expect((await (await serve(app))('GET /?page=2&name=Ann')).body).toEqual([3, 3]);
  });

  test('takes the routes of a table, with shared fields and partial bodies', async () => {
    const table = {
      fields: { 'user.name': 'required|string', age: 'required|integer' },
      'ALL /*rest': { query: { page: 'required|integer' } },
      'PUT /user': { body: { $extends: '@user', age: '@age', pin: 'required|string' } },
      'PATCH /user': { query: { by: 'required|string' }, body: User, options: { partial: true } },
    } as const satisfies forExpress.RouteTable;
    const app = express().use(express.json(), forExpress.validateRoutes(table));
    app.put('/user', (req, res) => {
      const { body } = forExpress.validated(req, table['PUT /user']);
      // @ts-expect-error The type of a shared field is not known.
      void (body.age satisfies string | number | undefined);
      res.json([body.name, body.age, body.pin.length, forExpress.validated(req, table['ALL /*rest']).query.page + 1]);
    });
    app.patch('/user', (req, res) => {
      const { body, query } = forExpress.validated(req, table['PATCH /user']);
      // @ts-expect-error A partial body may lack it.
      void (body.name satisfies string);
      res.json([body, query.by.length]);
    });
    const send = await serve(app);
    expect((await send('PUT /user?page=1', { json: { name: 'Ann', age: 3, pin: '12' } })).body).toEqual([
      'Ann',
      3,
      2,
      2,
    ]);
    expect((await send('PATCH /user?page=1&by=me', { json: {} })).body).toEqual([{}, 2]);
  });

  test.each<[string, forKoa.KoaMiddleware]>([
    ['no middleware ran', (_ctx, next) => next()],
    ['other rules were passed', forKoa.validate({ query: { page: 'string' } })],
    ['the errors were collected', forKoa.validate(rules, { onError: 'collect' })],
  ])('throws where %s', async (_name, middleware) => {
    let thrown: unknown;
    const app = new Koa().use(middleware).use((ctx) => void forKoa.validated(ctx, rules));
    app.on('error', (error) => (thrown = error));
    expect((await (await serve(app))('POST /?page=x')).status).toBe(500);
    expect(thrown).toBeInstanceOf(DefinitionError);
    expect(String(thrown)).toMatch(/validated\(\).*has not passed these rules/);
  });
});
