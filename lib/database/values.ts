import type { DatabaseValue } from '../model/definitions/database';
import { isDate } from '../model/values/kinds';

/** A MongoDB ObjectId, from any version of the driver. */
export interface ObjectIdLike {
  toHexString(): string;
}

export function isObjectId(value: unknown): value is ObjectIdLike {
  return typeof (value as ObjectIdLike | null | undefined)?.toHexString === 'function';
}

/** The value as an adapter is given it, or `undefined` if it is no scalar. */
export function toScalar(value: unknown): DatabaseValue | undefined {
  if (typeof value === 'string' || typeof value === 'boolean' || typeof value === 'bigint') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (isDate(value)) return Number.isNaN(value.getTime()) ? undefined : value;
  return isObjectId(value) ? value.toHexString() : undefined;
}

/** Drivers write half a surrogate pair as U+FFFD, so it would match a row that it does not equal. */
export function isMalformed(value: unknown): boolean {
  return typeof value === 'string' && /\p{Surrogate}/u.test(value);
}

export function toText(value: DatabaseValue): string {
  return typeof value === 'object' ? value.toISOString() : String(value);
}

/** Text that two lists share exactly if their values are identical. */
export function identityOf(values: readonly (DatabaseValue | null | undefined)[]): string {
  return JSON.stringify(
    values.map((value) => (value === null || value === undefined ? null : [typeof value, toText(value)])),
  );
}

export function fitsInt64(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}
