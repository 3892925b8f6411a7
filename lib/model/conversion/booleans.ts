const WORDS = new Map([
  ['true', true],
  ['on', true],
  ['yes', true],
  ['false', false],
  ['off', false],
  ['no', false],
]);

/** Reads `1`, `0`, `"1"` and `"0"` as booleans; anything else comes back as it is. */
export function toBoolean(value: unknown): unknown {
  if (typeof value === 'boolean') return value;
  if (value === 1 || value === '1') return true;
  return value === 0 || value === '0' ? false : value;
}

/** As `toBoolean`, and also true/false, on/off and yes/no in any letter case. */
export function textToBoolean(value: unknown): unknown {
  if (value === 'true' || value === 'false') return value === 'true';
  const word = typeof value === 'string' && value.length <= 5 ? WORDS.get(value.toLowerCase()) : undefined;
  return word ?? toBoolean(value);
}
