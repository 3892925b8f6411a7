import { REFERENCES } from '../features/references';
import { defineRule, type RuleFactory } from '../model/declarations/define';
import type { JsonSchema, Reference, Site } from '../model/definitions';
import { onFields } from '../model/definitions/field-test';
import { KIND_TESTS, type KindTypes } from '../model/values/kinds';
import type { Wordings } from '../model/errors/message';
import { checkBounds, checkCounts } from './support/bounds';
import { compareDecimals, compareNumbers, toDecimal, type NumberLike } from './support/decimal';
import { countCodePoints, measureOf, sizeSchema, type Bound, type Measure } from './support/measure';
import { missingTest, remembering } from './support/other-value';

const COMPARABLE = ['number', 'bigint', 'string', 'array', 'date', 'file'] as const;

type Comparison = RuleFactory<[other: string | Bound], KindTypes[(typeof COMPARABLE)[number]]>;

/** Negative, zero or positive as a value is below, at or above something; `NaN` if they cannot be compared. */
type Order = (value: unknown) => number;

/** The words of a comparison in its messages. */
interface Words {
  readonly number: string;
  readonly date: string;
  /** Before a count: "more than". */
  readonly count: string;
  /** Around a unit, before a field: "more", "than". */
  readonly field: readonly [string, string];
}

/** Requires more than a number or another field. It measures as `Min` does, and also compares dates. */
export const GreaterThan = comparison('greaterThan', 'gt', (order) => order > 0, {
  number: 'greater than',
  date: 'after',
  count: 'more than',
  field: ['more', 'than'],
});

/** Requires at least as much as a number or another field. It measures as `Min` does, and also compares dates. */
export const GreaterThanOrEqual = comparison('greaterThanOrEqual', 'gte', (order) => order >= 0, {
  number: 'at least',
  date: 'on or after',
  count: 'at least',
  field: ['at least as many', 'as'],
});

/** Requires less than a number or another field. It measures as `Max` does, and also compares dates. */
export const LessThan = comparison('lessThan', 'lt', (order) => order < 0, {
  number: 'less than',
  date: 'before',
  count: 'fewer than',
  field: ['fewer', 'than'],
});

/** Requires at most as much as a number or another field. It measures as `Max` does, and also compares dates. */
export const LessThanOrEqual = comparison('lessThanOrEqual', 'lte', (order) => order <= 0, {
  number: 'at most',
  date: 'on or before',
  count: 'at most',
  field: ['at most as many', 'as'],
});

function comparison(name: string, alias: string, holds: (order: number) => boolean, words: Words): Comparison {
  return defineRule<[other: string | Bound], (typeof COMPARABLE)[number]>({
    name,
    aliases: [alias],
    needs: [REFERENCES],
    facts: { needsKind: 'toMeasure' },
    accepts: COMPARABLE,
    params: ['other'],
    repeatable: true,
    message: messagesOf(words),
    test(other: string | Bound) {
      const measure = scaleOf(this);
      if (typeof other !== 'string') {
        const order = orderToBound(this, measure, other);
        return (value) => holds(order(value));
      }
      const field = this.reference(other);
      const orderTo = orderToField(this, measure, field);
      const isMissing = missingTest(field);
      return onFields([field], (value, payload, bound) => isMissing(bound) || holds(orderTo(value, bound, payload)));
    },
    variant(other) {
      const measure = scaleOf(this);
      return typeof other === 'string' && measure !== 'number' && measure !== 'date' ? `${measure}Field` : measure;
    },
    placeholders(other) {
      return { other: typeof other === 'string' ? this.reference(other).label : other };
    },
    jsonSchema(other) {
      return typeof other === 'string' ? undefined : schemaOf(this, holds, other);
    },
  });
}

function scaleOf(site: Site): Measure | 'date' {
  if (site.kind === 'string' && site.textMeans('date')) {
    site.refuse('on text it compares lengths; for dates use After, AfterOrEqual, Before or BeforeOrEqual');
  }
  if (site.textMeans('time'))
    site.refuse("on text it compares lengths; for times use DateFormat('HH:mm') with After or Before");
  return site.kind === 'date' ? 'date' : measureOf(site);
}

function orderToBound(site: Site, measure: Measure | 'date', bound: Bound): Order {
  if (measure === 'date') return site.refuse('a date is compared with a field; for a fixed date use After or Before');
  (measure === 'number' ? checkBounds : checkCounts)(site, bound);
  if (measure === 'number') return (value) => compareNumbers(value as NumberLike, bound);
  return (value) => sizeOf(measure, value) - Number(bound);
}

function orderToField(
  site: Site,
  measure: Measure | 'date',
  other: Reference,
): (value: unknown, bound: unknown, payload: object) => number {
  const theirs = other.kind === 'bigint' || other.textMeans('number') ? 'number' : (other.kind ?? measure);
  if (theirs !== measure) {
    site.refuse(
      `it cannot compare this ${measure} with "${other.label}", which is of the kind ${theirs}; give both one kind`,
    );
  }
  if (measure !== 'number') {
    const sizeOfBound = remembering((bound) => (KIND_TESTS[measure](bound) ? sizeOf(measure, bound) : NaN));
    return (value, bound, payload) => sizeOf(measure, value) - sizeOfBound(bound, payload);
  }
  const exactly = remembering((bound) => (typeof bound === 'string' ? toDecimal(bound) : undefined));
  return (value, bound, payload) =>
    KIND_TESTS.number(bound) || KIND_TESTS.bigint(bound)
      ? compareNumbers(value as NumberLike, bound)
      : compareDecimals(toDecimal(value as NumberLike), exactly(bound, payload));
}

function sizeOf(measure: 'string' | 'array' | 'file' | 'date', value: unknown): number {
  if (measure === 'string') return countCodePoints(value as string);
  if (measure === 'date') return (value as Date).getTime();
  return measure === 'file' ? (value as KindTypes['file']).size : (value as unknown[]).length;
}

function schemaOf(site: Site, holds: (order: number) => boolean, bound: Bound): JsonSchema | undefined {
  const [isMinimum, isStrict] = [holds(1), !holds(0)];
  if (isStrict && measureOf(site) === 'number') {
    return site.kind === 'number'
      ? { [isMinimum ? 'exclusiveMinimum' : 'exclusiveMaximum']: Number(bound) }
      : undefined;
  }
  const limit = isStrict ? Math.max(0, Number(bound) + (isMinimum ? 1 : -1)) : bound;
  return isMinimum ? sizeSchema(site, limit, undefined) : sizeSchema(site, undefined, limit);
}

function messagesOf({ number, date, count, field }: Words): Wordings {
  const units = Object.entries({ string: 'character', array: 'item', file: 'byte' });
  const counted = units.flatMap(([measure, unit]) => {
    const one = `:attribute must have ${count} :other ${unit}`;
    return [
      [measure, { count: 'other', one, other: `${one}s` }],
      [`${measure}Field`, `:attribute must have ${field[0]} ${unit}s ${field[1]} :other`],
    ];
  });
  return {
    number: `:attribute must be ${number} :other`,
    date: `:attribute must be ${date} :other`,
    ...Object.fromEntries(counted),
  };
}
