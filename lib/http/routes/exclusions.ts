import { types } from 'node:util';
import { refuse } from '../../model/errors/definition-error';
import { isPlainObject } from '../../model/values/kinds';
import { RoutePattern } from './pattern';

/** Whether a request is left alone. */
export type Exclusion = (method: string, path: string) => boolean;

/** An exclusion lifts a check, so unlike a route it matches only as it is written, but for a slash at the end. */
export function exclusionOf(written: unknown, prefix: string, where: string): Exclusion {
  if (typeof written === 'string') {
    const pattern = new RoutePattern(
      written.startsWith('/') ? `ALL ${written}` : written,
      prefix,
      `${where} "${written}"`,
    );
    return (method, path) =>
      pattern.takes(method) &&
      (pattern.matchesExactly(path) || (path.endsWith('/') && pattern.matchesExactly(path.slice(0, -1))));
  }
  const regex = types.isRegExp(written) ? written : regexOf(written, where);
  // `search` ignores the position that a `g` flag would keep.
  return (_method, path) => path.search(regex) !== -1;
}

function regexOf(written: unknown, where: string): RegExp {
  if (!isPlainObject(written) || typeof written.regex !== 'string' || Object.keys(written).length > 1) {
    refuse(where, 'expected a path, "METHOD /path", a RegExp or { "regex": "..." }');
  }
  try {
    return new RegExp(written.regex);
  } catch (error) {
    return refuse(where, (error as Error).message);
  }
}
