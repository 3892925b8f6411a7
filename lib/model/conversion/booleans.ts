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

/**
 * A browser sends nothing for an unticked box, so forms pair it with a hidden input of the same name. A ticked box
 * then sends both, in either order. This gives the box's own text; anything else comes back as it is.
 */
export function tickedBox(value: unknown): unknown {
  if (!Array.isArray(value) || value.length !== 2 || !value.every((item) => typeof item === 'string')) return value;
  const box = value.findIndex((text) => textToBoolean(text) === true);
  const hidden = value[1 - box];
  return box !== -1 && (hidden === '' || textToBoolean(hidden) === false) ? value[box] : value;
}
