/** A rule as another library writes it. */
export interface WrittenRule {
  readonly name: string;
  readonly args: readonly string[];
  /** The arguments before they became text, where they were not written as text. */
  readonly given?: readonly unknown[];
  /** All that follows the name, for a rule whose one argument may hold the separator. */
  readonly whole: string;
}

/** Splits `a|b:1,2` as those libraries do, at every bar: they have no quotes. */
export function splitRules(text: string, separator = ','): WrittenRule[] {
  return text.split('|').flatMap((written) => {
    const [name, ...rest] = written.split(':');
    const whole = rest.join(':').trim();
    const args = whole === '' ? [] : whole.split(separator).map((part) => part.trim());
    return written.trim() === '' ? [] : [{ name: name.trim(), args, whole }];
  });
}

/** One rule of a dtogate rule string. An argument that is no number is quoted, so it is only ever text. */
export function spell(name: string, args: readonly string[]): string {
  const quote = (text: string): string =>
    /^[+-]?[\d.]+(?:e[+-]?\d+)?$/i.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
  return `${name}:${args.map(quote).join(',')}`;
}
