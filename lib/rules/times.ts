import { defineRule } from '../model/declarations/define';
import type { Site } from '../model/definitions';
import { defineFormat, patternSchema } from './support/format';

const TIMES = {
  default: /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/,
  seconds: /^(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d$/,
  minutes: /^(?:[01]\d|2[0-3]):[0-5]\d$/,
};

/** A number of each of these units, in this order. Only the last number of a duration may have a fraction. */
const amounts = (units: string): string =>
  [...units].map((unit) => `(?:[0-9]+(?:[.,][0-9]+(?=${unit}$))?${unit})?`).join('');

const DURATION = new RegExp(`^P(?!$)(?:${amounts('W')}|${amounts('YMD')}(?:T(?!$)${amounts('HMS')})?)$`);

/** Newer versions of Node also take an offset for a zone, and this keeps those out. */
const ZONE_NAME = /^[A-Za-z][\w+/-]{1,63}$/;

/** In lower case, so that there are only as many as there are zones. Asking `Intl` is slow. */
const knownZones = new Set<string>();

/** Requires a 24-hour time of day, `HH:mm` or `HH:mm:ss`. `seconds` insists on them if true, and refuses them if false. */
export const Time = defineRule({
  settings: { seconds: undefined as boolean | undefined },
  name: 'time',
  facts: { textMeans: 'time' },
  accepts: ['string'],
  message: {
    default: ':attribute must be a time of day, such as 14:30',
    seconds: ':attribute must be a time of day with seconds, such as 14:30:00',
    minutes: ':attribute must be a time of day without seconds, such as 14:30',
  },
  test() {
    const pattern = TIMES[timeForm.call(this)];
    return (text) => pattern.test(text);
  },
  variant: timeForm,
  jsonSchema() {
    return patternSchema(TIMES[timeForm.call(this)]);
  },
});

/** Requires the name of a time zone that `Intl` knows, such as `Europe/Paris` or `UTC`, in any letter case. */
export const Timezone = defineRule({
  name: 'timezone',
  accepts: ['string'],
  message: ':attribute must be a time zone, such as Europe/Paris',
  test: () => (text) => ZONE_NAME.test(text) && isKnownZone(text.toLowerCase()),
  jsonSchema: () => patternSchema(ZONE_NAME),
});

/** Requires an ISO 8601 duration with no sign, such as `P1DT12H`, `PT0.5S` or `P2W`, and leaves it as text. */
export const Duration = defineFormat({
  name: 'duration',
  message: ':attribute must be an ISO 8601 duration, such as P1DT12H',
  pattern: DURATION,
});

function timeForm(this: Site<{ seconds: boolean | undefined }>): keyof typeof TIMES {
  const { seconds } = this.settings;
  return seconds === undefined ? 'default' : seconds ? 'seconds' : 'minutes';
}

function isKnownZone(timeZone: string): boolean {
  if (knownZones.has(timeZone)) return true;
  try {
    new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    return false;
  }
  knownZones.add(timeZone);
  return true;
}
