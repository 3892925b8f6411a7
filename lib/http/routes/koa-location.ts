import { prefixOf, type Layer, type Router } from './koa-layer';
import { locationOf, plainSegments, probedSegments, type Location } from './location';

/** What Koa, koa-mount and @koa/router tell of a request's path. */
export interface KoaPaths {
  method: string;
  path: string;
  originalUrl: string;
  request: object;
  mountPath?: string;
  newRouterPath?: string;
  /** The pattern of the layer that runs. */
  routerPath?: unknown;
  router?: Router;
  matched?: Layer[];
}

/** Where a request is, for a middleware of Koa that runs in `layer`, or in no router. */
export function koaLocation(ctx: KoaPaths, layer: Layer | undefined): Location {
  const own = (layer && ctx.router?.opts?.routerPath) || ctx.newRouterPath || ctx.path;
  const path = own.startsWith('/') ? own : `/${own}`;
  const prefix = layer && prefixOf(layer);
  const found = prefix?.match(path);
  const taken = found ? found.path : '';
  const base = mountBase(ctx, path);
  return locationOf(ctx.method, base + taken, path.slice(taken.length) || '/', () => {
    if (!prefix) return { segments: plainSegments(base), routes: [] };
    const segments = probedSegments(taken, (other) => (prefix.match(other) || undefined)?.params);
    return { segments: [...plainSegments(base), ...segments], routes: routesBelow(prefix.pattern, ctx.router) };
  });
}

/** The layer that runs. A middleware's layer counts also where a function of the app's wraps the middleware. */
export function runningLayer({ matched, routerPath }: KoaPaths, middleware: unknown): Layer | undefined {
  return matched?.findLast(
    ({ path, methods, stack }) => path === routerPath && (methods.length === 0 || stack.includes(middleware)),
  );
}

function routesBelow(prefix: string, router: Router | undefined): string[] {
  return (router?.stack ?? []).flatMap(({ path, methods }) =>
    methods.length > 0 && typeof path === 'string' && path.startsWith(prefix) ? path.slice(prefix.length) : [],
  );
}

/** koa-mount records only the innermost prefix, so the others are read from the original URL. */
function mountBase({ request, originalUrl, mountPath }: KoaPaths, path: string): string {
  if (mountPath === undefined) return '';
  // Koa's own getter reads the URL, as it did for the mount.
  const whole = (Object.create(request, { req: { value: { url: originalUrl } } }) as { path: string }).path;
  const base = whole.endsWith(path) ? whole.slice(0, -path.length) : path === '/' ? whole : mountPath;
  return base.endsWith('/') ? base.slice(0, -1) : base;
}
