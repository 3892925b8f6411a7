/** One character or class, and how often it repeats. */
const TERM = /(\[(?:[^\\[\]]|\\.)+\]|\\[dDwWsS.\\/+*?()[\]{}|^$-]|[^\\[\](){}|^$*+?])(?:\{(\d+)(,(\d*))?\}|([*+]))?/y;

/** On longer text the engine's own loop is the faster one. */
const MAX_LENGTH = 32;
/** From this length on, a pattern without loops makes up for the cost of entering the engine. */
const MIN_WRITTEN_OUT = 8;
const ASCII = 128;

interface Term {
  readonly atom: string;
  readonly least: number;
  readonly most: number;
}

/**
 * A quick way to accept short text, for a pattern such as `/^[A-Z]{3}-\d{4}$/`: in ASCII, anchored, with no groups,
 * and only its last term of varying length. It accepts only what the pattern matches, and `false` means "ask the
 * pattern".
 */
export function quickMatch(pattern: RegExp): ((text: string) => boolean) | undefined {
  const { flags } = pattern;
  const terms = termsOf(pattern);
  if (!terms) return undefined;
  const shortest = terms.reduce((sum, { least }) => sum + least, 0);
  const longest = terms.reduce((sum, { most }) => sum + most, 0);
  if (shortest > MAX_LENGTH) return undefined;
  if (shortest === longest && shortest >= MIN_WRITTEN_OUT) return writtenOut(terms, flags);
  return reader(tableOf(terms, flags), shortest, Math.min(longest, MAX_LENGTH));
}

/** Whether a pattern of that same form demands some character that can only be printable ASCII, and no space. */
export function needsVisibleCharacter(pattern: RegExp): boolean {
  const isVisible = ({ atom }: Term): boolean => atom !== '.' && !/^\[\^| |\\[^dw\W]/.test(atom);
  return termsOf(pattern)?.some((term) => term.least > 0 && isVisible(term)) ?? false;
}

function termsOf(pattern: RegExp): Term[] | undefined {
  if (!/^\^[ -~]*\$$/.test(pattern.source) || /[mv]/.test(pattern.flags)) return undefined;
  const source = pattern.source.slice(1, -1);
  const terms: Term[] = [];
  for (let index = 0; index < source.length; index = TERM.lastIndex) {
    TERM.lastIndex = index;
    const match = TERM.exec(source);
    if (!match || terms.at(-1)?.least !== terms.at(-1)?.most) return undefined;
    const [, atom, count, comma, upTo, repeat] = match;
    const least = repeat === '*' ? 0 : Number(count ?? 1);
    terms.push({ atom, least, most: repeat || upTo === '' ? Infinity : comma ? Number(upTo) : least });
  }
  return terms;
}

/** The engine runs `\d{4}` as a loop with a counter, but reads `\d\d\d\d` several characters at a time. */
function writtenOut(terms: readonly Term[], flags: string): (text: string) => boolean {
  const pattern = new RegExp(`^${terms.map(({ atom, least }) => atom.repeat(least)).join('')}$`, flags);
  return (text) => pattern.test(text);
}

/** For each position, which ASCII characters may stand there. */
function tableOf(terms: readonly Term[], flags: string): Uint8Array {
  const table = new Uint8Array(MAX_LENGTH * ASCII);
  let position = 0;
  for (const { atom, most } of terms) {
    const one = new RegExp(`^${atom}$`, flags);
    const row = Uint8Array.from({ length: ASCII }, (_, code) => Number(one.test(String.fromCharCode(code))));
    for (const end = Math.min(position + most, MAX_LENGTH); position < end; position++)
      table.set(row, position * ASCII);
  }
  return table;
}

/** Reading short text through a table costs less than entering the engine. */
function reader(table: Uint8Array, shortest: number, longest: number): (text: string) => boolean {
  return (text) => {
    const { length } = text;
    if (length < shortest || length > longest) return false;
    for (let position = 0; position < length; position++) {
      const code = text.charCodeAt(position);
      if (code > 127 || table[(position << 7) | code] === 0) return false;
    }
    return true;
  };
}
