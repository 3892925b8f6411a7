import { isTextList } from '../../model/declarations/arguments';
import type { Site } from '../../model/definitions';
import { asList } from '../../model/definitions/text-arguments';
import { childOf } from '../../model/shapes/place';

/** One key of an object, or several. */
export type Keys = string | readonly string[];

/** What the rules about an object's keys share. */
export const ABOUT_KEYS = {
  accepts: ['object'] as const,
  params: ['keys'],
  parse: asList,
  facts: { readsKeys: true },
  placeholders(this: Site, keys: Keys): Record<string, unknown> {
    return { keys: keysIn(this, keys) };
  },
};

export function keysIn(site: Site, keys: Keys): string[] {
  const list = [keys].flat();
  if (list.length === 0 || !isTextList(list)) site.refuse('name at least one key, as text');
  return [...new Set(list)];
}

/** As everywhere, a key that holds `undefined` is absent, and so is what every object inherits. */
export function hasKey(object: object, key: string): boolean {
  return childOf(object, key) !== undefined;
}
