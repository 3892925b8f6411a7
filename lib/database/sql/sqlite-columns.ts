import type { DatabaseValue } from '../../model/definitions/database';
import { fitsInt64, toText } from '../values';
import { binaryColumn } from './binary';
import type { Column } from './dialect';
import { decimalText, literalText } from './literals';
import type { Storage } from './options';

/** A column of the declared type. What it encodes is still to be written by `toJson`. */
export function sqliteColumn(type: string, { writeDate = toText, binary }: Storage): Column {
  const typed = byAffinity(type);
  const plain: Column = {
    ...typed,
    encode: (value) => typed.encode(typeof value === 'object' ? writeDate(value) : value),
  };
  if (!/BLOB|BINARY/i.test(type)) return plain;
  const bytes = binaryColumn({ unhex: (sent) => `unhex(${sent})`, size: Infinity }, binary);
  if (binary !== undefined && binary !== 'text') return bytes;
  // Such a column keeps text as text and a Buffer as bytes, and SQLite never holds the two equal.
  return { ...plain, equals: (stored, sent) => `${stored} IN (${sent}, CAST(${sent} AS BLOB))`, doubt: bytes.doubt };
}

/** Converts as storing would, by the affinity that the declared type gives. A bare CAST would make 5 of `5abc`. */
function byAffinity(type: string): Column {
  const isInteger = /INT/i.test(type);
  if (!isInteger && /CHAR|CLOB|TEXT/i.test(type)) return { encode: asItIs, cast: (sent) => `CAST(${sent} AS TEXT)` };
  if (!isInteger && /BLOB|^ANY$|^$/i.test(type)) return { encode: asItIs, cast: (sent) => sent };
  return {
    encode: (value) => (isCutShort(value) || (isInteger && overflows(value)) ? undefined : value),
    cast: (sent) => `CASE WHEN CAST(${sent} AS NUMERIC) = ${sent} THEN CAST(${sent} AS NUMERIC) ELSE ${sent} END`,
  };
}

/** SQLite stops reading a number at a NUL, and would take the part before it for the whole. */
function isCutShort(value: DatabaseValue): boolean {
  return typeof value === 'string' && value.includes('\0') && decimalText(value.split('\0', 1)[0]) !== undefined;
}

/** Such an integer would be rounded to a float, and could then equal another. */
function overflows(value: DatabaseValue): boolean {
  const text = literalText(value);
  return /^[+-]?\d{19,400}$/.test(text) && !fitsInt64(BigInt(text));
}

function asItIs(value: DatabaseValue): DatabaseValue {
  return value;
}

export function toJson(value: DatabaseValue): string {
  if (typeof value === 'boolean') return value ? '1' : '0';
  const isNumber = typeof value === 'number' || (typeof value === 'bigint' && fitsInt64(value));
  return isNumber ? String(value) : JSON.stringify(toText(value));
}
