/**
 * A pattern with Unicode properties, which is made at its first use. The engine looks up the properties of a literal
 * while it loads the source, and that takes longer than a first validation of most classes.
 */
export function unicodePattern(source: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, 'u'));
}
