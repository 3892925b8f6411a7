/** The characters that are tried for a class such as `[A-Z]` or `\d`, the most readable first. */
const PROBES = [
  ...'aA1bB2xX0-_.+ !@#/:é',
  ...Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index)),
];

const GROUP = /\((?:\?(?:<?[=!]|<[^>]*>|:))?/y;
const ATOM = /\[(?:[^\\\]]|\\.)*\]|\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|./suy;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,(\d*))?\})\??/y;
const ANCHORS = ['^', '$', '\\b', '\\B'];
const MAX_LENGTH = 2000;

/**
 * Text that is likely to match a pattern; the caller must test it. It takes the first of each choice and skips what
 * looks ahead or behind. Whatever may repeat does so `extra` times more than it must.
 */
export function textLike(source: string, extra: number): string {
  let at = 0;
  const take = (token: RegExp): RegExpExecArray | null => {
    token.lastIndex = at;
    const match = token.exec(source);
    if (match) at = token.lastIndex;
    return match;
  };

  function choice(): string {
    const first = sequence();
    while (source[at] === '|') {
      at++;
      sequence();
    }
    return first;
  }

  function sequence(): string {
    let text = '';
    while (at < source.length && source[at] !== '|' && source[at] !== ')') {
      const one = term();
      text = (text + one.repeat(Math.min(count(), MAX_LENGTH))).slice(0, MAX_LENGTH);
    }
    return text;
  }

  function term(): string {
    const opening = take(GROUP)?.[0];
    if (opening === undefined) return characterOf((take(ATOM) as RegExpExecArray)[0]);
    const inner = choice();
    at++;
    return /[=!]$/.test(opening) ? '' : inner;
  }

  function count(): number {
    const [whole, sign, least, range, most] = take(QUANTIFIER) ?? [];
    if (whole === undefined) return 1;
    if (sign === '?') return 0;
    const min = sign ? Number(sign === '+') : Number(least);
    return Math.min(min + extra, sign || most === '' ? Infinity : Number(range ? most : least));
  }

  return choice();
}

function characterOf(atom: string): string {
  if (ANCHORS.includes(atom)) return '';
  if (atom !== '.' && [...atom].length === 1) return atom;
  try {
    const matcher = new RegExp(`^${atom}$`, /\\[pPu]\{/.test(atom) ? 'u' : '');
    return [...PROBES, ...atom].find((probe) => matcher.test(probe)) ?? '';
  } catch {
    // A reference to a group means nothing by itself.
    return '';
  }
}
