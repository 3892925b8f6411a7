import { types } from 'node:util';
import { refuse } from '../../model/errors/definition-error';
import { isPlainObject } from '../../model/values/kinds';
import { spellsMount } from './levels';
import type { Location } from './location';
import { RoutePattern } from './pattern';

/** Paths that are left alone. */
export interface Exclusion {
  matches(method: string, path: string): boolean;
  /** For a path that it matches at a level above the mount point: whether it is written from there. */
  namesMount(location: Location, level: number): boolean;
}

/** An exclusion lifts a check, so unlike a route it matches only as it is written, but for a slash at the end. */
export function exclusionOf(written: unknown, prefix: string, where: string): Exclusion {
  if (typeof written === 'string') {
    const pattern = new RoutePattern(
      written.startsWith('/') ? `ALL ${written}` : written,
      prefix,
      `${where} "${written}"`,
    );
    return {
      matches: (method, path) =>
        pattern.takes(method) &&
        (pattern.matchesExactly(path) || (path.endsWith('/') && pattern.matchesExactly(path.slice(0, -1)))),
      namesMount: (location, level) => spellsMount(pattern, location, level),
    };
  }
  const regex = types.isRegExp(written) ? written : regexOf(written, where);
  // `search` ignores the position that a `g` flag would keep.
  const test = (path: string): boolean => path.search(regex) !== -1;
  return {
    matches: (_method, path) => test(path),
    // It must depend on the mount's first segment, and not on one that the client chooses.
    namesMount(location, level) {
      const mount = location.mount().segments.slice(-level);
      const withOthers = (isChanged: (index: number) => boolean): string[] =>
        ['x', '0'].map((other) =>
          location.paths[level]
            .split('/')
            .map((text, index) => (index > 0 && isChanged(index - 1) ? other : text))
            .join('/'),
        );
      const isParam = (index: number): boolean => mount[index]?.param !== undefined;
      return withOthers(isParam).some(test) && !withOthers((index) => index === 0).some(test);
    },
  };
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
