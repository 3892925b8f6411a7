import { createRequire } from 'node:module';
import { warn } from '../../model/errors/warning';
import { prefixOf, type Layer, type Router } from './koa-layer';
import type { KoaPaths } from './koa-location';

type Next = () => Promise<unknown>;

/** A middleware of ours, for a router that might go round it. */
export interface Guard {
  readonly isTable: boolean;
  /** Does the work of the middleware that `router.use()` put in `layer`. */
  run(ctx: KoaPaths, next: Next, layer: Layer): Promise<unknown>;
}

const ROUTER_FILE = /[\\/](?:@koa[\\/]router|koa-router)[\\/]/;

/** The methods of versions 13 and 15 that ask a middleware for its `router`. */
const ASKING_METHOD = /(?:^|\.)(?:use|_isNestedRouter)$/;

const guards = new WeakMap<object, Guard>();
const watched = new WeakSet<object>();
/** How many layers each router had when it was mended. */
const mendedAt = new WeakMap<Router, number>();
/** The functions that run a guard within a route. */
const inserted = new WeakSet<object>();

/**
 * @koa/router goes round `router.use()` in several cases, and a middleware that does not run cannot notice that. So
 * the router's class is extended before any request comes. `use()` asks each middleware for its `router`, to tell a
 * nested one, and that is the only moment at start-up when we meet it.
 */
export function keepInRouters(middleware: object, guard: Guard): void {
  guards.set(middleware, guard);
  Object.defineProperty(middleware, 'router', {
    configurable: true,
    get: function askedForRouter(): undefined {
      const caller = callerOf(askedForRouter);
      if (!ASKING_METHOD.test(caller?.getFunctionName() ?? '')) return undefined;
      const prototype = routerClassIn(caller?.getFileName() ?? '');
      if (prototype) watchRouters(prototype);
      else if (guard.isTable) {
        warn(
          'validateRoutes()',
          'this build of @koa/router cannot be kept from skipping router.use(); ' +
            'write app.use(validateRoutes(table, { prefix })) before the router',
        );
      }
      return undefined;
    },
  });
}

/** Makes the routers of a class mend themselves before they match a request. */
export function watchRouters(prototype: Router): void {
  if (watched.has(prototype) || typeof prototype.match !== 'function') return;
  watched.add(prototype);
  const { match } = prototype;
  prototype.match = function (this: Router, ...args) {
    if (mendedAt.get(this) !== this.stack.length) mend(this);
    return match.apply(this, args);
  };
}

function mend(router: Router): void {
  mendedAt.set(router, router.stack.length);
  const before: unknown[] = [];
  for (const layer of router.stack) {
    if (layer.methods.length > 0) {
      // An exclusive router runs one layer alone, so each route gets the guards that come before it.
      if (router.exclusive) layer.stack = [...before, ...layer.stack.filter((one) => !inserted.has(one as object))];
      continue;
    }
    const guard = guards.get(layer.stack.at(-1) as object);
    if (!guard) continue;
    widen(layer, guard);
    const run = (ctx: KoaPaths, next: Next): Promise<unknown> =>
      ctx.matched?.includes(layer) ? guard.run(ctx, next, layer) : next();
    inserted.add(run);
    before.push(run);
  }
}

/** Makes a guard's layer match every request that the routes under its prefix match. */
function widen(layer: Layer, { isTable }: Guard): void {
  const { regexp, path, opts } = layer;
  if (Object.hasOwn(layer, 'match') || typeof path !== 'string') return;
  const prefix = prefixOf(layer);
  const inAnyCase = new RegExp(regexp, 'i');
  // Version 15 takes `use('/', ...)` for the root alone, which may be meant for one route's rules but not for a table.
  const takesAllBelow = isTable || !opts.end;
  Object.assign(layer, {
    regexp: inAnyCase,
    match: (sent: string) => inAnyCase.test(sent) || (takesAllBelow && prefix.match(sent) !== false),
    captures: (sent: string) => (inAnyCase.test(sent) ? Object.getPrototypeOf(layer).captures.call(layer, sent) : []),
  });
  if (!isTable || regexp.ignoreCase || opts.sensitive || prefix.pattern === '') return;
  process.emitWarning(
    'dtogate: @koa/router skips router.use() for a prefix in another letter case, so this router was mended. ' +
      'To do without that, put validateRoutes() on the app, with the option "prefix".',
  );
}

function callerOf(callee: () => unknown): NodeJS.CallSite | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const trace: { stack?: unknown } = {};
  // `Reflect.set` does not throw where the built-in objects are frozen.
  Reflect.set(Error, 'prepareStackTrace', (_error: unknown, sites: unknown) => sites);
  Reflect.set(Error, 'stackTraceLimit', 1);
  Error.captureStackTrace(trace, callee);
  const { stack } = trace;
  Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  return Array.isArray(stack) ? stack[0] : undefined;
}

/** The app has loaded the file, so this runs no code. An app may have several copies, and only the caller tells which. */
function routerClassIn(file: string): Router | undefined {
  if (!ROUTER_FILE.test(file)) return undefined;
  try {
    const loaded = createRequire(file)(`./${file.split(/[\\/]/).at(-1)}`);
    return (loaded.default ?? loaded).prototype;
  } catch {
    // It is an ES module, on a Node that cannot require one.
    return undefined;
  }
}
