import { defineFilter } from '../model/define';

/** Removes white space from both ends. */
export const Trim = defineFilter({ name: 'trim', accepts: ['string'], filter: () => (text) => text.trim() });

/** Removes white space from the start. */
export const TrimStart = defineFilter({
  name: 'trimStart',
  aliases: ['ltrim'],
  accepts: ['string'],
  filter: () => (text) => text.trimStart(),
});

/** Removes white space from the end. */
export const TrimEnd = defineFilter({
  name: 'trimEnd',
  aliases: ['rtrim'],
  accepts: ['string'],
  filter: () => (text) => text.trimEnd(),
});

/** Changes text to lower case, the same in every locale. */
export const ToLowercase = defineFilter({
  name: 'toLowercase',
  aliases: ['lowercase'],
  accepts: ['string'],
  filter: () => (text) => text.toLowerCase(),
});

/** Changes text to upper case, the same in every locale. */
export const ToUppercase = defineFilter({
  name: 'toUppercase',
  aliases: ['uppercase'],
  accepts: ['string'],
  filter: () => (text) => text.toUpperCase(),
});
