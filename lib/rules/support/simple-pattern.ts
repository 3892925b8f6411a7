/** One character or class, and how often it repeats. */
const TERM = /(\[(?:[^\\[\]]|\\.)+\]|\\[dDwWsS.\\/+*?()[\]{}|^$-]|[^\\[\](){}|^$*+?])(?:\{(\d+)(,(\d*))?\}|([*+]))?/y;

/** On longer text the engine's own loop is the faster one. */
const MAX_LENGTH = 32;
const ASCII = 128;

/**
 * A quick way to accept short ASCII text, for a pattern such as `/^[A-Z]{3}-\d{4}$/`: anchored, with no groups, and
 * only its last term of varying length. Entering the engine costs more than reading such text through a table.
 * It accepts only what the pattern matches, and `false` means "ask the pattern".
 */
export function quickMatch({ source, flags }: RegExp): ((text: string) => boolean) | undefined {
  if (!source.startsWith('^') || !source.endsWith('$') || /[mv]/.test(flags)) return undefined;
  const terms = source.slice(1, -1);
  // For each position, which characters may stand there.
  const table = new Uint8Array(MAX_LENGTH * ASCII);
  let [shortest, longest] = [0, 0];
  for (let index = 0; index < terms.length; index = TERM.lastIndex) {
    TERM.lastIndex = index;
    const match = TERM.exec(terms);
    if (!match || shortest !== longest) return undefined;
    const [, atom, count, comma, upTo, repeat] = match;
    const least = repeat === '*' ? 0 : Number(count ?? 1);
    const most = repeat || upTo === '' ? Infinity : comma ? Number(upTo) : least;
    const one = new RegExp(`^${atom}$`, flags);
    const row = Uint8Array.from({ length: ASCII }, (_, code) => Number(one.test(String.fromCharCode(code))));
    for (let position = longest; position < Math.min(longest + most, MAX_LENGTH); position++)
      table.set(row, position * ASCII);
    [shortest, longest] = [shortest + least, longest + most];
  }
  return shortest > MAX_LENGTH ? undefined : reader(table, shortest, Math.min(longest, MAX_LENGTH));
}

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
