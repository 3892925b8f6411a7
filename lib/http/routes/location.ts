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
  mountPath?: string;
  newRouterPath?: string;
  router?: { opts?: { prefix?: string } };
  matched?: { path: unknown; methods: string[]; stack: unknown[] }[];
}

export function expressLocation(req: IncomingMessage & { baseUrl?: string; path?: string }): Location {
  return { method: req.method ?? '', paths: pathsOf(req.baseUrl ?? '', req.path ?? '/') };
}

export function koaLocation(ctx: KoaPaths, middleware: unknown): Location {
  const { method, mountPath } = ctx;
  const own = ctx.newRouterPath ?? ctx.path;
  const path = own.startsWith('/') ? own : `/${own}`;
  const depth = routerDepth(ctx, middleware);
  const inRouter = depth === 0 ? '' : path.split('/', depth + 1).join('/');
  const base = mountPath === undefined ? '' : mountBase(ctx.originalUrl, path, mountPath);
  return { method, paths: pathsOf(base + inRouter, path.slice(inRouter.length) || '/') };
}

/** @koa/router leaves its prefix in the path. This counts the prefix's segments, if the middleware is in a router. */
function routerDepth({ matched, router }: KoaPaths, middleware: unknown): number {
  const layer = matched?.find(({ stack }) => stack.includes(middleware));
  const prefix = layer?.methods.length === 0 ? layer.path : layer && router?.opts?.prefix;
  if (typeof prefix !== 'string') return 0;
  // The router ends the path of a middleware with a pattern for the rest.
  const [fixed] = prefix.split(/[{(*]/, 1);
  return fixed.split('/').filter((segment) => segment !== '').length;
}

/** koa-mount records only the innermost prefix, so the others are read from the URL. */
function mountBase(originalUrl: string, path: string, mountPath: string): string {
  const [whole] = originalUrl.replace(/^[a-z]+:\/\/[^/]*/i, '').split(/[?#]/, 1);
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
