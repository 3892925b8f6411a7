import { REFERENCES } from '../features/references';
import type { DateOrder } from '../model/conversion/date-order';
import { KIND_RULES } from '../model/definitions/core-rules';
import type { FieldDecorator } from '../model/declarations/decorator-types';
import { defineRule } from '../model/declarations/define';
import type { RuleOptions, Site } from '../model/definitions';
import { onFields } from '../model/definitions/field-test';
import { isDate } from '../model/values/kinds';
import { asWhole } from '../model/definitions/text-arguments';
import { resolveBound, timeOf, type DateBound } from './support/date-bound';
import { dateReader, formatPattern, formatReader, formatWriter, type DateFormats } from './support/date-format';
import { PLAIN_DATE } from './support/plain-formats';

/** A rule that compares a date, or date text, with a bound. */
export type DateComparison = <Parent = Record<string, unknown>>(
  date: DateBound<Parent>,
  options?: RuleOptions,
) => FieldDecorator<Date | string>;

/** Requires ISO 8601 text or a date in the `dateOrder`, as `IsDate` does, and leaves it as text. */
export const DateString = defineRule({
  name: 'dateString',
  settings: { dateOrder: undefined as DateOrder | undefined },
  facts: { textMeans: 'date', setsDateOrder: true, refusesBlank: (site) => !site.argumentsOf('dateFormat') },
  accepts: ['string'],
  message: KIND_RULES.date.message,
  test() {
    // The format replaces the standard forms, and its own rule reports.
    if (this.argumentsOf('dateFormat')) return (_text) => true;
    const read = dateReader(this);
    const plain = PLAIN_DATE;
    return (text) => plain.test(text) || !Number.isNaN(read(text));
  },
  variant: KIND_RULES.date.variant,
  jsonSchema() {
    if (this.argumentsOf('dateFormat')) return undefined;
    return { anyOf: ['date-time', 'date'].map((format) => ({ type: 'string', format })) };
  },
});

/**
 * Requires a date written exactly in this format, or in one of several. A format uses dayjs tokens or PHP's letters.
 * The field's other date rules read the value in that format too.
 */
export const DateFormat = defineRule({
  name: 'dateFormat',
  facts: {
    textMeans: 'date',
    needsKind: 'asDecorator',
    writeDate: (site, [format]) => formatWriter(site, format as DateFormats),
  },
  accepts: ['date', 'string'],
  params: ['format'],
  parse: asWhole,
  message: {
    default: ':attribute must be a valid date in the format :format',
    several: ':attribute must be a valid date in one of the formats: :format',
  },
  test(format: DateFormats) {
    requireKind(this);
    const read = formatReader(this, format);
    return (value) => typeof value !== 'string' || !Number.isNaN(read(value));
  },
  convert(format) {
    if (this.kind !== 'date') return undefined;
    const read = formatReader(this, format);
    return (value) => {
      const date = new Date(timeOf(value, read));
      return isDate(date) ? date : value;
    };
  },
  variant: (format) => ([format].flat().length > 1 ? 'several' : undefined),
  jsonSchema(format) {
    return { pattern: formatPattern(this, format) };
  },
});

/**
 * Requires a date after the given one. That may be a date, another field's name, a function that returns a date,
 * `'now'`, `'today'` or text such as `'+1 week'`.
 */
export const After = dateComparison('after', 'afterDate', 'after', (time, bound) => time > bound);

/** As `After`, and the same instant passes too. */
export const AfterOrEqual = dateComparison('afterOrEqual', 'afterDate', 'on or after', (time, bound) => time >= bound);

/**
 * Requires a date before the given one. That may be a date, another field's name, a function that returns a date,
 * `'now'`, `'today'` or text such as `'-18 years'`.
 */
export const Before = dateComparison('before', 'beforeDate', 'before', (time, bound) => time < bound);

/** As `Before`, and the same instant passes too. */
export const BeforeOrEqual = dateComparison(
  'beforeOrEqual',
  'beforeDate',
  'on or before',
  (time, bound) => time <= bound,
);

/**
 * Requires the same instant as the given date. That may be a date, another field's name, a function that returns a
 * date, or `'today'`.
 */
export const DateEquals = dateComparison('dateEquals', 'date', 'equal to', (time, bound) => time === bound);

/** Its bound is the placeholder `:date`, and also `placeholder`. */
function dateComparison(
  name: string,
  placeholder: string,
  words: string,
  holds: (time: number, bound: number) => boolean,
): DateComparison {
  return defineRule({
    name,
    facts: { needsKind: 'asDecorator' },
    needs: [REFERENCES],
    accepts: ['date', 'string'],
    params: ['date'],
    parse: asWhole,
    message: `:attribute must be a date ${words} :date`,
    test(date: DateBound) {
      const bound = resolveBound(this, date);
      requireKind(this);
      const read = dateReader(this);
      if ('time' in bound) return (value) => holds(timeOf(value, read), bound.time());
      const isWithin = (value: unknown, limit: number | undefined): boolean => {
        const time = timeOf(value, read);
        return limit === undefined ? !Number.isNaN(time) : holds(time, limit);
      };
      if ('timeIn' in bound) return (value, context) => isWithin(value, bound.timeIn(context));
      const { field, timeOfField } = bound;
      return onFields([field], (value, _payload, theirs) => isWithin(value, timeOfField(theirs)));
    },
    placeholders(date) {
      const { shown } = resolveBound(this, date);
      return { date: shown, [placeholder]: shown };
    },
  }) as DateComparison;
}

/** With emitted types the field would give a `Date` or text as it is typed, so a guess could differ from that. */
function requireKind(site: Site): void {
  if (site.kind === undefined && !site.spelled) {
    site.refuse('the kind of its field is not known; add IsDate to get a Date, or DateString to keep the text');
  }
}
