const DAY = 86_400_000;
const YEAR_10000 = 253_402_300_800_000;
/** From 1 March of the year 0. A year that begins in March has its leap day last. */
const DAYS_BEFORE_1970 = 719_468;
const DAYS_IN_400_YEARS = 146_097;

const [ZERO, HYPHEN, COLON, DOT, T, Z] = Array.from('0-:.TZ', (character) => character.charCodeAt(0));

const tens = (number: number): number => ZERO + ((number / 10) | 0);
const ones = (number: number): number => ZERO + (number % 10);

/** What `toISOString` gives. That takes longer than all the rest of a small response, so the years since 1970 are written here. */
export function isoText(date: Date): string {
  const time = Date.prototype.getTime.call(date);
  if (!(time >= 0 && time < YEAR_10000)) return Date.prototype.toISOString.call(date);

  const days = Math.floor(time / DAY) | 0;
  const era = ((days + DAYS_BEFORE_1970) / DAYS_IN_400_YEARS) | 0;
  const ofEra = days + DAYS_BEFORE_1970 - era * DAYS_IN_400_YEARS;
  const leapDays = ((ofEra / 1460) | 0) - ((ofEra / 36_524) | 0) + ((ofEra / 146_096) | 0);
  const years = ((ofEra - leapDays) / 365) | 0;
  const ofYear = ofEra - (365 * years + (years >> 2) - ((years / 100) | 0));
  // From March on, every five months have 153 days.
  const months = ((5 * ofYear + 2) / 153) | 0;
  const day = ofYear - (((153 * months + 2) / 5) | 0) + 1;
  const month = months < 10 ? months + 3 : months - 9;
  const year = era * 400 + years + (month <= 2 ? 1 : 0);

  const ofDay = (time - days * DAY) | 0;
  const century = (year / 100) | 0;
  const hour = (ofDay / 3_600_000) | 0;
  const minute = ((ofDay / 60_000) | 0) % 60;
  const second = ((ofDay / 1000) | 0) % 60;
  const hundredths = ((ofDay / 10) | 0) % 100;
  // prettier-ignore
  return String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year), HYPHEN,
    tens(month), ones(month), HYPHEN, tens(day), ones(day), T,
    tens(hour), ones(hour), COLON, tens(minute), ones(minute), COLON, tens(second), ones(second), DOT,
    tens(hundredths), ones(hundredths), ones(ofDay), Z,
  );
}
