import type { DateOrder } from '../model/conversion/date-order';
import { KIND_RULES } from '../model/definitions/core-rules';
import { defineRule } from '../model/declarations/define';
import { timeOf } from './support/date-bound';
import { dateReader } from './support/date-format';

/** The furthest that a `Date` reaches from 1970, in milliseconds. */
const MAX_TIME = 8.64e15;

/** Requires a string. */
export const IsString = defineRule(KIND_RULES.string);

/** Requires a finite number. */
export const IsNumber = defineRule(KIND_RULES.number);

/** Requires a safe integer. */
export const Integer = defineRule<[], 'number'>(KIND_RULES.integer);

/**
 * Requires a boolean, and converts `1`, `0`, `"1"` and `"0"` to one. In a query or a form it also converts true/false,
 * on/off and yes/no.
 */
export const IsBoolean = defineRule(KIND_RULES.boolean);

/**
 * Requires a date, and gives a `Date`. It reads ISO 8601 text, and text such as `31/01/2024` in the `dateOrder`. With
 * `allowTimestamp` it also reads milliseconds since 1970.
 */
export const IsDate = defineRule({
  ...KIND_RULES.date,
  settings: { allowTimestamp: false, dateOrder: undefined as DateOrder | undefined },
  facts: { setsDateOrder: true },
  convert() {
    if (!this.settings.allowTimestamp) return undefined;
    const read = dateReader(this);
    return (value) => {
      // Text such as 20240310 is a date before it is a timestamp.
      const written = timeOf(value, read);
      if (!Number.isNaN(written)) return new Date(written);
      const time = typeof value === 'string' && /^-?\d{9,16}$/.test(value) ? Number(value) : value;
      return Number.isInteger(time) && Math.abs(time as number) <= MAX_TIME ? new Date(time as number) : value;
    };
  },
});

/** Requires a list. Without `Each`, its items must be strings, numbers or booleans. */
export const IsArray = defineRule(KIND_RULES.array);

/**
 * Requires a list, as `IsArray` does. They differ only in a schema of rule strings, where `array` may also describe an
 * object and `list` never does.
 */
export const List = defineRule({ ...KIND_RULES.array, name: 'list', message: KIND_RULES.array.message.default });

/** Requires an object. Its contents are kept unchecked, unless a class, `Dictionary` or `Union` describes them. */
export const IsObject = defineRule(KIND_RULES.object);
