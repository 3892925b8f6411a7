const MINUTE = 60_000;
const DAY = 86_400_000;
/** From 1 March of the year -400. */
const DAYS_BEFORE_1970 = 865_565;
const MAX_LENGTH = 64;

const [PLUS, HYPHEN, DOT, COLON, T, Z] = Array.from('+-.:TZ', (character) => character.charCodeAt(0));

/** Stands for what is not two digits. Any number that holds it is negative, and unlike `NaN` it is a small integer. */
const NO_DIGITS = -100_000;

const BASIC_CALENDAR = /^(\d{4})(\d\d)(\d\d)(?:[T ](.+))?$/i;
const YEAR_LAST = /^(\d\d?)([/.-])(\d\d?)\2(\d{4})(?:[T ](.+))?$/i;
const WEEK = /^(\d{4})(-?)W(\d\d)(?:\2([1-7]))?(?:[T ](.+))?$/i;
const ORDINAL = /^(\d{4})-?(\d{3})(?:[T ](.+))?$/i;
const TIME = /^(\d\d)(?:(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?)?(?:[ :]?(?:Z|([+-])(\d\d)(?::?(\d\d))?))?$/i;

/** Chooses between the two readings of a date that ends in its year. One that is no date is `NaN`. */
export type ChooseReading = (dayFirst: number, monthFirst: number) => number;

/** The epoch milliseconds of ISO 8601 text or of text such as `03/10/2024`, else `NaN`. A time with no offset is UTC. */
export function parseDate(text: string, choose: ChooseReading): number {
  if (text.length > MAX_LENGTH) return NaN;
  if (text.length >= 10 && text.charCodeAt(4) === HYPHEN && text.charCodeAt(7) === HYPHEN)
    return extendedCalendarDate(text);
  return patternedDate(text, choose);
}

function patternedDate(text: string, choose: ChooseReading): number {
  let match = BASIC_CALENDAR.exec(text);
  if (match) return calendarDay(+match[1], +match[2], +match[3]) + timeOfDay(match[4]);
  if ((match = YEAR_LAST.exec(text))) {
    const [first, second, year, time] = [+match[1], +match[3], +match[4], timeOfDay(match[5])];
    return choose(calendarDay(year, second, first) + time, calendarDay(year, first, second) + time);
  }
  if ((match = WEEK.exec(text))) return weekDay(+match[1], +match[3], +(match[4] ?? 1)) + timeOfDay(match[5]);
  if ((match = ORDINAL.exec(text))) return ordinalDay(+match[1], +match[2]) + timeOfDay(match[3]);
  return NaN;
}

/** `YYYY-MM-DD`, by far the most common form, is read without a pattern. */
function extendedCalendarDate(text: string): number {
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  if (year < 0) return NaN;
  const day = calendarDay(year, twoDigits(text, 5), twoDigits(text, 8));
  return text.length === 10 ? day : day + extendedTime(text);
}

/** The time that follows `YYYY-MM-DD`. */
function extendedTime(text: string): number {
  const time = plainTime(text);
  if (!Number.isNaN(time)) return time;
  return 'Tt '.includes(text[10]) ? timeOfDay(text.slice(11)) : NaN;
}

/** `THH:mm:ss` after such a date, then milliseconds or none, then a zone. `NaN` means "ask the pattern". */
function plainTime(text: string): number {
  if (text.length < 20 || text.charCodeAt(10) !== T || text.charCodeAt(16) !== COLON) return NaN;
  const minutes = clockMinutes(text, 11);
  const seconds = twoDigits(text, 17);
  const hasFraction = text.length >= 24 && text.charCodeAt(19) === DOT;
  const fraction = hasFraction ? threeDigits(text, 20) : 0;
  if (minutes < 0 || seconds < 0 || seconds > 59 || fraction < 0) return NaN;
  return (minutes - zoneMinutes(text, hasFraction ? 23 : 19)) * MINUTE + seconds * 1000 + fraction;
}

/** The offset of a text that ends in `Z`, `+HH:mm` or `-HH:mm` from `index` on, else `NaN`. */
function zoneMinutes(text: string, index: number): number {
  const sign = text.charCodeAt(index);
  if (sign === Z && text.length === index + 1) return 0;
  const minutes = (sign === PLUS || sign === HYPHEN) && text.length === index + 6 ? clockMinutes(text, index + 1) : -1;
  return minutes < 0 ? NaN : sign === PLUS ? minutes : -minutes;
}

/** `HH:mm` as minutes, else a negative number. */
function clockMinutes(text: string, index: number): number {
  const hours = twoDigits(text, index);
  const minutes = twoDigits(text, index + 3);
  return hours <= 23 && minutes <= 59 && text.charCodeAt(index + 2) === COLON ? hours * 60 + minutes : -1;
}

function threeDigits(text: string, index: number): number {
  const ones = text.charCodeAt(index + 2) - 48;
  return ones >= 0 && ones <= 9 ? twoDigits(text, index) * 10 + ones : NO_DIGITS;
}

function twoDigits(text: string, index: number): number {
  const tens = text.charCodeAt(index) - 48;
  const ones = text.charCodeAt(index + 1) - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NO_DIGITS;
}

/** As `Date.UTC`, which is slow and reads the years 0 to 99 as 1900 to 1999. Years here start in March. */
function utc(year: number, month: number, day: number): number {
  // Counted from the year -400, no number is negative, so `| 0` rounds down and the division stays in integers.
  const years = month > 2 ? year + 400 : year + 399;
  const months = month > 2 ? month - 3 : month + 9;
  const centuries = (years / 100) | 0;
  const leapDays = (years >> 2) - centuries + (centuries >> 2);
  return (years * 365 + leapDays + (((153 * months + 2) / 5) | 0) + day - 1 - DAYS_BEFORE_1970) * DAY;
}

function calendarDay(year: number, month: number, day: number): number {
  if (!(month >= 1 && month <= 12 && day >= 1)) return NaN;
  const time = utc(year, month, day);
  return day <= 28 || time < utc(year, month + 1, 1) ? time : NaN;
}

function ordinalDay(year: number, day: number): number {
  const time = utc(year, 1, day);
  return day >= 1 && time < utc(year + 1, 1, 1) ? time : NaN;
}

function weekDay(year: number, week: number, day: number): number {
  const monday = firstMonday(year) + (week - 1) * 7 * DAY;
  return week >= 1 && monday < firstMonday(year + 1) ? monday + (day - 1) * DAY : NaN;
}

/** Week 1 is the week of 4 January. */
function firstMonday(year: number): number {
  const fourth = utc(year, 1, 4);
  return fourth - ((new Date(fourth).getUTCDay() + 6) % 7) * DAY;
}

function timeOfDay(text: string | undefined): number {
  if (text === undefined) return 0;
  const match = TIME.exec(text);
  if (!match) return NaN;
  const [, hours, , minutes = 0, seconds = 0, fraction = '', sign, offsetHours = 0, offsetMinutes = 0] = match;
  if (+hours > 23 || +minutes > 59 || +seconds > 59 || +offsetHours > 23 || +offsetMinutes > 59) return NaN;
  const offset = (+offsetHours * 60 + +offsetMinutes) * (sign === '-' ? -1 : 1);
  return (+hours * 60 + +minutes - offset) * MINUTE + +seconds * 1000 + +fraction.slice(0, 3).padEnd(3, '0');
}
