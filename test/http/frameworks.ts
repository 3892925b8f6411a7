import * as forExpress from 'dtogate/express';
import * as forKoa from 'dtogate/koa';
import { serve, type Send } from './support';

/** What a handler saw. */
export interface Seen {
  validated: any;
  validationErrors: any;
  body: any;
  params: Record<string, string>;
}

/** A method, a path, middleware, and what the handler answers; by default all that it saw. */
export type TestRoute = [line: string, middleware?: unknown[], answer?: (seen: Seen) => unknown];

export interface App {
  /** Middleware for the whole app. */
  before?: unknown[];
  routes: TestRoute[];
  /** Mounts the routes, and the `within` middleware before them, under each of these prefixes in turn. */
  mounts?: string[];
  within?: unknown[];
  parsers?: boolean;
  router?: { sensitive?: boolean; strict?: boolean };
}

export interface Framework {
  name: string;
  isKoa: boolean;
  validate: (rules: forKoa.RequestRules, options?: forKoa.RulesOptions<any>) => unknown;
  validateRoutes: (table: forKoa.RouteTable | string | URL, options?: forKoa.RouteTableOptions<any>) => unknown;
  /** An error that reaches the app's handler is answered as `{ caught, message }`. */
  start(app: App): Promise<Send>;
}

const caught = (error: any) => ({ caught: error.name, message: error.message, stack: error.stack });

function koa(name: string, usesMount: boolean): Framework {
  const start = ({ before = [], routes, mounts = [], within = [], parsers = true, router: options }: App) => {
    const app = new (require(name))().use(async (ctx: any, next: any) => {
      await next().catch((error: any) => Object.assign(ctx, { status: error.status ?? 500, body: caught(error) }));
    });
    app.silent = true;
    if (parsers) app.use(require('@koa/bodyparser').bodyParser());
    for (const one of before) app.use(one);
    const Router = require('@koa/router').default ?? require('@koa/router');
    const router = new Router({ ...options, prefix: usesMount ? undefined : mounts.at(-1) });
    if (!usesMount) for (const one of within) router.use(one);
    for (const [line, middleware = [], answer = (seen: Seen): unknown => seen] of routes) {
      const [method, path] = line.split(' ');
      router[method.toLowerCase()](path, ...middleware, async (ctx: any) => {
        ctx.body = await answer({ ...ctx.state, body: ctx.request.body, params: ctx.params });
      });
    }
    if (usesMount) {
      const mount = require('koa-mount');
      const inner = mount('/', [...within, router.routes()]);
      return serve(app.use(mounts.reduceRight((all, prefix) => mount(prefix, all), inner)));
    }
    const outer = mounts.slice(0, -1).reduceRight((all, prefix) => new Router().use(prefix, all.routes()), router);
    return serve(app.use(outer.routes()));
  };
  return { name, isKoa: true, ...forKoa, start };
}

function express(name: string): Framework {
  const start = ({ before = [], routes, mounts = [], within = [], parsers = true, router: options }: App) => {
    const { json, urlencoded, Router } = require(name);
    const app = require(name)();
    if (parsers) app.use(json(), urlencoded({ extended: true }));
    for (const one of before) app.use(one);
    const router = Router({ caseSensitive: options?.sensitive, strict: options?.strict });
    for (const one of within) router.use(one);
    for (const [line, middleware = [], answer = (seen: Seen): unknown => seen] of routes) {
      const [method, path] = line.split(' ');
      router[method.toLowerCase()](path, ...middleware, async (req: any, res: any) => {
        const { validated, validationErrors, body, params } = req;
        res.json(await answer({ validated, validationErrors, body, params }));
      });
    }
    app.use(mounts.reduceRight((all, prefix) => Router().use(prefix, all), router));
    return serve(
      app.use((error: any, _req: any, res: any, _next: any) => {
        if (!res.headersSent) res.status(error.status ?? 500).json(caught(error));
      }),
    );
  };
  return { name, isKoa: false, ...forExpress, start };
}

export const FRAMEWORKS = [koa('koa', false), koa('koa2', true), express('express'), express('express4')];
