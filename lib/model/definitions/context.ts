import type { DatabaseAdapter } from './database';
import type { FieldPath } from '../errors/validation-error';

/** The HTTP request as rules see it, the same in every framework. */
export interface RequestView {
  params: Record<string, string | undefined>;
  query: Record<string, unknown>;
  headers: Record<string, string | string[] | undefined>;
  /** Koa's `ctx`, or Express's `req`. */
  native: unknown;
}

/** What a test, a filter or a predicate is told beside the value. */
export interface RuleContext<Parent = Record<string, unknown>, Context = unknown, Root = Record<string, unknown>> {
  /** The value's path joined with dots. */
  field: string;
  path: FieldPath;
  /** The instance that holds the field, with converted and filtered values. A field of the wrong kind is absent. */
  parent: Parent;
  /** The outermost instance; in a top-level list, the item. */
  root: Root;
  /** The call's own `context` option. */
  context: Context;
  /** The request, when the payload came over HTTP. */
  request?: RequestView;
  /** The call's `database` option. */
  database?: DatabaseAdapter;
}
