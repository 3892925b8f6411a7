import { escapePattern } from './schema-pattern';

/** How a pattern in PHP's syntax reads its characters. */
export interface Dialect {
  /** With the flag `u`, PHP's `\w`, `\d` and named classes take every script. */
  readonly isUnicode: boolean;
  readonly ignoresCase: boolean;
  /** The pattern as it was written, with that flag. */
  readonly withUnicode: string;
  refuse(piece: string, remedy: string): never;
}

/** Characters, as JavaScript writes them in a class. One that is no set can be written so outside a class too. */
export interface Token {
  readonly source: string;
  readonly isSet?: boolean;
  readonly isNegated?: boolean;
}

const BLANK = String.raw`\t \xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000`;
const VERTICAL = String.raw`\n-\r\x85\u2028\u2029`;
const GRAPHIC = String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}\p{Cf}`;

/** Each named class in ASCII, and with the flag `u`. */
const SETS: Readonly<Record<string, readonly [ascii: string, unicode?: string]>> = {
  alpha: ['A-Za-z', '\\p{L}'],
  alnum: ['A-Za-z0-9', '\\p{L}\\p{N}'],
  word: ['A-Za-z0-9_', '\\p{L}\\p{N}_'],
  digit: ['0-9', '\\p{Nd}'],
  xdigit: ['0-9A-Fa-f'],
  lower: ['a-z', '\\p{Ll}'],
  upper: ['A-Z', '\\p{Lu}'],
  space: ['\\t-\\r ', BLANK + VERTICAL],
  blank: ['\\t ', BLANK],
  cntrl: ['\\x00-\\x1f\\x7f', '\\p{Cc}'],
  punct: ['!-\\/:-@\\[-`{-~', '\\p{P}$+<=>\\^`|~'],
  graph: ['!-~', GRAPHIC],
  print: [' -~', `${GRAPHIC}\\p{Zs}`],
  ascii: ['\\x00-\\x7f'],
};

const SET_ESCAPES: Readonly<Record<string, string>> = { d: 'digit', w: 'word', s: 'space', h: 'blank' };
const CONTROLS: Readonly<Record<string, string>> = { a: '\\x07', e: '\\x1b', f: '\\f', n: '\\n', r: '\\r', t: '\\t' };

/** The source that matches this text, within a class and outside one. */
export function literal(text: string): string {
  return escapePattern(text).replaceAll('-', '\\x2d');
}

/** One piece of the inside of a class. */
export function classToken(piece: string, dialect: Dialect): Token {
  const [, negation, name] = /^\[:(\^?)([a-z]+):\]$/.exec(piece) ?? [];
  if (name !== undefined) {
    if (!Object.hasOwn(SETS, name)) dialect.refuse(piece, `is no class; use one of: ${Object.keys(SETS).join(', ')}`);
    if (dialect.isUnicode && ['upper', 'lower'].includes(name)) requireCase(piece, dialect);
    return namedSet(name, negation === '^', dialect);
  }
  if (piece === '-' || piece === '\\b') return { source: piece };
  return piece.startsWith('\\') ? escapeToken(piece, dialect) : { source: literal(piece) };
}

/** An escape that stands for characters. */
export function escapeToken(piece: string, dialect: Dialect): Token {
  const [letter, rest] = [piece[1], piece.slice(2)];
  const lower = letter.toLowerCase();
  if (!/[a-z\d]/i.test(letter)) return { source: literal(piece.slice(1)) };
  if (letter === 'Q' || letter === 'E') return { source: literal(rest.replace(/\\E$/, '')) };
  if (letter === 'c') return { source: piece };
  if (Object.hasOwn(CONTROLS, letter)) return { source: CONTROLS[letter] };
  if (Object.hasOwn(SET_ESCAPES, lower)) return namedSet(SET_ESCAPES[lower], letter !== lower, dialect);
  if (lower === 'v') return { source: VERTICAL, isSet: true, isNegated: letter === 'V' };
  if (lower === 'p') return property(piece, dialect);
  if (!'xo0'.includes(letter))
    dialect.refuse(piece, 'has no counterpart in JavaScript; write the characters in a class');

  const code = parseInt(rest.replace(/[{}]/g, '') || '0', letter === 'x' ? 16 : 8);
  if (code > 0x7f) requireUnicode(piece, dialect);
  return { source: code > 0xff ? `\\u{${code.toString(16)}}` : `\\x${code.toString(16).padStart(2, '0')}` };
}

/** A class of these tokens. JavaScript cannot negate a part of a class, so such parts are asked one by one. */
export function classOf(tokens: readonly Token[], isNegated: boolean): string {
  if (tokens.length === 1 && tokens[0].isNegated) return `[${isNegated ? '' : '^'}${tokens[0].source}]`;
  const isRange = (at: number): boolean => [tokens[at - 1], tokens[at + 1]].every((one) => one && !one.isSet);
  const plain = tokens
    .map(({ source, isNegated: isApart }, at) => (isApart ? '' : source === '-' && !isRange(at) ? '\\x2d' : source))
    .join('');
  const apart = tokens.filter((token) => token.isNegated).map(({ source }) => `[^${source}]`);
  if (apart.length === 0) return `[${isNegated ? '^' : ''}${plain}]`;
  // In a lookahead, parts that overlap cannot make the matcher try each of them again.
  return `(?:(?${isNegated ? '!' : '='}${[`[${plain}]`, ...apart].join('|')})[^])`;
}

export function wordBoundary(piece: '\\b' | '\\B', { isUnicode }: Dialect): string {
  const word = `[${SETS.word[1]}]`;
  const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
  return isUnicode ? `(?${piece === '\\b' ? ':' : '!'}${boundary})` : piece;
}

function namedSet(name: string, isNegated: boolean, { isUnicode }: Dialect): Token {
  const [ascii, unicode = ascii] = SETS[name];
  return { source: isUnicode ? unicode : ascii, isSet: true, isNegated };
}

/** `\pL`, `\p{^Lu}` or `\p{Greek}`. */
function property(piece: string, dialect: Dialect): Token {
  requireUnicode(piece, dialect);
  const written = piece.slice(2).replace(/[{^}]/g, '');
  if (/^L[ult]$/.test(written)) requireCase(piece, dialect);
  const name = written === 'L&' ? 'LC' : written;
  const source = [`\\p{${name}}`, `\\p{Script_Extensions=${name}}`].find(isKnownProperty);
  if (source === undefined)
    dialect.refuse(piece, 'names no property that JavaScript knows; write it like \\p{L} or \\p{Script=Greek}');
  return { source, isSet: true, isNegated: (piece[1] === 'P') !== piece.includes('^') };
}

function isKnownProperty(source: string): boolean {
  try {
    return new RegExp(source, 'u').unicode;
  } catch {
    return false;
  }
}

/** Without the flag PHP would judge the single bytes of a character, which nobody means. */
function requireUnicode(piece: string, dialect: Dialect): void {
  if (!dialect.isUnicode) dialect.refuse(piece, `needs the flag u; write ${dialect.withUnicode}`);
}

/** The flag `i` leaves such a class alone in PHP, and widens it to both cases in JavaScript. */
function requireCase(piece: string, dialect: Dialect): void {
  if (dialect.ignoresCase) dialect.refuse(piece, 'would take both cases under the flag i; leave that flag out');
}
