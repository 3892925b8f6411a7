import type { SchemaFields } from '../../notation';
import type { ErrorPolicy, PartRules, RequestCheck, RequestRules, RulesOptions } from '../contract/types';

/** The rules of one route of a table. A part may also be the name of a shared object, such as `'@user'`. */
export interface RouteRules extends RequestRules<PartRules | string> {
  /** Keys of routes whose patterns also match, but which the router does not use for this path. */
  overrides?: readonly string[];
  /** For people; it changes no check. */
  description?: string;
}

/** A path that is never checked: `'/health'`, `'GET /docs/*rest'`, or a regular expression for the path. */
export type RouteExclusion = string | RegExp | { regex: string };

/** The options of `validateRoutes`, and of the table itself. */
export interface RouteTableOptions<OnError = ErrorPolicy> extends RulesOptions<OnError> {
  /** Paths that are neither checked nor denied. */
  exclude?: RouteExclusion | readonly RouteExclusion[];
  /** What happens to a request that no route matches: `'pass'`, the default, or `'reject'` with a 404. */
  unlisted?: 'pass' | 'reject';
  /** Goes before every path of the table, for a router that is mounted further down than the middleware. */
  prefix?: string;
}

/** Routes by `'METHOD /path'`, with `ALL` for any method. `null` is a route with nothing to check. */
export interface RouteTable {
  /** Rules by name, which routes use as `'@name'`. */
  fields?: SchemaFields;
  options?: RouteTableOptions;
  $schema?: string;
  $comment?: string;
  [route: `${string} /${string}`]: RouteRules | RequestCheck | null;
}
