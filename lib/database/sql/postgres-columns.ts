import { isIP } from 'node:net';
import type { DatabaseValue } from '../../model/definitions/database';
import { fitsInt64, toText } from '../values';
import type { Column } from './dialect';
import { decimalText, floatText, literalText, readMoment, timeText } from './literals';
import { textTest } from './postgres-encodings';

/** A row of `DESCRIBE`. */
export interface Description {
  name: string;
  /** The type's own name; for a domain, its base type's. */
  type: string;
  /** The same as SQL, and as an SQL string. It has no length, so a cast to it cuts nothing off. */
  type_sql: string;
  type_text: string;
  category: string;
  collation_sql: string | null;
  encoding: string;
  version: string;
}

/** Describes the columns of the table `$1`. It gives no rows, and no error, if there is no such table. */
export const DESCRIBE = `
WITH RECURSIVE typed AS (
  SELECT attname, atttypid AS type_id, attcollation FROM pg_catalog.pg_attribute
  WHERE attrelid = pg_catalog.to_regclass($1::text) AND attnum > 0 AND NOT attisdropped
  UNION ALL
  SELECT attname, typbasetype, attcollation FROM typed JOIN pg_catalog.pg_type t ON t.oid = type_id AND typtype = 'd'
)
SELECT attname::text AS name, typname::text AS type, typcategory::text AS category,
  format_type(t.oid, -1) AS type_sql, quote_literal(format_type(t.oid, -1)) AS type_text,
  collnamespace::regnamespace::text || '.' || quote_ident(collname) AS collation_sql,
  current_setting('server_encoding') AS encoding, current_setting('server_version_num') AS version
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
export function postgresColumn(description: Description): Column {
  const { type, type_sql: typeSql, type_text: typeText, category, collation_sql: collation } = description;
  const cast = (sent: string): string => `${sent}::${typeSql}${collation ? ` COLLATE ${collation}` : ''}`;
  const encoder = ENCODERS.get(type);
  if (encoder) return { encode: encoder, cast };
  // An index on any of the three serves a bigint.
  if (/^int[248]$/.test(type)) return { encode: integerText, cast: (sent) => `${sent}::bigint` };
  if (/^(?:date|timestamp|timestamptz)$/.test(type)) return { encode: moment, cast, sentAs: typeSql };

  const canSend = textTest(description.encoding);
  const encode = (value: DatabaseValue): string | undefined => (canSend(toText(value)) ? toText(value) : undefined);
  if (category === 'S') return { encode, cast };
  if (category === 'E') {
    const labels = `unnest(enum_range(NULL::${typeSql})) AS label`;
    return { encode, cast: (sent) => `(SELECT label FROM ${labels} WHERE label::text = ${sent})` };
  }
  if (Number(description.version) >= CHECKS_INPUT) {
    return { encode, cast: (sent) => `CASE WHEN pg_input_is_valid(${sent}, ${typeText}) THEN ${cast(sent)} END` };
  }
  return { encode, cast: (sent) => sent, read: (stored) => `${stored}::text` };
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

/** A `Date` is left to the driver, which then picks the time zone that it also writes in. */
function moment(value: DatabaseValue): unknown {
  const text = readMoment(value)?.text;
  return text !== undefined && typeof value === 'object' ? value : text;
}
