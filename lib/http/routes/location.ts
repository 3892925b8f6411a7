import type { IncomingMessage } from 'node:http';

/** What a request asks for. */
export interface Location {
  readonly method: string;
  /** The path from where the middleware is mounted, then from each level above it, up to the whole path. */
  readonly paths: readonly string[];
}

/** What Koa, koa-mount and @koa/router tell of a request's path. */
interface KoaPaths {
  method: string;
  path: string;
  originalUrl: string;
  request: object;
  mountPath?: string;
  newRouterPath?: string;
  matched?: Layer[];
}

/** A route of @koa/router, or with no methods a middleware. */
interface Layer {
  path: unknown;
  regexp: RegExp;
  methods: string[];
  stack: unknown[];
  opts: { prefix?: string; sensitive?: boolean };
}

export function expressLocation(req: IncomingMessage & { baseUrl?: string; path?: string }): Location {
  return { method: req.method ?? '', paths: pathsOf(req.baseUrl ?? '', req.path ?? '/') };
}

export function koaLocation(ctx: KoaPaths, middleware: unknown): Location {
  const own = ctx.newRouterPath ?? ctx.path;
  const path = own.startsWith('/') ? own : `/${own}`;
  const layer = ctx.matched?.find(({ stack }) => stack.includes(middleware));
  const depth = layer ? prefixDepth(layer) : 0;
  if (layer && depth > 0) ignoreCase(layer);
  const prefix = depth === 0 ? '' : path.split('/', depth + 1).join('/');
  return { method: ctx.method, paths: pathsOf(mountBase(ctx, path) + prefix, path.slice(prefix.length) || '/') };
}

/** @koa/router leaves its prefix in the path. This counts the prefix's segments. */
function prefixDepth({ path, methods, opts: { prefix = '' } }: Layer): number {
  if (typeof path !== 'string') return 0;
  // The path of a middleware ends in a pattern for the rest; that of a route goes on after its router's prefix.
  const fixed = methods.length === 0 ? path.split(/[{(*]/, 1)[0] : path.slice(0, path.indexOf(prefix) + prefix.length);
  return fixed.split('/').filter((segment) => segment !== '').length;
}

/**
 * Some versions of @koa/router match a prefix in any letter case for routes, but not for middleware, which `/API/users`
 * then goes round. That can be mended only once a request has come through, so the app is told as well.
 */
function ignoreCase(layer: Layer): void {
  if (layer.regexp.ignoreCase || layer.opts.sensitive || layer.methods.length > 0) return;
  layer.regexp = new RegExp(layer.regexp, `${layer.regexp.flags}i`);
  process.emitWarning(
    'dtogate: @koa/router skips router.use() for a prefix in another letter case. ' +
      'Put validateRoutes() on the app, with the option "prefix".',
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

function pathsOf(base: string, path: string): string[] {
  const paths = [path];
  for (let end = base.length; end > 0;) {
    end = base.lastIndexOf('/', end - 1);
    paths.push(base.slice(Math.max(end, 0)) + (path === '/' ? '' : path));
  }
  return paths;
}
