import { Required } from 'dtogate';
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
