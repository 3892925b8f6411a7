import { isIP } from 'node:net';
import type { DatabaseValue } from '../../model/definitions/database';
import { fitsInt64, toText } from '../values';
import { binaryColumn } from './binary';
import type { Column } from './dialect';
import { decimalText, floatText, literalText, readMoment, timeText, writtenMoment } from './literals';
import type { DateWriter, Storage } from './options';
import { textTest } from './postgres-encodings';
import { PARAMETER } from './statement';

/** A row of `DESCRIBE`. */
export type Description = [
  name: string,
  /** The type's own name; for a domain, its base type's. */
  type: string,
  /** The same as SQL, and as an SQL string. It has no length, so a cast to it cuts nothing off. */
  typeSql: string,
  typeText: string,
  category: string,
  collationSql: string | null,
  encoding: string,
  version: string,
];

/** Describes the columns of a table, each as JSON. It gives no rows, and no error, if there is no such table. */
export const DESCRIBE = `
WITH RECURSIVE typed AS (
  SELECT attname, atttypid AS type_id, attcollation FROM pg_catalog.pg_attribute
  WHERE attrelid = pg_catalog.to_regclass(${PARAMETER}::text) AND attnum > 0 AND NOT attisdropped
  UNION ALL
  SELECT attname, typbasetype, attcollation FROM typed JOIN pg_catalog.pg_type t ON t.oid = type_id AND typtype = 'd'
)
SELECT btrim(json_build_array(
  attname::text, typname::text, format_type(t.oid, -1), quote_literal(format_type(t.oid, -1)), typcategory::text,
  collnamespace::regnamespace::text || '.' || quote_ident(collname),
  current_setting('server_encoding'), current_setting('server_version_num')
)::text, '[]') AS description
FROM typed JOIN pg_catalog.pg_type t ON t.oid = type_id AND typtype <> 'd'
LEFT JOIN pg_catalog.pg_collation c ON c.oid = attcollation`;

/** The first version with `pg_input_is_valid`. */
const CHECKS_INPUT = 160_000;

const ENCODERS = new Map<string, Column['encode']>([
  ['numeric', (value) => decimalText(value)],
  ['float4', (value) => floatText(value, 32)],
  ['float8', (value) => floatText(value, 64)],
  ['bool', (value) => /^(?:t|true|y|yes|on|1|f|false|n|no|off|0)$/i.exec(literalText(value))?.[0]],
  ['uuid', uuidText],
  ['time', timeText],
  ['inet', inetText],
]);

/** No cast here can throw, since an error would abort the transaction that the connection may be in. */
export function postgresColumn(description: Description, { writeDate, binary }: Storage): Column {
  const [, type, typeSql, typeText, category, collation, encoding, version] = description;
  const cast = (sent: string): string => `${sent}::${typeSql}${collation ? ` COLLATE ${collation}` : ''}`;
  const encoder = ENCODERS.get(type);
  if (encoder) return { encode: encoder, cast };
  // An index on any of the three serves a bigint.
  if (/^int[248]$/.test(type)) return { encode: integerText, cast: (sent) => `${sent}::bigint` };
  if (/^(?:date|timestamp|timestamptz)$/.test(type)) {
    const write = type === 'timestamptz' ? toText : writeDate;
    return { encode: (value) => moment(value, write), cast, sentAs: typeSql };
  }
  if (type === 'bytea') {
    return binaryColumn({ unhex: (sent) => `decode(${sent}, 'hex')`, size: Infinity, textBytes: byteaInput }, binary);
  }

  const canSend = textTest(encoding);
  const encode = (value: DatabaseValue): string | undefined => (canSend(toText(value)) ? toText(value) : undefined);
  if (category === 'S') return { encode, cast };
  if (category === 'E') {
    const labels = `unnest(enum_range(NULL::${typeSql})) AS label`;
    return { encode, cast: (sent) => `(SELECT label FROM ${labels} WHERE label::text = ${sent})` };
  }
  if (Number(version) >= CHECKS_INPUT) {
    return { encode, cast: (sent) => `CASE WHEN pg_input_is_valid(${sent}, ${typeText}) THEN ${cast(sent)} END` };
  }
  return { encode, cast: (sent) => sent, equals: (stored, sent) => `${stored}::text = ${sent}` };
}

function integerText(value: DatabaseValue): string | undefined {
  const text = /^[+-]?\d+$/.test(literalText(value)) ? decimalText(value) : undefined;
  return text !== undefined && fitsInt64(BigInt(text)) ? text : undefined;
}

function uuidText(value: DatabaseValue): string | undefined {
  const text = toText(value);
  const bare = text.startsWith('{') && text.endsWith('}') ? text.slice(1, -1) : text;
  return /^[\da-f]{4}(?:-?[\da-f]{4}){7}$/i.test(bare) ? bare : undefined;
}

function inetText(value: DatabaseValue): string | undefined {
  const [text, address = '', prefix = '0'] = /^([\da-f:.]+)(?:\/(0|[1-9]\d{0,2}))?$/i.exec(toText(value)) ?? [];
  const family = isIP(address);
  return family !== 0 && Number(prefix) <= (family === 4 ? 32 : 128) ? text : undefined;
}

/** With no writer a `Date` is left to the driver, which then picks the time zone that it also writes in. */
function moment(value: DatabaseValue, write: DateWriter | undefined): unknown {
  const text = readMoment(value)?.text;
  if (text === undefined || typeof value !== 'object') return text;
  return write ? writtenMoment(value, write)?.text : value;
}

/** Text as PostgreSQL reads it into a bytea: `\x` and hex digits, or itself with `\\` and `\101` for single bytes. */
function byteaInput(value: DatabaseValue): Buffer {
  const text = toText(value);
  if (text.length % 2 === 0 && /^\\x[\da-fA-F]*$/.test(text)) return Buffer.from(text.slice(2), 'hex');
  const unescape = (_: string, octal?: string): string => (octal ? String.fromCharCode(parseInt(octal, 8)) : '\\');
  const bytes = Buffer.from(text).toString('latin1');
  return Buffer.from(bytes.replace(/\\(?:\\|([0-3][0-7]{2}))/g, unescape), 'latin1');
}
