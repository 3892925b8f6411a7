import { match, type MatchFunction, type ParamData } from 'path-to-regexp';

/** A route of @koa/router, or with no methods a middleware. */
export interface Layer {
  path: unknown;
  regexp: RegExp;
  methods: string[];
  stack: unknown[];
  opts: { prefix?: string; sensitive?: boolean; end?: boolean };
}

/** The members of @koa/router that we use. */
export interface Router {
  stack: Layer[];
  exclusive?: boolean;
  opts?: { routerPath?: string };
  match(path: string, method: string): unknown;
}

/** What stands before a layer's own path. */
export interface Prefix {
  /** As it was declared. */
  readonly pattern: string;
  /** Matches the start of a path, in any letter case. */
  readonly match: MatchFunction<ParamData>;
}

/** How versions 15 and 13 end the path of a middleware, so that it takes all below it. */
const ANY_REST = [String.raw`(?:\/|$)`, '{/*rest}', '([^/]*)', '(.*)'];

const prefixes = new WeakMap<Layer, Prefix>();

/** @koa/router leaves its prefix in a request's path, and keeps it only as a part of each layer's pattern. */
export function prefixOf(layer: Layer): Prefix {
  let prefix = prefixes.get(layer);
  if (!prefix) prefixes.set(layer, (prefix = compile(patternOf(layer).replace(/\/$/, ''))));
  return prefix;
}

function patternOf({ path, methods, opts: { prefix = '' } }: Layer): string {
  if (typeof path !== 'string') return '';
  if (methods.length === 0)
    return path.slice(0, path.length - (ANY_REST.find((end) => path.endsWith(end))?.length ?? 0));
  // An outer router's prefix may start with the same letters, as `/v10` does with `/v1`.
  const start = `${path}/`.indexOf(`${prefix.replace(/\/$/, '')}/`);
  return path.slice(0, Math.max(start, 0) + prefix.length);
}

function compile(pattern: string): Prefix {
  // Version 13 writes `/:id(\d+)` and `/:lang?`. The router has matched already, so a looser pattern does no harm.
  const modern = pattern
    .replace(/(:\w+)\([^()]*\)/g, '$1')
    .replace(/(\/:\w+)\?/g, '{$1}')
    .replace(/\{?\/?[(*].*/s, '');
  try {
    return { pattern, match: match(modern, { end: false, trailing: false, decode: false }) };
  } catch {
    const segments = modern.split('/').slice(1);
    const anyText = segments.map((_, index) => `/:_${index}`).join('');
    return { pattern, match: match(anyText, { end: false, trailing: false, decode: false }) };
  }
}
