import type { Eventual } from '../check/eventual';
import type { Exchange } from '../exchange';
import { Inputs } from '../check/inputs';
import { admit, type Results, type Stop } from '../contract/admit';
import { settingsOfPart } from '../check/part';
import { Problem } from '../exchange/problem';
import { denial } from '../respond/errors';
import { varyByLanguage } from '../respond/vary';
import { levelOfTable } from './levels';
import type { Location } from './location';
import { findMatches, isMisread, withoutOverridden, withoutRepeats, type Match } from './matches';
import { spellingsOf } from './pattern';
import { parseRouteTable, type ParsedTable } from './table';

type TableChecker = (location: Location, exchange: Exchange, results: Results) => Eventual<Stop | undefined>;

/** A client can spell one mount in many letter cases. */
const MOST_MOUNTS = 256;

/** Reads a table, and gives the function that checks a request against it. */
export function tableChecker(source: unknown, options: unknown): TableChecker {
  const table = parseRouteTable(source, options);
  const routes = table.routes.toSorted(
    ({ pattern: a }, { pattern: b }) => Number(a.rank > b.rank) - Number(a.rank < b.rank),
  );
  const patterns = routes.map(({ pattern }) => pattern);

  /**
   * Under a mount an exclusion can match by chance, as `/health` does the user of that name in `/users/health`. It
   * counts where it is written from the same level as the routes, or names the mount itself.
   */
  const isExcluded = (location: Location, matches: readonly Match[]): boolean =>
    location.paths.some((path, level) =>
      table.exclusions.some((exclusion) => {
        if (!exclusion.matches(location.method, path)) return false;
        if (level > 0 && exclusion.namesMount(location, level)) return true;
        if (matches.some((match) => match.level > level)) return false;
        const tableLevel = levelOfTable(patterns, location);
        if (level >= tableLevel) return level === tableLevel || (matches.length > 0 && matches.every(isAt(level)));
        // No check is lifted if the table knows nothing of the path, with whatever method.
        const spellings = spellingsOf(location.paths[tableLevel]);
        return !patterns.some((pattern) => pattern.match(spellings));
      }),
    );

  /** The mounts that are known to have no params, by the text that they take. The app declares them, so they are few. */
  const plainMounts = new Set<string>();
  /** Whether the only routes that match took a segment below the mount for the mount's own param. */
  const isListedByMistake = (location: Location, matches: readonly Match[]): boolean => {
    const { base, paths } = location;
    if (base === '' || matches.some(({ route }) => route.pattern.isAnchored) || plainMounts.has(base)) return false;
    const isPlain = location.mount().segments.every(({ param }) => param === undefined);
    if (isPlain && plainMounts.size < MOST_MOUNTS) plainMounts.add(base);
    return matches.every((match) => paths.some((_, level) => isMisread(match, location, level)));
  };

  return (location, exchange, results) => {
    const { method, paths } = location;
    const mayBeExcluded = table.exclusions.some((one) => paths.some((path) => one.matches(method, path)));
    if (mayBeExcluded && paths.length === 1) return undefined;
    const matches = findMatches(routes, location);
    if (mayBeExcluded && isExcluded(location, matches)) return undefined;
    if (table.unlisted === 'reject' && (matches.length === 0 || isListedByMistake(location, matches))) {
      return stopUnlisted(table, exchange);
    }
    if (matches.length === 0) return undefined;
    if (matches.length === 1) return admit(matches, exchange, results);
    const applied = withoutOverridden(matches, location, () => levelOfTable(patterns, location));
    return admit(withoutRepeats(applied), exchange, results);
  };
}

function isAt(level: number): (match: Match) => boolean {
  return (match) => match.level === level;
}

function stopUnlisted({ options, onError }: ParsedTable, exchange: Exchange): Stop {
  const settings = settingsOfPart({ source: 'anywhere', options }, false, new Inputs(exchange));
  const error = denial([new Problem('unlistedRoute', 404).toError(settings)], settings);
  if (options.locale === undefined) varyByLanguage(exchange, error);
  // A request that is to be denied never reaches a handler.
  return { error, onError: onError === 'collect' ? 'respond' : onError };
}
