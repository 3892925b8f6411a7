import type { Applied } from '../contract/admit';
import { isCloser, isFromLevel, spellsMount } from './levels';
import type { Location } from './location';
import { spellingsOf } from './pattern';
import type { Route } from './table';

/** A route that matches a request, and the level of the path that it matches. */
export interface Match extends Applied {
  readonly route: Route;
  readonly level: number;
}

/**
 * Every route that a router could hand the request to, in the order of `routes`. Which of them it picks is not known
 * here, so all apply. A table may spell its paths from the mount point or from above it.
 */
export function findMatches(routes: readonly Route[], location: Location): Match[] {
  const { method, paths } = location;
  let matches: Match[] = [];
  for (let level = 0; level < paths.length; level++) {
    const spellings = spellingsOf(paths[level]);
    const isFirst = matches.length === 0;
    for (const route of routes) {
      const { pattern, contract } = route;
      const params = pattern.takes(method) ? pattern.match(spellings) : undefined;
      if (!params) continue;
      if (!isFirst && !pattern.isAnchored) {
        // A param at the start fits any mount, so it needs more to speak for it: `/:id/:part` is not `/users/5`.
        if (pattern.isCatchAll) continue;
        if (spellsMount(pattern, location, level)) matches = matches.filter((one) => !isMisread(one, location, level));
        else {
          const lower = matches.filter((one) => one.level < level).map((one) => one.route.pattern);
          if (!isCloser(pattern, level, lower) || location.mount().routes.includes(pattern.path)) continue;
        }
      }
      matches.push({ route, contract, params, level });
    }
  }
  return paths.length > 1 && matches.length > 1
    ? matches.sort((a, b) => routes.indexOf(a.route) - routes.indexOf(b.route))
    : matches;
}

/** Under the mount `/:tenant`, the route `/:tenant` is the mount's own path, and `/acme/users` has no tenant "users". */
export function isMisread({ route: { pattern }, level }: Match, location: Location, rightLevel: number): boolean {
  return level < rightLevel && !pattern.isAnchored && isFromLevel(pattern, location, rightLevel);
}

/** A route that matches at two levels has two sets of params. Its other parts are the same, and are checked once. */
export function withoutRepeats(matches: Match[]): Match[] {
  return matches.map((match, index) => {
    if (matches[index - 1]?.route !== match.route) return match;
    const parts = match.contract.parts.filter(({ source }) => source === 'params');
    return { ...match, contract: { ...match.contract, parts, check: undefined } };
  });
}

/**
 * In another spelling a strict router would pass a route over, so only the exact one lifts another route's check.
 * Nor does `/health` lift anything from `/users/health` if the table is written from above `/users`.
 */
export function withoutOverridden(matches: Match[], location: Location, tableLevel: () => number): Match[] {
  const { paths } = location;
  const lifted = new Set<string>();
  const kept = new Set<string>();
  for (const { route, level } of matches) {
    if (route.overrides.length === 0 || lifted.has(route.key) || !route.pattern.matchesExactly(paths[level])) continue;
    if (level < tableLevel()) continue;
    // Two routes that override each other must not leave the request unchecked.
    kept.add(route.key);
    for (const key of route.overrides) {
      const other = matches.findLast((one) => one.route.key === key);
      const isSameReading =
        other?.level === level ||
        other?.route.pattern.isCatchAll ||
        (level > 0 && spellsMount(route.pattern, location, level));
      if (isSameReading && !kept.has(key)) lifted.add(key);
    }
  }
  return matches.filter(({ route }) => !lifted.has(route.key));
}
