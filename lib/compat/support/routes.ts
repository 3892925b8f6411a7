import type { RouteRules, RouteTable, RouteTableOptions } from '../../http/middleware/public-types';
import { entriesOf, refuse } from './mistakes';

/** A route as another library has it. Its path is in the syntax of Express 4. */
export interface WrittenRoute {
  readonly method: string;
  readonly path: string;
  readonly rules: RouteRules;
}

/** Reads `{ method: { path: ... } }`. `read` is told where it is, for its errors. */
export function routesByMethod(
  config: unknown,
  reader: string,
  read: (written: unknown, method: string, where: string) => RouteRules,
): WrittenRoute[] {
  return entriesOf(config, reader, 'the routes').flatMap(([name, paths]) => {
    const method = name.toUpperCase();
    return entriesOf(paths, `${reader}, ${name}`, 'its routes').map(([path, written]) => ({
      method,
      path,
      rules: read(written, method, `${reader}, ${method} ${path}`),
    }));
  });
}

/** Where a route's data is, if its rules name no part. */
export function usualPart(method: string): 'query' | 'body' {
  return ['GET', 'HEAD', 'DELETE'].includes(method) ? 'query' : 'body';
}

/** A table in which every route that matches applies. */
export function tableOf(routes: readonly WrittenRoute[], reader: string, options: RouteTableOptions = {}): RouteTable {
  const table: RouteTable = { options };
  for (const route of routes) {
    const where = `${reader}, ${route.method} ${route.path}`;
    if (!route.path.startsWith('/')) refuse(where, 'a path must start with "/"');
    if (routeKey(route) in table) refuse(where, 'the route is there twice; merge the two');
    table[routeKey(route)] = route.rules;
  }
  return table;
}

/** For a library that picks one route for a request: `/users/me` is then not checked as `/users/:id` too. */
export function narrowestOnly(routes: readonly WrittenRoute[]): WrittenRoute[] {
  return routes.map((route) => {
    const wider = routes.filter((other) => covers(other, route) && !covers(route, other));
    return wider.length === 0 ? route : { ...route, rules: { ...route.rules, overrides: wider.map(routeKey) } };
  });
}

function covers(wide: WrittenRoute, narrow: WrittenRoute): boolean {
  const takes = (theirs: string[], mine: string[]): boolean =>
    theirs.length === mine.length &&
    theirs.every((segment, index) => segment === mine[index] || /^:\w+$/.test(segment));
  return (
    wide.method === narrow.method &&
    formsOf(narrow.path).every((mine) => formsOf(wide.path).some((theirs) => takes(theirs, mine)))
  );
}

/** A path's segments, with and without each of its optional parts. */
function formsOf(path: string): string[][] {
  const optional = /\{([^{}]*)\}|(\/:\w+)\?/;
  if (!optional.test(path)) return [path.split('/')];
  return ['', '$1$2'].flatMap((part) => formsOf(path.replace(optional, part)));
}

/** Express 5 writes `/:id?` as `{/:id}`, and a star has a name there and is never empty. */
function routeKey({ method, path }: WrittenRoute): `${string} /${string}` {
  let stars = 0;
  const modern = path.replace(/(?<=.)\/:\w+\?/g, (part) => `{${part.slice(0, -1)}}`).replace(/^\/(:\w+)\?/, '/{$1}');
  return `${method} /${modern.slice(1).replace(/\*(?!\w)/g, () => `{*rest${stars++ || ''}}`)}`;
}
