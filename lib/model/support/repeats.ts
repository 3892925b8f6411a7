import type { Site } from '../definitions';
import { asList } from '../definitions/text-arguments';
import { Identities, isWhole } from '../comparison/identities';
import { withSettings } from './settings';

/** A field of a list's items, a dotted path within them, or several that count together. */
export type ItemKey = string | readonly string[];

/** The items of a list or a dictionary in which something failed. They may lack what could not be read. */
export type FailedItems = ReadonlySet<unknown> | undefined;

/** What `Distinct` and `RemoveDuplicates` share. */
export const ABOUT_REPEATS = {
  ...withSettings({ ignoreCase: false }, asList, { hasFlags: true }),
  accepts: ['array'] as const,
  params: ['key?'],
};

/** The keys as a list, which is empty when whole items are compared. */
export function keysOf(site: Site, key: ItemKey | undefined): string[] {
  const keys = key === undefined ? [] : [key].flat();
  if (!keys.every((one) => typeof one === 'string' && one !== '')) {
    site.refuse('its key must be the name of a field of the items, or a list of such names');
  }
  return keys;
}

/** A test that is true for an item equal to one that it was given before. One with none of the keys never is. */
export function repeatTest(
  paths: readonly (readonly string[])[],
  ignoreCase: boolean,
  failed?: FailedItems,
): (item: unknown) => boolean {
  const identities = new Identities(ignoreCase);
  const seen = new Set<number>();
  return (item) => {
    const parts = paths.length === 0 ? [item] : paths.map((path) => path.reduce(childOf, item));
    if (parts.every((part) => part === undefined)) return false;
    if (failed?.has(item) && !parts.every(isWhole)) return false;
    return seen.size === seen.add(identities.of(parts.length === 1 ? parts[0] : parts)).size;
  };
}

function childOf(container: unknown, name: string): unknown {
  if (typeof container !== 'object' || container === null) return undefined;
  const isInherited = !Object.hasOwn(container, name) && name in Object.prototype;
  return isInherited ? undefined : (container as Record<string, unknown>)[name];
}
