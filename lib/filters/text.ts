import { isRegExp } from '../model/values/built-ins';
import type { FilterFacts } from '../model/definitions/facts';
import { isBlank } from '../model/values/kinds';
import { asTexts } from '../model/definitions/text-arguments';
import { functionOf, validatorCheck } from '../model/support/validator';
import { unicodePattern } from '../model/values/unicode-pattern';
import { defineFilter } from './define';

/** Sorting a run of marks takes quadratic time, so one longer than any language writes is normalised in pieces. */
const manyMarks = unicodePattern(String.raw`([\p{M}\uff9e\uff9f]{32})`);

const TIDIES_TEXT: FilterFacts = { tidies: true, givesText: true };
const TRIMS: FilterFacts = { ...TIDIES_TEXT, trims: true };

const isPrintable = (code: number): boolean => code > 32 && code < 127;

/** Most text has nothing to trim, and two characters tell that faster than `trim` does. */
const isTrimmed = (text: string): boolean =>
  text.length > 0 && isPrintable(text.charCodeAt(0)) && isPrintable(text.charCodeAt(text.length - 1));

/** Removes white space from both ends. */
export const Trim = defineFilter({
  name: 'trim',
  facts: TRIMS,
  accepts: ['string'],
  filter: () => (text) => (isTrimmed(text) ? text : text.trim()),
});

/** Removes white space from the start. */
export const TrimStart = defineFilter({
  name: 'trimStart',
  facts: TRIMS,
  aliases: ['ltrim'],
  accepts: ['string'],
  filter: () => (text) => text.trimStart(),
});

/** Removes white space from the end. */
export const TrimEnd = defineFilter({
  name: 'trimEnd',
  facts: TRIMS,
  aliases: ['rtrim'],
  accepts: ['string'],
  filter: () => (text) => text.trimEnd(),
});

/** Changes text to lower case, the same in every locale. */
export const ToLowercase = defineFilter({
  name: 'toLowercase',
  facts: TIDIES_TEXT,
  aliases: ['lowercase'],
  accepts: ['string'],
  filter: () => (text) => text.toLowerCase(),
});

/** Changes text to upper case, the same in every locale. */
export const ToUppercase = defineFilter({
  name: 'toUppercase',
  facts: TIDIES_TEXT,
  aliases: ['uppercase'],
  accepts: ['string'],
  filter: () => (text) => text.toUpperCase(),
});

/** Replaces every occurrence of a text, literally, or the matches of a RegExp as `String.replace` does. */
export const Replace = defineFilter({
  name: 'replace',
  facts: { givesText: true },
  accepts: ['string'],
  params: ['search', 'replacement'],
  repeatable: true,
  parse: ([search, ...rest]) => (rest.length > 0 ? [search, rest.join(',')] : []),
  filter(search: string | RegExp, replacement: string) {
    const isSearch = typeof search === 'string' ? search !== '' : isRegExp(search);
    if (!isSearch || typeof replacement !== 'string')
      this.refuse('it takes a RegExp or text to find, and text to put there');
    const pattern = typeof search === 'string' ? undefined : new RegExp(search.source, search.flags.replace('y', ''));
    return (text) => {
      try {
        return pattern ? text.replace(pattern, replacement) : text.split(search).join(replacement);
      } catch {
        // The result is longer than a string can be, or the pattern overflowed the engine's stack.
        return text;
      }
    };
  },
});

/** Brings text to a Unicode normal form, NFC unless another is given, so that what looks the same compares the same. */
export const Normalize = defineFilter({
  name: 'normalize',
  facts: TIDIES_TEXT,
  accepts: ['string'],
  params: ['form?'],
  parse: (parts) => asTexts(parts.map((part) => part.toUpperCase())),
  filter(form: 'NFC' | 'NFD' | 'NFKC' | 'NFKD' = 'NFC') {
    if (!/^NFK?[CD]$/.test(form)) this.refuse("its form must be 'NFC', 'NFD', 'NFKC' or 'NFKD'");
    return (text) =>
      text
        .split(manyMarks())
        .map((piece) => piece.normalize(form))
        .join('');
  },
});

/** Lower-cases an e-mail address, and drops what its provider ignores: Gmail's dots, and subaddresses such as `+news`. */
export const NormalizeEmail = defineFilter({
  settings: { keepDots: false, keepSubaddress: false },
  name: 'normalizeEmail',
  facts: TIDIES_TEXT,
  accepts: ['string'],
  filter() {
    const isEmail = validatorCheck(require('validator/lib/isEmail'));
    const normalize = functionOf(require('validator/lib/normalizeEmail'));
    const { keepDots, keepSubaddress } = this.settings;
    const options = {
      gmail_remove_dots: !keepDots,
      gmail_remove_subaddress: !keepSubaddress,
      outlookdotcom_remove_subaddress: !keepSubaddress,
      yahoo_remove_subaddress: !keepSubaddress,
      icloud_remove_subaddress: !keepSubaddress,
    };
    return (text) => (isEmail(text) && normalize(text, options)) || text;
  },
});

/** Changes blank text to null, which `Nullable` then keeps. */
export const EmptyToNull = defineFilter({
  name: 'emptyToNull',
  facts: { tidies: true },
  accepts: ['string'],
  filter: () => (text) => (isBlank(text) ? null : text),
});
