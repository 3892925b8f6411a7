import { REFERENCES } from '../features/references';
import { defineRule } from '../model/declarations/define';
import type { Site } from '../model/definitions';
import { ABOUT_REPEATS, keysOf, repeatTest, type FailedItems, type ItemKey } from '../model/support/repeats';

/**
 * Requires a list with no two equal items. With `key`, it compares that field of each item. With `ignoreCase`, letter
 * case does not count.
 */
export const Distinct = defineRule({
  ...ABOUT_REPEATS,
  name: 'distinct',
  needs: [REFERENCES],
  facts: { comparesItems: true },
  repeatable: true,
  despiteItems: true,
  // Settings are read from the end, and Laravel's two flags may come in either order.
  parse: (parts, whole, quoted) =>
    ABOUT_REPEATS.parse(parts.join() === 'ignore_case,strict' ? parts.toReversed() : parts, whole, quoted),
  message: {
    default: ':attribute must not have duplicates',
    key: ':attribute must not have two items with the same :key',
  },
  test(key?: ItemKey) {
    const paths = keysOf(this, meantKey(this, key)).map((one) => this.itemPath(one));
    const { ignoreCase } = this.settings;
    return (list, failed: unknown) => !list.some(repeatTest(paths, ignoreCase, failed as FailedItems));
  },
  variant(key?) {
    return meantKey(this, key)?.length ? 'key' : undefined;
  },
  jsonSchema(key?) {
    return meantKey(this, key)?.length ? undefined : { uniqueItems: true };
  },
});

/** `distinct:strict` is Laravel's flag for what this rule always does, unless the items have a field of that name. */
function meantKey(site: Site, key: ItemKey | undefined): ItemKey | undefined {
  return site.spelled && String(key) === 'strict' && !site.itemsDeclare('strict') ? undefined : key;
}
