/** A format as its tokens, and the source of a pattern with a group for each. */
export interface Outline {
  readonly source: string;
  readonly tokens: readonly string[];
  /** For writing: the plain text and the tokens in their order. */
  readonly pieces: readonly Piece[];
}

/** Plain text, or a token. PHP's `u` and `p`, which dayjs has no tokens for, are written by their letters. */
export type Piece = string | { readonly token: string };

const [SHORT, PADDED] = ['[0-9]{1,2}', '[0-9]{2}'];

/** For each token, the part of a date that it gives and the outline of its text. Longer tokens come first. */
export const TOKENS: Readonly<Record<string, readonly [part: string, pattern: string]>> = {
  YYYY: ['year', '[0-9]{4}'],
  YY: ['year', PADDED],
  MMMM: ['month', '[A-Z][a-z]{2,8}'],
  MMM: ['month', '[A-Z][a-z]{2}'],
  MM: ['month', PADDED],
  M: ['month', SHORT],
  DD: ['day', PADDED],
  Do: ['day', '[23]?1st|2?2nd|2?3rd|(?:2?[4-9]|1[0-9]|[23]0)th'],
  D: ['day', SHORT],
  dddd: ['weekday', '[A-Z][a-z]{5,8}'],
  ddd: ['weekday', '[A-Z][a-z]{2}'],
  HH: ['hour', PADDED],
  H: ['hour', SHORT],
  hh: ['hour', PADDED],
  h: ['hour', SHORT],
  A: ['meridiem', '[AP]M'],
  a: ['meridiem', '[ap]m'],
  mm: ['minute', PADDED],
  m: ['minute', SHORT],
  ss: ['second', PADDED],
  s: ['second', SHORT],
  SSS: ['fraction', '[0-9]{3}'],
  ZZ: ['offset', 'Z|[+-](?:[01][0-9]|2[0-3])[0-5][0-9]'],
  Z: ['offset', 'Z|[+-](?:[01][0-9]|2[0-3]):[0-5][0-9]'],
  X: ['timestamp', '-?[0-9]{1,12}'],
  x: ['timestamp', '-?[0-9]{1,15}'],
};
