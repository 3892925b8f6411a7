import { normalizeName } from '../model/declarations/registry';

/**
 * Reads `min=1,max_width=2`, or the same as pairs, `min,1,max_width,2`, into a definition's settings.
 * A name that is not among `names` is kept, for the declaration to be refused by it.
 */
export function spelledSettings(parts: readonly string[], names: readonly string[]): Record<string, string> {
  const words = parts.flatMap((part) => part.split('=')).map((word) => word.trim());
  const entries: [string, string][] = [];
  for (let index = 0; index < words.length; index += 2) {
    const name = names.find((one) => normalizeName(one) === normalizeName(words[index]));
    entries.push([name ?? words[index], words[index + 1] ?? '']);
  }
  return Object.fromEntries(entries);
}
