import type { Part } from '../http/check/part';
import { parseRouteTable, type Route } from '../http/routes/table';
import { JSON_TYPE, type Endpoint } from './endpoint';
import { templatesOf } from './templates';

/** The routes of a table. Those for any method come last, and so fill only the methods that have no route. */
export function readRouteTable(source: unknown, options: unknown): Endpoint[] {
  const { routes } = parseRouteTable(source, options);
  const isForAll = ({ pattern }: Route): number => Number(pattern.method === 'ALL');
  return routes
    .toSorted((a, b) => isForAll(a) - isForAll(b))
    .map((route): Endpoint => {
      const { key, pattern, contract, description } = route;
      const parts = [...contract.parts, ...partsFromOthers(route, routes)];
      return {
        key,
        id: idOf(pattern.method, key),
        method: pattern.method.toLowerCase(),
        path: pattern.path,
        tag: undefined,
        summary: description,
        parts,
        plain: [],
        replies: [{ status: 200, mediaType: JSON_TYPE }],
        returns: undefined,
        denies: (parts.length > 0 || contract.check !== undefined) && contract.onError !== 'collect',
      };
    });
}

/** Every route that matches a request checks it, so `ALL /admin/*rest` adds to each route below it. */
function partsFromOthers(route: Route, routes: readonly Route[]): Part[] {
  const samples = templatesOf(route.pattern.path).map(({ path }) => path.replace(/\{[^{}]*\}/g, '~'));
  const covers = ({ key, pattern }: Route): boolean =>
    key !== route.key &&
    !route.overrides.includes(key) &&
    pattern.takes(route.pattern.method) &&
    samples.every((sample) => pattern.match([sample]));
  return routes.filter(covers).flatMap(({ contract }) => contract.parts.filter(({ source }) => source !== 'params'));
}

/** `POST /users/:id` is `postUsersById`. */
function idOf(method: string, key: string): string {
  const path = key.slice(key.indexOf('/')).replace(/[:*]/g, '/by/');
  const words = path.match(/[\p{L}\p{N}]+/gu) ?? ['root'];
  return method.toLowerCase() + words.map((word) => word[0].toUpperCase() + word.slice(1)).join('');
}
