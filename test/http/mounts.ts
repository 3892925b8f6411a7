import * as forExpress from 'dtogate/express';
import * as forKoa from 'dtogate/koa';
import { serve, type Send } from './support';

/** An app whose table stands beside its routes, under mounts. */
export interface Mounted {
  mounts: readonly string[];
  table: forKoa.RouteTable;
  options?: forKoa.RouteTableOptions<any>;
  /** Such as `PUT /:name`. A handler answers with its line. */
  routes: readonly string[];
  /** Is given Koa's `ctx` or Express's `req`. */
  onHandled?: (line: string, native: any) => void;
}

export interface Stack {
  name: string;
  /** koa-mount takes only plain text. */
  takesParams: boolean;
  start(app: Mounted): Promise<Send>;
}

function express(name: string, kind: 'routers' | 'apps' | 'a table beside the router'): Stack {
  const start = ({ mounts, table, options, routes, onHandled }: Mounted) => {
    const create = kind === 'apps' ? require(name) : require(name).Router;
    const check = forExpress.validateRoutes(table, options);
    const isBeside = kind === 'a table beside the router';
    const router = isBeside ? create() : create().use(check);
    for (const line of routes) {
      const [method, path] = line.split(' ');
      router[method.toLowerCase()](path, (req: any, res: any) => (onHandled?.(line, req), res.json({ line })));
    }
    const inner = mounts.reduceRight((all, at) => [create().use(at, ...all)], isBeside ? [check, router] : [router]);
    const app = require(name)().use(require(name).json(), ...inner);
    return serve(
      app.use((error: any, _req: any, res: any, _next: any) => res.status(error.status ?? 500).json(error.stack)),
    );
  };
  return { name: `${name} with ${kind}`, takesParams: true, start };
}

export const KOA_ROUTERS = {
  15: () => require('@koa/router').default,
  13: () => require(require.resolve('@koa/router', { paths: [require.resolve('routing-controllers')] })),
};

function koa(name: string, version: 13 | 15, kind: 'a prefix' | 'nesting' | 'exclusive: true' | 'koa-mount'): Stack {
  const start = ({ mounts, table, options, routes, onHandled }: Mounted) => {
    const Router = KOA_ROUTERS[version]();
    const check = forKoa.validateRoutes(table, options);
    const app = new (require(name))().use(require('@koa/bodyparser').bodyParser());
    const prefix = kind === 'nesting' || kind === 'koa-mount' ? undefined : mounts.join('');
    const router = new Router({ prefix, exclusive: kind === 'exclusive: true' });
    if (kind !== 'koa-mount') router.use(check);
    // An exclusive router runs the last route that matches, and the others run the first.
    for (const line of router.exclusive ? routes.toReversed() : routes) {
      const [method, path] = line.split(' ');
      router[method.toLowerCase()](path, (ctx: any) => (onHandled?.(line, ctx), (ctx.body = { line })));
    }
    if (kind === 'koa-mount') {
      const mount = require('koa-mount');
      return serve(app.use(mounts.reduceRight((all, at) => mount(at, all), mount('/', [check, router.routes()]))));
    }
    return serve(app.use((kind === 'nesting' ? new Router().use(mounts.join(''), router.routes()) : router).routes()));
  };
  return { name: `${name} and router ${version} with ${kind}`, takesParams: kind !== 'koa-mount', start };
}

export const STACKS = [
  ...['express', 'express4'].flatMap((name) =>
    (['routers', 'apps', 'a table beside the router'] as const).map((kind) => express(name, kind)),
  ),
  ...(['a prefix', 'nesting', 'exclusive: true', 'koa-mount'] as const).flatMap((kind, index) => [
    koa(index % 2 ? 'koa' : 'koa2', 13, kind),
    koa(index % 2 ? 'koa2' : 'koa', 15, kind),
  ]),
];
