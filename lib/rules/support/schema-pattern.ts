/** An escape, a class, or any other character. */
const ATOM = /\\.|\[(?:\\.|[^\\\]])*\]?|./gs;

/** What only means something with the `u` flag, or is half of a character. */
const NEEDS_FLAG = /\\[pP]|\\u\{|\\u[dD][89a-fA-F]|[\ud800-\udfff]/;

/** An atom that can match half of a character when there is no `u` flag. */
const WIDE = /^\.$|^\[\^|\\[SWD]|-(?:\\u[e-fE-F]|[\ue000-\uffff])/;

/** What may follow such an atom: `*`, or `+` and then the end or a plain character that must be there. */
const HARMLESS = /^(?:\*|\+(?:\$?$|(?:[\w@:/, -]|\\[./])(?![*?{])))/;

/**
 * A pattern's source for JSON Schema, where patterns have the `u` flag and no other. `undefined` if it could
 * mean something else there: `/^..$/` matches an emoji only without the flag.
 */
export function schemaPattern({ source, flags }: RegExp): string | undefined {
  if (/[imsv]/.test(flags)) return undefined;
  if (flags.includes('u')) return source;
  try {
    new RegExp(source, 'u');
  } catch {
    return undefined;
  }
  const differs = ({ 0: atom, index = 0 }: RegExpMatchArray): boolean =>
    WIDE.test(atom) && !HARMLESS.test(source.slice(index + atom.length));
  return NEEDS_FLAG.test(source) || [...source.matchAll(ATOM)].some(differs) ? undefined : source;
}

/** The source of a pattern that matches exactly this text. */
export function escapePattern(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
