import { TOKENS, type Outline, type Piece } from './date-tokens';
import { escapePattern } from './schema-pattern';

const OFFSET = '(?!-00:?00)[+-](?:[01][0-9]|2[0-3])';

/** For each letter of PHP's formats, the dayjs token that reads it, and its outline where that is another. */
const LETTERS: Readonly<Record<string, readonly [token: string, pattern?: string]>> = {
  Y: ['YYYY'],
  y: ['YY'],
  F: ['MMMM'],
  M: ['MMM'],
  m: ['MM'],
  n: ['M'],
  d: ['DD'],
  j: ['D'],
  jS: ['Do'],
  l: ['dddd'],
  D: ['ddd'],
  H: ['HH'],
  G: ['H'],
  h: ['hh'],
  g: ['h'],
  A: ['A'],
  a: ['a'],
  i: ['mm'],
  s: ['ss'],
  v: ['SSS'],
  u: ['SSS', '[0-9]{6}'],
  O: ['ZZ', `${OFFSET}[0-5][0-9]`],
  P: ['Z', `${OFFSET}:[0-5][0-9]`],
  p: ['Z', `Z|(?!\\+00:00)${OFFSET}:[0-5][0-9]`],
  U: ['X', '0|-?[1-9][0-9]{0,11}'],
};

/**
 * The outlines of a format in PHP's letters; `undefined` if it is none. Laravel lists several with commas between them,
 * so a comma is text only before a space, as in `M j, Y`, or where the parts would be no formats.
 */
export function phpOutlines(format: string): Outline[] | undefined {
  for (const formats of [format.split(/(?<!\\),(?! )/), [format], format.split(/, ?/)]) {
    const outlines = formats.map(outlineOf);
    if (outlines.every((outline) => outline !== undefined)) return outlines;
  }
  return undefined;
}

function outlineOf(format: string): Outline | undefined {
  const pieces: string[] = format.match(/\\[^]|jS|[^]/g) ?? [];
  const hasMeridiem = pieces.includes('A') || pieces.includes('a');
  const tokens: string[] = [];
  const written: Piece[] = [];
  let source = '';
  for (const piece of pieces) {
    if (!Object.hasOwn(LETTERS, piece)) {
      // Other letters and these signs mean something in PHP that is not read here.
      if (/^[a-z!|+*?#\\]$/i.test(piece)) return undefined;
      source += escapePattern(piece.slice(-1));
      written.push(piece.slice(-1));
      continue;
    }
    const [token, pattern = TOKENS[token][1]] = LETTERS[piece];
    tokens.push(token);
    written.push({ token: piece === 'u' || piece === 'p' ? piece : token });
    source += `(${pattern})`;
  }
  const parts = tokens.map((token) => TOKENS[token][0]);
  if (parts.length === 0 || new Set(parts).size < parts.length) return undefined;
  if (parts.includes('timestamp') && parts.length > 1) return undefined;
  if (hasMeridiem && !tokens.some((token) => token.startsWith('h'))) return undefined;
  return { source, tokens, pieces: written };
}
