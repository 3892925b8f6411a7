import type { Location, MountSegment } from './location';
import { spellingsOf, type RoutePattern } from './pattern';

/**
 * Whether a pattern starts with the last `level` segments of the mount: with text for its text, and for its params
 * with params of the same names. That shows from where the pattern is written.
 */
export function spellsMount({ segments }: RoutePattern, location: Location, level: number): boolean {
  if (segments.length < level) return false;
  const fits = ({ text, param }: MountSegment, index: number): boolean => {
    const own = segments[index];
    if (param !== undefined) return own.params.includes(param);
    // The mount's text may be one value of the pattern's param, but that alone shows nothing.
    return own.params.length > 0 ? index > 0 : spellingsOf(text.toLowerCase()).includes(own.text.toLowerCase());
  };
  return location.mount().segments.slice(-level).every(fits);
}

/**
 * Whether a pattern has text where the patterns that match from a lower level all have params, as `/:tenant/users`
 * has against `/:tenant`. A request that spells that text is likely to be meant for it.
 */
export function isCloser({ segments }: RoutePattern, level: number, lower: readonly RoutePattern[]): boolean {
  const specific = lower.filter(({ isCatchAll }) => !isCatchAll);
  // Every request has the mount's own text, so against a route that was meant for this one it says nothing.
  const own = specific.length > 0 ? segments.slice(level) : segments;
  const count = (some: typeof segments, text: string): number => some.filter((one) => one.text === text).length;
  return own.some(
    ({ text }) => text !== '' && specific.every((other) => count(other.segments, text) < count(own, text)),
  );
}

/** Whether a pattern is written from a level above the mount point, and is no route of the mounted router's. */
export function isFromLevel(pattern: RoutePattern, location: Location, level: number): boolean {
  return spellsMount(pattern, location, level) && !location.mount().routes.includes(pattern.path);
}

/** The lowest level that any of a table's patterns is shown to be written from, or 0. */
export function levelOfTable(patterns: readonly RoutePattern[], location: Location): number {
  for (let level = 1; level < location.paths.length; level++) {
    if (patterns.some((pattern) => isFromLevel(pattern, location, level))) return level;
  }
  return 0;
}
