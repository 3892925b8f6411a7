/** A number of bytes, or text such as `'500kb'`, `'1.5 MB'` or `'2GiB'`. Every unit is 1,024 of the one before. */
export type ByteSize = number | string;

const UNITS = ['B', 'KB', 'MB', 'GB', 'TB'];
const SIZE = /^(\d{1,16})(?:\.(\d{1,16}))? ?(?:([kmgt])i?b|b)?$/i;

/** The whole bytes in a size, or `undefined` if it is none. */
export function parseSize(size: unknown): number | undefined {
  if (typeof size === 'number') return Number.isSafeInteger(size) && size >= 0 ? size : undefined;
  const match = typeof size === 'string' ? SIZE.exec(size.trim()) : null;
  if (!match) return undefined;
  const [, whole, fraction = '', prefix] = match;
  if (!prefix && Number(fraction) > 0) return undefined;
  const power = prefix ? UNITS.indexOf(`${prefix.toUpperCase()}B`) : 0;
  return parseSize(Number((BigInt(whole + fraction) * 1024n ** BigInt(power)) / 10n ** BigInt(fraction.length)));
}

/** A size in the largest unit that says it exactly, with at most two decimals. */
export function formatSize(bytes: number): string {
  for (let power = UNITS.length - 1; power > 0; power--) {
    const text = `${Number((bytes / 1024 ** power).toFixed(2))} ${UNITS[power]}`;
    if (bytes >= 1024 ** power && parseSize(text) === bytes) return text;
  }
  return `${bytes} B`;
}
