import { defineRule } from '../model/declarations/define';
import type { JsonSchema, Site } from '../model/definitions';
import { checkCounts, isWithin } from './support/bounds';
import type { NumberLike } from './support/decimal';

const COUNTABLE = ['string', 'number', 'bigint'] as const;
const ONLY_DIGITS = /^\d+$/;

/** Requires exactly `digits` digits, and nothing else. `"0042"` has four. */
export const Digits = defineRule({
  name: 'digits',
  accepts: COUNTABLE,
  params: ['digits'],
  message: { count: 'digits', one: ':attribute must have :digits digit', other: ':attribute must have :digits digits' },
  test(digits: number) {
    checkDigitCounts(this, digits);
    return (value) => countDigits(value) === digits;
  },
  jsonSchema(digits) {
    return digitsSchema(this, digits, digits);
  },
});

/** Requires `min` to `max` digits, and nothing else. For a range of values there is `Between`. */
export const DigitsBetween = defineRule({
  name: 'digitsBetween',
  accepts: COUNTABLE,
  params: ['min', 'max'],
  message: ':attribute must have between :min and :max digits',
  test(min: number, max: number) {
    checkDigitCounts(this, min, max);
    return (value) => isWithin(countDigits(value), min, max);
  },
  jsonSchema(min, max) {
    return digitsSchema(this, min, max);
  },
});

/** Requires at least `min` digits, and nothing else. */
export const MinDigits = defineRule({
  name: 'minDigits',
  accepts: COUNTABLE,
  params: ['min'],
  message: {
    count: 'min',
    one: ':attribute must have at least :min digit',
    other: ':attribute must have at least :min digits',
  },
  test(min: number) {
    checkDigitCounts(this, min);
    return (value) => countDigits(value) >= min;
  },
  jsonSchema(min) {
    return digitsSchema(this, min, undefined);
  },
});

/** Requires at most `max` digits, and nothing else. */
export const MaxDigits = defineRule({
  name: 'maxDigits',
  accepts: COUNTABLE,
  params: ['max'],
  message: {
    count: 'max',
    one: ':attribute must have at most :max digit',
    other: ':attribute must have at most :max digits',
  },
  test(max: number) {
    checkDigitCounts(this, max);
    return (value) => countDigits(value) <= max;
  },
  jsonSchema(max) {
    return digitsSchema(this, 1, max);
  },
});

/** `NaN` if there is a sign, a dot or an exponent, or if a number is too large to have kept its digits. */
function countDigits(value: NumberLike): number {
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return NaN;
  const text = String(value);
  return ONLY_DIGITS.test(text) ? text.length : NaN;
}

function checkDigitCounts(site: Site, ...counts: number[]): void {
  checkCounts(site, ...counts);
  const most = Math.max(...counts);
  if (most > (site.kind === 'number' ? 16 : 1000)) {
    site.refuse(
      `it counts digits, and ${most} is too many to be meant; for a value or a range of values use Equals or Between`,
    );
  }
}

function digitsSchema({ kind }: Site, min: number, max: number | undefined): JsonSchema {
  const maximum = Math.min(10 ** (max ?? 16) - 1, Number.MAX_SAFE_INTEGER);
  return {
    ...(kind !== 'number' && { pattern: `^[0-9]{${Math.max(min, 1)},${max ?? ''}}$` }),
    ...(kind !== 'string' && { multipleOf: 1, minimum: min > 1 ? 10 ** (min - 1) : 0, maximum }),
  };
}
