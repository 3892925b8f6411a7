import { defineRule } from '../model/declarations/define';
import type { JsonSchema, Site } from '../model/definitions';
import type { PluralMessage } from '../model/errors/message';
import { checkCounts } from './support/bounds';
import { lengthTest, measureOf, sizeSchema, sizeTest, type Bound } from './support/measure';

const MEASURABLE = ['string', 'number', 'bigint', 'array', 'file'] as const;
const MEASURES = { needsKind: 'toMeasure' } as const;

type SizeTest = (value: unknown) => boolean;

/** Requires at least `min`: a number's value, a string's length, a list's items or a file's bytes. */
export const Min = defineRule({
  name: 'min',
  facts: MEASURES,
  accepts: MEASURABLE,
  params: ['min'],
  message: { number: ':attribute must be at least :min', ...counted('at least :min', 'min') },
  test(min: Bound) {
    return sizeTest(this, 'min', min) as SizeTest;
  },
  variant,
  maxItems: () => Infinity,
  jsonSchema(min) {
    return sizeSchema(this, min, undefined);
  },
});

/** Allows at most `max`: a number's value, a string's length, a list's items or a file's bytes. */
export const Max = defineRule({
  name: 'max',
  facts: MEASURES,
  accepts: MEASURABLE,
  params: ['max'],
  message: { number: ':attribute must be at most :max', ...counted('at most :max', 'max') },
  test(max: Bound) {
    return sizeTest(this, 'max', max) as SizeTest;
  },
  variant,
  maxItems: (max) => Number(max),
  jsonSchema(max) {
    return sizeSchema(this, undefined, max);
  },
});

/** Requires `min` to `max`: a number's value, a string's length, a list's items or a file's bytes. */
export const Between = defineRule({
  name: 'between',
  facts: MEASURES,
  accepts: MEASURABLE,
  params: ['min', 'max'],
  message: { number: ':attribute must be between :min and :max', ...counted('between :min and :max', 'max') },
  test(min: Bound, max: Bound) {
    return sizeTest(this, min, max) as SizeTest;
  },
  variant,
  maxItems: (_min, max) => Number(max),
  jsonSchema(min, max) {
    return sizeSchema(this, min, max);
  },
});

/** Requires exactly `size`: a number's value, a string's length, a list's items or a file's bytes. */
export const Size = defineRule({
  name: 'size',
  facts: MEASURES,
  accepts: MEASURABLE,
  params: ['size'],
  message: { number: ':attribute must be :size', ...counted('exactly :size', 'size') },
  test(size: Bound) {
    return sizeTest(this, size, size) as SizeTest;
  },
  variant,
  maxItems: (size) => Number(size),
  jsonSchema(size) {
    return sizeSchema(this, size, size);
  },
});

/** Requires at least `min` characters (code points) or items. */
export const MinLength = defineRule({
  name: 'minLength',
  accepts: ['string', 'array'],
  params: ['min'],
  message: lengthMessages('at least :min', 'min'),
  test(min: number) {
    checkCounts(this, min);
    const isLongEnough = lengthTest(min, Infinity);
    return (value) => (typeof value === 'string' ? isLongEnough(value) : value.length >= min);
  },
  variant: lengthVariant,
  assumes: () => 'string',
  maxItems: () => Infinity,
  jsonSchema(min): JsonSchema {
    return this.kind === 'array' ? { minItems: min } : { minLength: min };
  },
});

/** Allows at most `max` characters (code points) or items. */
export const MaxLength = defineRule({
  name: 'maxLength',
  accepts: ['string', 'array'],
  params: ['max'],
  message: lengthMessages('at most :max', 'max'),
  test(max: number) {
    checkCounts(this, max);
    const isShortEnough = lengthTest(0, max);
    return (value) => value.length <= max || (typeof value === 'string' && isShortEnough(value));
  },
  variant: lengthVariant,
  assumes: () => 'string',
  maxItems: (max) => max,
  jsonSchema(max): JsonSchema {
    return this.kind === 'array' ? { maxItems: max } : { maxLength: max };
  },
});

function variant(this: Site): string {
  return measureOf(this);
}

function lengthVariant(): (value: unknown) => string {
  return (value) => (Array.isArray(value) ? 'array' : 'string');
}

function lengthMessages(amount: string, count: string): Record<'string' | 'array', PluralMessage> {
  return { string: having(amount, count, 'character'), array: having(amount, count, 'item') };
}

function counted(amount: string, count: string): Record<'string' | 'array' | 'file', PluralMessage> {
  return { ...lengthMessages(amount, count), file: having(amount, count, 'byte') };
}

function having(amount: string, count: string, unit: string): PluralMessage {
  return { count, one: `:attribute must have ${amount} ${unit}`, other: `:attribute must have ${amount} ${unit}s` };
}
