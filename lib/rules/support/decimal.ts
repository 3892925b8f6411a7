import { isNumericText } from '../../model/conversion/numbers';

/** A value that the number rules take. */
export type NumberLike = number | bigint | string;

/** An exact decimal: `sign × 0.digits × 10^magnitude`. The digits have no zero at either end. */
export interface Decimal {
  readonly sign: -1 | 0 | 1;
  readonly digits: string;
  readonly magnitude: number;
  /** The decimal places as written, so 2 for `"1.50"`. */
  readonly places: number;
}

/** A number counts as the decimal that it prints as. `undefined` for text that is not numeric. */
export function toDecimal(value: NumberLike): Decimal | undefined {
  const text = String(value);
  if (!isNumericText(text)) return undefined;
  const [mantissa, exponentText = '0'] = text.split(/e/i);
  const [whole, fraction = ''] = mantissa.replace(/^[+-]/, '').split('.');
  const exponent = Number(exponentText);
  const all = whole + fraction;
  let start = 0;
  let end = all.length;
  while (all[start] === '0') start++;
  while (end > start && all[end - 1] === '0') end--;
  const sign = start === end ? 0 : text.startsWith('-') ? -1 : 1;
  return {
    sign,
    digits: all.slice(start, end),
    magnitude: whole.length - start + exponent,
    places: Math.max(0, fraction.length - exponent),
  };
}

/** Negative, zero or positive as `a` is below, at or above `b`, without rounding. `NaN` if either is not numeric. */
export function compareNumbers(a: NumberLike, b: NumberLike): number {
  if (typeof a !== 'string' && typeof b !== 'string') return a < b ? -1 : a > b ? 1 : 0;
  return compareDecimals(toDecimal(a), toDecimal(b));
}

/** As `compareNumbers`, for what `toDecimal` gave. */
export function compareDecimals(x: Decimal | undefined, y: Decimal | undefined): number {
  if (!x || !y) return NaN;
  if (x.sign !== y.sign || x.sign === 0) return x.sign - y.sign;
  if (x.magnitude !== y.magnitude) return x.magnitude > y.magnitude ? x.sign : -x.sign;
  return x.digits === y.digits ? 0 : x.digits > y.digits ? x.sign : -x.sign;
}

/** Whether `value` is a whole number of times `step`, in decimal, in time linear in the value's digits. */
export function isMultiple(value: Decimal, step: Decimal): boolean {
  if (value.sign === 0) return true;
  const shift = value.magnitude - value.digits.length - (step.magnitude - step.digits.length);
  // The value's last digit is not 0, and the step does not reach down to it.
  if (shift < 0) return false;
  const divisor = BigInt(step.digits);
  let remainder = 0n;
  for (let index = 0; index < value.digits.length; index += 100) {
    const chunk = value.digits.slice(index, index + 100);
    remainder = (remainder * 10n ** BigInt(chunk.length) + BigInt(chunk)) % divisor;
  }
  // Zeros only add the factors 2 and 5, of which the divisor has fewer than four for each digit.
  return (remainder * 10n ** BigInt(Math.min(shift, step.digits.length * 4))) % divisor === 0n;
}
