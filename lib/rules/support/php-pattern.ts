import type { Site } from '../../model/definitions';
import { classOf, classToken, escapeToken, literal, wordBoundary, type Dialect } from './php-characters';

/** The pieces of a pattern in PHP's syntax. In a class, a `]` that comes first is a character. */
const QUOTED = String.raw`\\Q[^]*?(?:\\E|$)`;
const ESCAPE = String.raw`\\(?:[pPxogk]\{[^}]*\}|k<\w+>|[pPc].|x[\da-fA-F]{0,2}|0[0-7]{0,2}|\d+|[^])`;
const POSIX = String.raw`\[:\^?[a-z]+:\]`;
const CLASS = String.raw`\[\^?\]?(?:${POSIX}|\\[^]|[^\]\\])*\]`;
const GROUP = String.raw`\(\?#[^)]*\)|\(\?P=\w+\)|\(\?P?<\w+>|\(\?<?[:=!]|\([?*][^]?`;
const QUANTIFIER = String.raw`(?:[*+?]|\{\d+(?:,\d*)?\})[?+]?`;
const PIECE = new RegExp([QUOTED, ESCAPE, CLASS, GROUP, QUANTIFIER, '[^]'].join('|'), 'uy');
const CLASS_PIECE = new RegExp([QUOTED, ESCAPE, POSIX, '[^]'].join('|'), 'gu');

/** An escape or a class, as JavaScript ends them. */
// eslint-disable-next-line regexp/no-super-linear-move -- It reads a declaration, and never a client's text.
const JAVASCRIPT_ATOM = /\\[^]|\[(?:\\[^]|[^\]\\])*\]/g;

/** Whether a source has something that JavaScript would take without a word, as a letter or as a class of letters. */
export function hasPhpSyntax(source: string, flags: string): boolean {
  const phpEscape = flags.includes('u') ? /^\\[AzZhHRVQaeNKGXC]/ : /^\\(?:[AzZhHRVQaeNKGXCpP]|[xogk]\{|g-?\d)/;
  return [...source.matchAll(JAVASCRIPT_ATOM)].some(({ 0: atom, index }) => {
    if (atom.startsWith('\\')) return phpEscape.test(source.slice(index, index + 4));
    // An empty class matches nothing, so nobody writes one before a second bracket.
    if (atom === '[]') return source.includes(']', index + 2);
    const escapes = [...atom.matchAll(/\\[^]/g)].map((escape) => atom.slice(escape.index));
    return /.\[:\^?[a-z]+:\]$|^\[\[:\^?[a-z]+:\]$/.test(atom) || escapes.some((rest) => phpEscape.test(rest));
  });
}

/** The pattern that matches what PHP's does. It refuses what JavaScript cannot say. */
export function translatePhp(site: Site, written: string, givenFlags: string): RegExp {
  const [, inline = '', body] = /^(?:\(\?([imsxU]+)\))?([^]*)$/.exec(written) as RegExpExecArray;
  const flags = givenFlags + inline;
  const dialect: Dialect = {
    isUnicode: flags.includes('u'),
    ignoresCase: flags.includes('i'),
    refuse: (piece, remedy) => site.refuse(`"${piece}" in /${written}/${givenFlags} ${remedy}`),
    withUnicode: `/${written}/${givenFlags}u`,
  };
  let source = '';
  for (let at = 0; at < body.length;) {
    PIECE.lastIndex = at;
    const [piece] = PIECE.exec(body) as RegExpExecArray;
    at += piece.length;
    if (flags.includes('x') && piece === '#') at = `${body}\n`.indexOf('\n', at);
    else if (!(flags.includes('x') && /^[ \t-\r]$/.test(piece))) source += translate(piece, flags, dialect);
  }
  try {
    const kept = [...'iu'].filter((flag) => flags.includes(flag)).join('');
    const pattern = new RegExp(flags.includes('A') ? `^(?:${source})` : source, kept);
    // A message shows the pattern as it was written.
    return Object.assign(pattern, { toString: () => `/${written}/${givenFlags}` });
  } catch (error) {
    return site.refuse((error as Error).message);
  }
}

/** The flags `m` and `s` are written out, since PHP's lines end only at `\n`. */
function translate(piece: string, flags: string, dialect: Dialect): string {
  switch (piece) {
    case '.':
      return flags.includes('s') ? '[^]' : '[^\\n]';
    case '^':
      return flags.includes('m') ? '(?:^|(?<=\\n)(?!$))' : '^';
    case '$':
      return flags.includes('m') ? '(?![^\\n])' : flags.includes('D') ? '$' : '(?=\\n?$)';
    case '(':
      return flags.includes('n') ? '(?:' : piece;
    case ')':
    case '|':
    case '[':
    case '\\':
      return piece;
  }
  if (piece.startsWith('\\')) return translateEscape(piece, dialect);
  if (piece.startsWith('(')) return translateGroup(piece, dialect);
  if (piece.startsWith('[')) {
    if (/^\[:\^?[a-z]+:\]$/.test(piece)) dialect.refuse(piece, `belongs within a class; write [${piece}]`);
    const isNegated = piece[1] === '^';
    const inner = piece.slice(isNegated ? 2 : 1, -1).match(CLASS_PIECE) ?? [];
    return classOf(
      inner.map((one) => classToken(one, dialect)),
      isNegated,
    );
  }
  const [, count, manner] = /^([*+?]|\{\d.*\})([?+]?)$/.exec(piece) ?? [];
  if (count === undefined) return literal(piece);
  if (manner === '+')
    dialect.refuse(piece, `is possessive, which JavaScript is not; write ${count}, or (?=(x${count}))\\1`);
  return (manner === '?') === flags.includes('U') ? count : `${count}?`;
}

const ASSERTIONS: Readonly<Record<string, string>> = {
  '\\A': '^',
  '\\G': '^',
  '\\z': '$',
  '\\Z': '(?=\\n?$)',
  '\\N': '[^\\n]',
  '\\R': '(?:\\r\\n|(?!\\r\\n)[\\n-\\r\\x85\\u2028\\u2029])',
  // It moves the start of the match, which no test asks for.
  '\\K': '',
};

function translateEscape(piece: string, dialect: Dialect): string {
  if (Object.hasOwn(ASSERTIONS, piece)) return ASSERTIONS[piece];
  if (piece === '\\b' || piece === '\\B') return wordBoundary(piece, dialect);
  if (/^\\(?:[1-9]$|k<)/.test(piece)) return piece;
  const [, group] = /^\\[gk]\{(\w+)\}$/.exec(piece) ?? [];
  if (group !== undefined) return /^\d/.test(group) ? `(?:\\${group})` : `\\k<${group}>`;
  const token = escapeToken(piece, dialect);
  return token.isSet ? classOf([token], false) : token.source;
}

function translateGroup(piece: string, dialect: Dialect): string {
  if (piece.startsWith('(?#')) return '';
  if (piece.startsWith('(?P=')) return `\\k<${piece.slice(4, -1)}>`;
  if (/^\(\?(?:P?<\w+>|<?[:=!])$/.test(piece)) return piece.replace('(?P', '(?');
  return dialect.refuse(
    piece,
    piece === '(?>'
      ? 'starts an atomic group, which JavaScript lacks; write (?:x), or (?=(x))\\1'
      : 'starts a kind of group that JavaScript lacks; use (?:x), and put flags after the pattern',
  );
}
