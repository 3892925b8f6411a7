import type { DatabaseValue } from '../../model/definitions/database';
import { fitsInt64 } from '../values';
import type { Driver } from './driver';

/** The stored values that a value stands for. There are none if no document can hold it. */
export function spellingsOf(value: DatabaseValue | null, driver: Driver): unknown[] {
  if (isHex(value)) return [value, driver.objectId(value)];
  if (isUuid(value) && driver.UUID) return [value, new driver.UUID(value)];
  // The driver would wrap it around to another number.
  return typeof value === 'bigint' && !fitsInt64(value) ? [] : [value];
}

/** What the server can group a value by, so that two spellings of one ObjectId or UUID are equal. */
export function groupKeyOf(value: DatabaseValue | null, driver: Driver): unknown {
  if (isHex(value) || (isUuid(value) && driver.UUID)) return value.toLowerCase();
  return typeof value === 'bigint' && !fitsInt64(value) ? { digits: String(value) } : value;
}

function isHex(value: unknown): value is string {
  return typeof value === 'string' && /^[\da-f]{24}$/i.test(value);
}

export function isUuid(value: unknown): value is string {
  return typeof value === 'string' && /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value);
}
