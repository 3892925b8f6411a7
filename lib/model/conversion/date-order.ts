import { logOnce } from '../errors/warning';
import { isDate } from '../values/kinds';
import { parseDate, type ChooseReading } from './dates';

/** How a date such as `03/10/2024` is read: day first, month first, or not at all. ISO 8601 is read under each. */
export type DateOrder = 'dmy' | 'mdy' | 'iso';

export const DATE_ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'iso'];

/** Gives epoch milliseconds, or `NaN`. */
export type DateReader = (text: string) => number;

/** How one field reads dates that have no format. */
export interface DateReading {
  readonly read: DateReader;
  /** A new `Date` for a date or for date text; anything else comes back as it is. */
  readonly convert: (value: unknown) => unknown;
  /** Reads a date in one of the field's declarations, which must mean the same in every call. */
  readonly readDeclared: DateReader;
  /** The variant of the message for a refused value that would be a date in another order. */
  readonly variantFor: (value: unknown) => string | undefined;
}

const CHOICES: Record<DateOrder, ChooseReading> = {
  dmy: (dayFirst) => dayFirst,
  mdy: (_dayFirst, monthFirst) => monthFirst,
  iso: () => NaN,
};

const VARIANTS: Record<DateOrder, string> = { dmy: 'dayFirst', mdy: 'monthFirst', iso: 'yearFirst' };

const eitherReading: ChooseReading = (first, second) => (Number.isNaN(first) ? second : first);

let declaredOrder: DateOrder | undefined;

/** Sets the order in which the program itself writes dates: that of `configure`. */
export function setDeclaredDateOrder(order: DateOrder | undefined): void {
  declaredOrder = order;
}

/** Reads a date in a declaration. A day-first one stays readable under every order, so no option breaks a class. */
export function readDeclaredDate(text: string, order = declaredOrder): number {
  return parseDate(text, order === 'mdy' ? (dayFirst, monthFirst) => eitherReading(monthFirst, dayFirst) : CHOICES.dmy);
}

/** The reading of the field at `where`. Its own order wins over the call's. */
export function dateReading(where: string, own: DateOrder | undefined, ofCall: DateOrder | undefined): DateReading {
  const order = own ?? ofCall;
  const choose = order ? CHOICES[order] : guessDayFirst(where);
  return {
    read: (text) => parseDate(text, choose),
    convert: (value) => convertDate(value, choose),
    readDeclared: (text) => readDeclaredDate(text, own),
    variantFor: (value) =>
      typeof value === 'string' && !Number.isNaN(parseDate(value, eitherReading))
        ? VARIANTS[order ?? 'dmy']
        : undefined,
  };
}

function convertDate(value: unknown, choose: ChooseReading): unknown {
  if (typeof value !== 'string') return isDate(value) ? new Date(value) : value;
  const time = parseDate(value, choose);
  return Number.isNaN(time) ? value : new Date(time);
}

function guessDayFirst(where: string): ChooseReading {
  return (dayFirst, monthFirst) => {
    // The difference is `NaN` unless both are dates.
    if (Math.abs(dayFirst - monthFirst) > 0) {
      logOnce(
        `${where}: a date such as 03/10/2024 was read day first, though its sender may have meant the month; ` +
          "write configure({ dateOrder: 'dmy' }), or 'mdy', or 'iso' to refuse such dates",
      );
    }
    return dayFirst;
  };
}
