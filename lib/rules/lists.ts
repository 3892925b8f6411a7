import { defineRule } from '../model/declarations/define';
import { ABOUT_REPEATS, keysOf, repeatTest, type ItemKey } from '../model/support/repeats';

/** Requires a list with no two equal items, or none equal in `key`. With `ignoreCase`, text is equal in any case. */
export const Distinct = defineRule({
  ...ABOUT_REPEATS,
  name: 'distinct',
  facts: { comparesItems: true },
  repeatable: true,
  despiteItems: true,
  message: {
    default: ':attribute must not have duplicates',
    key: ':attribute must not have two items with the same :key',
  },
  test(key?: ItemKey) {
    const paths = keysOf(this, key).map((one) => this.itemPath(one));
    const { ignoreCase } = this.settings;
    return (list) => !list.some(repeatTest(paths, ignoreCase));
  },
  variant: (key?) => (key?.length ? 'key' : undefined),
  jsonSchema: (key?) => (key?.length ? undefined : { uniqueItems: true }),
});
