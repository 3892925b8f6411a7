import { textToBoolean } from '../model/conversion/booleans';
import type { DateOrder } from '../model/conversion/date-order';
import { toBigInt, toNumber } from '../model/conversion/numbers';
import { defineFilter, type FilterFactory } from './define';

/** Converts text that spells an integer. `"1.9"` and `"12px"` are left for the field to refuse. */
export const ToInteger = defineFilter({
  name: 'toInteger',
  facts: { tidies: true },
  aliases: ['integer'],
  accepts: ['string'],
  yields: 'integer',
  filter: () => (text) => (Number.isSafeInteger(toNumber(text)) ? toNumber(text) : text),
}) as FilterFactory<[], number>;

/**
 * Converts text that spells a number. Text with more digits than a number can hold exactly is left for the field to
 * refuse.
 */
export const ToNumber = defineFilter({
  name: 'toNumber',
  facts: { tidies: true },
  aliases: ['number', 'float'],
  accepts: ['string'],
  yields: 'number',
  filter: () => toNumber,
}) as FilterFactory<[], number>;

/** Converts 1/0, true/false, on/off and yes/no, in any letter case. */
export const ToBoolean = defineFilter({
  name: 'toBoolean',
  facts: { tidies: true },
  aliases: ['boolean'],
  accepts: ['string', 'number'],
  yields: 'boolean',
  filter: () => textToBoolean,
}) as FilterFactory<[], boolean>;

/** Converts integer text of up to 4,096 characters, or a safe integer, to a bigint. */
export const ToBigInt = defineFilter({
  name: 'toBigInt',
  facts: { tidies: true },
  aliases: ['bigInt'],
  accepts: ['string', 'number'],
  yields: 'bigint',
  filter: () => toBigInt,
}) as FilterFactory<[], bigint>;

/** Converts ISO 8601 text, or text in the `dateOrder`, to a `Date`. */
export const ToDate = defineFilter({
  name: 'toDate',
  settings: { dateOrder: undefined as DateOrder | undefined },
  facts: { tidies: true, setsDateOrder: true },
  aliases: ['date'],
  accepts: ['string'],
  yields: 'date',
  filter() {
    // A format replaces the standard forms, and its rule converts.
    return this.argumentsOf('dateFormat') ? (text) => text : this.dates.convert;
  },
}) as FilterFactory<[], Date, { dateOrder: DateOrder | undefined }>;
