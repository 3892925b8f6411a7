import type { DatabaseAdapter, DatabaseValue } from '../../model/definitions/database';
import { refuse } from '../../model/errors/definition-error';
import { fitsInt64, toText } from '../values';
import { sqlAdapter } from './adapter';
import { doubleQuote, rowsOf, type Column, type Row } from './dialect';
import { decimalText, literalText } from './literals';

/** A `better-sqlite3` database or a `node:sqlite` `DatabaseSync`. `all` may also return a promise. */
export interface SqliteConnection {
  prepare(sql: string): { all(...parameters: (string | null)[]): unknown };
}

/** Looks in SQLite. A boolean is looked up as 1 or 0, and a date as ISO 8601 text. */
export function sqlite(connection: SqliteConnection): DatabaseAdapter {
  if (typeof connection?.prepare !== 'function') refuse('sqlite', 'give it a better-sqlite3 or node:sqlite database');
  const run = async (sql: string, parameters: unknown[]): Promise<Row[]> =>
    (await connection.prepare(sql).all(...(parameters as (string | null)[]))) as Row[];

  return sqlAdapter(connection, {
    quote: doubleQuote,
    run,
    async describe(table) {
      const [name, schema = null] = table.split('.').reverse();
      const sql = `SELECT name, type FROM pragma_table_xinfo(${schema === null ? '?' : '?, ?'})`;
      const rows = await run(sql, schema === null ? [name] : [name, schema]);
      const columns = new Map(rows.map((row) => [String(row.name).toLowerCase(), sqliteColumn(String(row.type))]));
      return (column) => columns.get(column.toLowerCase());
    },
    select(compared, table) {
      // No pragma tells a column's collation, but a union takes those of its first, empty, part.
      const stored = compared.map(({ name }, index) => `stored_row.${name} AS c${index}`);
      const empty = `SELECT 0 AS n, ${stored.join(', ')} FROM ${table} AS stored_row WHERE 0`;
      const casts = compared.map(({ column }, index) => column.cast(`json_extract(given.value, '$[${index}]')`));
      const rows = rowsOf(compared).map((row) => `[${row.map((json) => json ?? 'null').join(',')}]`);
      return {
        sql: `${empty} UNION ALL SELECT given.key + 1, ${casts.join(', ')} FROM json_each(?) AS given`,
        parameters: [`[${rows.join(',')}]`],
      };
    },
  });
}

/** Converts as storing would, by the affinity that the declared type gives. A bare CAST would make 5 of `5abc`. */
function sqliteColumn(type: string): Column {
  const isInteger = /INT/i.test(type);
  if (!isInteger && /CHAR|CLOB|TEXT/i.test(type)) return { encode: toJson, cast: (sent) => `CAST(${sent} AS TEXT)` };
  if (!isInteger && /BLOB|^ANY$|^$/i.test(type)) return { encode: toJson, cast: (sent) => sent };
  return {
    encode: (value) => (isCutShort(value) || (isInteger && overflows(value)) ? undefined : toJson(value)),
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

function toJson(value: DatabaseValue): string {
  if (typeof value === 'boolean') return value ? '1' : '0';
  const isNumber = typeof value === 'number' || (typeof value === 'bigint' && fitsInt64(value));
  return isNumber ? String(value) : JSON.stringify(toText(value));
}
