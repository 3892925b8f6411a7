import type { Kind } from '../values/kinds';
import { textToBoolean, toBoolean } from './booleans';
import { readDeclaredDate } from './date-order';
import { toBigInt, toNumber } from './numbers';

/** Gives the converted value, or the value itself when there is no exact conversion. */
export type Conversion = (value: unknown) => unknown;

/** How JSON and service input converts to each kind. A date converts by its field's `DateReading`. */
export const STRICT_CONVERSIONS: Partial<Record<Kind, Conversion>> = { boolean: toBoolean };

/** How text input converts to each kind. */
export const TEXT_CONVERSIONS: Partial<Record<Kind, Conversion>> = {
  number: toNumber,
  bigint: toBigInt,
  boolean: textToBoolean,
};

/** The values that an argument of a rule string stands for on a field of the given kind. */
export function readSpelling(text: string, kind: Kind | undefined): unknown[] {
  if (kind === 'date') return [Number.isNaN(readDeclaredDate(text)) ? text : new Date(readDeclaredDate(text))];
  if (kind !== undefined) return [TEXT_CONVERSIONS[kind]?.(text) ?? text];
  return [text, ...[toNumber(text), textToBoolean(text)].filter((value) => value !== text && String(value) === text)];
}
