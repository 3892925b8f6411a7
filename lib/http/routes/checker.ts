import type { Eventual } from '../check/eventual';
import type { Exchange } from '../exchange';
import { Inputs } from '../check/inputs';
import { admit, type Applied, type Results, type Stop } from '../contract/admit';
import { settingsOfPart } from '../check/part';
import { Problem } from '../exchange/problem';
import { denial } from '../respond/errors';
import type { Location } from './location';
import { spellingsOf } from './pattern';
import { parseRouteTable, type ParsedTable, type Route } from './table';

type TableChecker = (location: Location, exchange: Exchange, results: Results) => Eventual<Stop | undefined>;

interface Match extends Applied {
  readonly route: Route;
  readonly path: string;
}

/** Reads a table, and gives the function that checks a request against it. */
export function tableChecker(source: unknown, options: unknown): TableChecker {
  const table = parseRouteTable(source, options);
  const routes = table.routes.toSorted(
    ({ pattern: a }, { pattern: b }) => Number(a.rank > b.rank) - Number(a.rank < b.rank),
  );
  return (location, exchange, results) => {
    const { method, paths } = location;
    if (table.exclusions.some((excludes) => paths.some((path) => excludes(method, path)))) return undefined;
    const matches = findMatches(routes, location);
    if (matches.length > 0) return admit(withoutOverridden(matches), exchange, results);
    return table.unlisted === 'pass' ? undefined : stopUnlisted(table, exchange);
  };
}

/**
 * Every route that a router could hand the request to. Which of them it picks is not known here, so all apply.
 * A table may spell its paths from the mount point or from above it. One that starts with a param would take a mount
 * prefix for that param, so it is tried from above only if nothing else matches.
 */
function findMatches(routes: readonly Route[], { method, paths }: Location): Match[] {
  const matches: Match[] = [];
  for (const path of paths) {
    const spellings = spellingsOf(path);
    const isFirst = matches.length === 0;
    for (const route of routes) {
      const { pattern, contract } = route;
      if (!pattern.takes(method) || !(isFirst || pattern.isAnchored)) continue;
      const params = pattern.match(spellings);
      if (params && !matches.some((match) => match.route === route)) matches.push({ route, contract, params, path });
    }
  }
  return paths.length > 1 ? matches.sort((a, b) => routes.indexOf(a.route) - routes.indexOf(b.route)) : matches;
}

/** In another spelling a strict router would pass a route over, so only the exact one lifts another route's check. */
function withoutOverridden(matches: Match[]): Match[] {
  if (matches.length === 1) return matches;
  const lifted = new Set<string>();
  const kept = new Set<string>();
  for (const { route, path } of matches) {
    if (lifted.has(route.key) || !route.pattern.matchesExactly(path) || route.overrides.length === 0) continue;
    // Two routes that override each other must not leave the request unchecked.
    kept.add(route.key);
    for (const key of route.overrides) if (!kept.has(key)) lifted.add(key);
  }
  return matches.filter(({ route }) => !lifted.has(route.key));
}

function stopUnlisted({ options, onError }: ParsedTable, exchange: Exchange): Stop {
  const settings = settingsOfPart({ source: 'anywhere', options }, false, new Inputs(exchange));
  const error = denial([new Problem('unlistedRoute', 404).toError(settings)], settings);
  // A request that is to be denied never reaches a handler.
  return { error, onError: onError === 'collect' ? 'respond' : onError };
}
