import { toBoolean } from '../model/conversion/booleans';
import { parseDate } from '../model/conversion/dates';
import { toBigInt } from '../model/conversion/numbers';
import { textMeans } from '../model/resolve/references';
import type { Shape } from '../model/shapes';
import { isDate, KIND_TESTS, type Kind } from '../model/values/kinds';
import { Fault } from './fault';
import { isoText } from './iso-text';
import type { Form } from './writer';

const NAMES: Partial<Record<Kind, string>> = {
  string: 'a string',
  number: 'a number',
  boolean: 'a boolean',
  date: 'a date',
  bigint: 'a bigint',
};

const asItIs = (value: unknown): unknown => value;

/** The form of a single value of this kind. */
export function singleForm(kind: Kind, shape: Shape): Form {
  const write = kind === 'date' ? dateWriter(shape) : kind === 'bigint' ? String : asItIs;
  return { name: NAMES[kind] as string, fits: KIND_TESTS[kind], write };
}

/** The other spellings in which database drivers give a kind: SQLite's 1 for true, a date or a bigint as text. */
export function spelledForms(shape: Shape): Form[] {
  const { kind } = shape;
  if (kind === 'boolean') return [converting(toBoolean, singleForm(kind, shape))];
  if (kind === 'bigint') return [converting(toBigInt, singleForm(kind, shape))];
  if (kind === 'date') return [converting(dateReader(shape), singleForm(kind, shape))];
  // The input keeps a date as text here, but an entity may well hold a `Date`.
  if (kind === 'string' && textMeans(shape, 'date')) return [converting(asItIs, singleForm('date', shape))];
  return [];
}

function converting(convert: (value: unknown) => unknown, { name, fits, write }: Form): Form {
  return {
    name,
    fits: (value) => fits(convert(value)),
    write(value, depth, trial) {
      if (trial) trial.doubts++;
      return write(convert(value), depth, trial);
    },
  };
}

function dateWriter({ rules }: Shape): (value: unknown) => string {
  const formatted = rules.findLast(({ use }) => use.definition.facts?.writeDate);
  const write = formatted?.use.definition.facts?.writeDate?.(formatted.site, formatted.use.args);
  if (!write) return isoText as (value: unknown) => string;
  return (value) => {
    const text = write(value as Date);
    if (text === undefined) throw new Fault('mismatch', 'its DateFormat cannot show this date');
    return text;
  };
}

/** Reads the field's own format, else ISO 8601. `03/10/2024` is never guessed at. */
function dateReader({ rules }: Shape): (value: unknown) => unknown {
  const inFormat = rules.findLast(({ use }) => use.definition.facts?.writeDate)?.convert ?? asItIs;
  return (value) => {
    if (typeof value !== 'string') return value;
    const read = inFormat(value);
    return isDate(read) ? read : new Date(parseDate(value, () => NaN));
  };
}
