import { isRegExp } from '../model/values/built-ins';
import { asWhole } from '../model/definitions/text-arguments';
import { ABOUT_REPEATS, keysOf, repeatTest, type ItemKey } from '../model/support/repeats';
import { defineFilter, type FilterFactory } from './define';

/** Splits text into a list at commas, or at `separator`. In a list, each text is split. `''` gives `[]`. */
export const Split = defineFilter({
  name: 'split',
  facts: { tidies: true },
  accepts: ['string', 'array'],
  yields: 'array',
  params: ['separator?'],
  parse: asWhole,
  filter(separator: string | RegExp = ',') {
    if (separator === '' || (typeof separator !== 'string' && !isRegExp(separator))) {
      this.refuse('its separator must be a RegExp, or text that is not empty');
    }
    const split = (text: string): string[] => (text === '' ? [] : text.split(separator));
    return (value) =>
      typeof value === 'string'
        ? split(value)
        : value.flatMap((item) => (typeof item === 'string' ? split(item) : [item]));
  },
}) as FilterFactory<[separator?: string | RegExp], readonly unknown[]>;

/**
 * Removes each item that equals an earlier one. With `key`, it compares that field of each item. When it runs before
 * the rules, it compares the items as they were sent.
 */
export const RemoveDuplicates = defineFilter({
  ...ABOUT_REPEATS,
  name: 'removeDuplicates',
  facts: { tidies: true, keepsKind: true },
  filter(key?: ItemKey) {
    const paths = keysOf(this, key).map((one) => one.split('.'));
    const { ignoreCase } = this.settings;
    return (list) => {
      const isRepeat = repeatTest(paths, ignoreCase);
      return list.filter((item) => !isRepeat(item));
    };
  },
});
