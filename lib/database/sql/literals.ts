// Which text spells a value of a type. Left to themselves, PostgreSQL would throw and MySQL would guess.
import type { DatabaseValue } from '../../model/definitions/database';
import { DefinitionError } from '../../model/errors/definition-error';
import { toText } from '../values';
import type { DateWriter } from './options';

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;
const MOMENT =
  /^(\d{4}-\d\d-\d\d)(?:[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?(Z|[+-](?:0\d|1[0-5])(?::?[0-5]\d)?)?)?$/i;

/** No key is as long, and PostgreSQL throws at some thousands of digits. */
const LONGEST_NUMBER = 1000;

/** The text without the space around it. No literal has more than ASCII, though `trim` knows other spaces. */
export function literalText(value: DatabaseValue): string {
  const text = toText(value);
  return /\P{ASCII}/u.test(text) ? '' : text.trim();
}

/** A number in plain digits, exactly, if it needs no more than so many before and after the point. */
export function decimalText(value: DatabaseValue, wholeDigits = Infinity, scale = Infinity): string | undefined {
  const text = literalText(value);
  const parts = text.length <= LONGEST_NUMBER ? NUMBER.exec(text) : null;
  if (parts === null) return undefined;
  const [, sign, before, after = '', exponent = '0'] = parts;
  const point = before.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (before + after).padEnd(point, '0');
  const whole = digits.slice(0, Math.max(0, point)).replace(/^0+/, '');
  let fraction = digits.slice(Math.max(0, point));
  while (fraction.endsWith('0')) fraction = fraction.slice(0, -1);
  if (whole.length > wholeDigits || fraction.length > scale) return undefined;
  return `${sign === '-' && (whole || fraction) ? '-' : ''}${whole || '0'}${fraction && `.${fraction}`}`;
}

/** A number that neither overflows a float of that width nor vanishes in it. */
export function floatText(value: DatabaseValue, bits: 32 | 64): string | undefined {
  const text = decimalText(value);
  const rounded = bits === 32 ? Math.fround(Number(text)) : Number(text);
  return Number.isFinite(rounded) && (rounded !== 0 || text === '0') ? String(rounded) : undefined;
}

/** A date of the years 1 to 9999, or ISO 8601 text for one, with the offset that the text has. */
export function readMoment(value: DatabaseValue): { text: string; offset: string | undefined } | undefined {
  const parts = MOMENT.exec(literalText(value));
  if (parts === null) return undefined;
  const [text, day, offset] = parts;
  const isOnCalendar = !day.startsWith('0000') && new Date(day).toJSON()?.startsWith(day);
  return isOnCalendar ? { text: text.toUpperCase(), offset } : undefined;
}

/** A date as the application writes it into a date column, or `undefined` if that is outside the years 1 to 9999. */
export function writtenMoment(date: Date, write: DateWriter): ReturnType<typeof readMoment> {
  const written = write(date);
  const moment = readMoment(written);
  // A time zone can move the first and the last day out of range, and a client may send those.
  if (moment !== undefined || date.getUTCFullYear() <= 1 || date.getUTCFullYear() >= 9999) return moment;
  throw new DefinitionError(`the option "dates" gave ${JSON.stringify(written)}, which a date column cannot hold`);
}

/** A time of day. */
export function timeText(value: DatabaseValue): string | undefined {
  return /^(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,6})?)?$/.exec(literalText(value))?.[0];
}
