import { isNumericText } from '../model/conversion/numbers';
import { defineRule } from '../model/declarations/define';
import type { Site } from '../model/definitions';
import type { Kind } from '../model/values/kinds';
import { checkBounds, checkCounts, isWithin } from './support/bounds';
import { compareNumbers, isMultiple, toDecimal, type NumberLike } from './support/decimal';

/** These rules take numbers, and text that spells one. */
const ON_NUMBERS_OR_TEXT = { accepts: ['number', 'bigint', 'string'], facts: { textMeans: 'number' } } as const;

/** With nothing else to go by, the field of these rules is a number. */
const ON_NUMBERS = { ...ON_NUMBERS_OR_TEXT, assumes: (): Kind => 'number' };

/** Requires a number, or text that spells one. The size rules then measure its value. */
export const Numeric = defineRule({
  ...ON_NUMBERS_OR_TEXT,
  name: 'numeric',
  message: ':attribute must be a number',
  test: () => (value) => typeof value !== 'string' || isNumericText(value),
  jsonSchema: () => ({ pattern: '^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][+-]?[0-9]+)?$' }),
});

/**
 * Requires exactly `min` decimal places, or from `min` to `max`. Text may have no exponent. A number has no trailing
 * zeros, so `1.50` has one place and `'1.50'` has two.
 */
export const Decimal = defineRule({
  ...ON_NUMBERS_OR_TEXT,
  name: 'decimal',
  params: ['min', 'max?'],
  message: {
    default: ':attribute must be a number with between :min and :max decimal places',
    exact: {
      count: 'max',
      one: ':attribute must be a number with :max decimal place',
      other: ':attribute must be a number with :max decimal places',
    },
  },
  test(min: number, max: number = min) {
    checkCounts(this, min, max);
    return (value) => !hasExponent(value) && isWithin(toDecimal(value)?.places ?? NaN, min, max);
  },
  variant: (min, max = min) => (min === max ? 'exact' : undefined),
  placeholders: (min, max = min) => ({ min, max }),
});

/** Requires a multiple of `step`. It counts in decimal, free of rounding errors, so 4.35 is a multiple of 0.01. */
export const MultipleOf = defineRule({
  ...ON_NUMBERS,
  name: 'multipleOf',
  params: ['step'],
  message: ':attribute must be a multiple of :step',
  test(step: number | bigint) {
    checkBounds(this, step);
    const exactStep = step > 0 ? toDecimal(step) : undefined;
    if (!exactStep) return this.refuse('its step must be above 0');
    const wholeStep = Number.isSafeInteger(step) ? (step as number) : undefined;
    return (value) => {
      if (wholeStep !== undefined && Number.isSafeInteger(value)) return (value as number) % wholeStep === 0;
      const exact = toDecimal(value);
      return exact !== undefined && isMultiple(exact, exactStep);
    };
  },
  // Validators of JSON Schema divide in binary, and would refuse 4.35 for 0.01.
  jsonSchema: (step) => (Number.isSafeInteger(step) ? { multipleOf: step } : undefined),
});

/** Requires a number above 0. */
export const Positive = defineRule({
  ...ON_NUMBERS,
  name: 'positive',
  message: ':attribute must be a number above 0',
  test: () => (value) => (typeof value === 'number' ? value > 0 : compareNumbers(value, 0) > 0),
  jsonSchema: () => ({ exclusiveMinimum: 0 }),
});

/** Requires a number below 0. */
export const Negative = defineRule({
  ...ON_NUMBERS,
  name: 'negative',
  message: ':attribute must be a number below 0',
  test: () => (value) => (typeof value === 'number' ? value < 0 : compareNumbers(value, 0) < 0),
  jsonSchema: () => ({ exclusiveMaximum: 0 }),
});

/** Requires a latitude in degrees, from -90 to 90. */
export const Latitude = defineRule({
  ...ON_NUMBERS,
  name: 'latitude',
  aliases: ['lat'],
  message: ':attribute must be a latitude from -90 to 90',
  test: () => (value) => isInRange(value, -90, 90),
  jsonSchema: () => ({ minimum: -90, maximum: 90 }),
});

/** Requires a longitude in degrees, from -180 to 180. */
export const Longitude = defineRule({
  ...ON_NUMBERS,
  name: 'longitude',
  aliases: ['lng'],
  message: ':attribute must be a longitude from -180 to 180',
  test: () => (value) => isInRange(value, -180, 180),
  jsonSchema: () => ({ minimum: -180, maximum: 180 }),
});

/** Requires a port number, from 0 to 65535. */
export const Port = defineRule({
  ...ON_NUMBERS,
  name: 'port',
  message: ':attribute must be a port number from 0 to 65535',
  test: () => (value) => /^(?:0|[1-9]\d{0,4})$/.test(String(value)) && Number(value) <= 65535,
  jsonSchema(this: Site) {
    return this.kind === 'string' ? undefined : { minimum: 0, maximum: 65535, multipleOf: 1 };
  },
});

function hasExponent(value: NumberLike): boolean {
  return typeof value === 'string' && /e/i.test(value);
}

function isInRange(value: NumberLike, min: number, max: number): boolean {
  return compareNumbers(value, min) >= 0 && compareNumbers(value, max) <= 0;
}
