import type { DatabaseAdapter } from '../../model/definitions/database';
import { sqlAdapter } from './adapter';
import { readRows, unreadable } from './answers';
import { quoteTable, rowsOf } from './dialect';
import { isTag } from './foreign';
import { backtick, mysqlColumn } from './mysql-columns';
import { readOptions, unknownDates, utc, type DateWriter, type SqlOptions } from './options';
import { PARAMETER, tagRunner, withPlaceholders, type Run, type SqlTag } from './statement';

interface PromisedConnection {
  /** Runs a prepared statement, and gives its rows first. */
  execute(statement: { sql: string }, parameters: string[]): PromiseLike<readonly unknown[]>;
  /** Shows the time zone that dates are written in. Without it they are written in UTC. */
  escape?(value: Date): string;
}

/** A `mysql2` pool or connection, with promises or with callbacks. */
export type MysqlConnection = PromisedConnection | { promise(): PromisedConnection };

/** With `namedPlaceholders`, a colon in a column's name would be read as a parameter. */
const PLAIN = { rowsAsArray: false, nestTables: false, namedPlaceholders: false };

/** Looks in MariaDB 10.6 or MySQL 8.0.17, or later, on a connection or through an ORM's tag. */
export function mysql(connection: MysqlConnection | SqlTag, options?: SqlOptions): DatabaseAdapter;
/** With no options, so that it can be given to `map`. */
export function mysql(connection: MysqlConnection): DatabaseAdapter;
export function mysql(connection: MysqlConnection | SqlTag, options: SqlOptions = {}): DatabaseAdapter {
  const given = hasCallbacks(connection) ? connection.promise() : connection;
  const { run, writeDate } = isTag('mysql', given, 'execute')
    ? { run: tagRunner(given as SqlTag), writeDate: unknownDates }
    : driverOf(given as PromisedConnection);

  return sqlAdapter(connection, readOptions('mysql', options, writeDate), {
    quote: backtick,
    textType: 'CHAR',
    run,
    async describe(table) {
      // Unlike information_schema, this also knows temporary tables.
      const sql = `SHOW FULL COLUMNS FROM ${quoteTable(table, backtick)}`;
      const answer = await run({ sql, parameters: [] }).catch(noRowsIfNoTable);
      // Later values, such as a column's default, may be JSON that a plugin has parsed.
      const rows = readRows(answer, 4, { hasMore: true });
      if (!rows.every(([name, type, , nullable]) => name && type && /^(?:YES|NO)$/.test(nullable ?? ''))) {
        throw unreadable('the values of a row are changed or out of order');
      }
      const byName = new Map(rows.map((row) => [String(row[0]).toLowerCase(), row]));
      return (name, storage) => {
        const [, type, collation] = byName.get(name.toLowerCase()) ?? [];
        return type ? mysqlColumn(type, collation || undefined, storage) : undefined;
      };
    },
    // One JSON parameter, since a placeholder for each value would leave a prepared statement for each count.
    select(compared) {
      const casts = compared.map(({ column }, index) => `${column.cast(`given.c${index}`)} AS c${index}`);
      const fields = compared.map(
        (_, index) => `c${index} LONGTEXT CHARACTER SET utf8mb4 COLLATE utf8mb4_bin PATH '$[${index}]'`,
      );
      const table = `JSON_TABLE(CONVERT(${PARAMETER} USING utf8mb4), '$[*]' COLUMNS (n FOR ORDINALITY, ${fields.join(', ')})) AS given`;
      return { sql: `SELECT given.n, ${casts.join(', ')} FROM ${table}`, parameters: [asciiJson(rowsOf(compared))] };
    },
  });
}

function driverOf(connection: PromisedConnection): { run: Run; writeDate: DateWriter } {
  return {
    async run(statement) {
      const sql = withPlaceholders(statement, () => '?');
      return (await connection.execute({ sql, ...PLAIN }, statement.parameters as string[]))?.[0];
    },
    writeDate: (date) => connection.escape?.(date).slice(1, -1) ?? utc(date),
  };
}

function hasCallbacks(connection: unknown): connection is { promise(): PromisedConnection } {
  return typeof (connection as { promise?: unknown } | undefined)?.promise === 'function';
}

function noRowsIfNoTable(error: unknown): unknown[] {
  if ((error as { code?: unknown } | undefined)?.code === 'ER_NO_SUCH_TABLE') return [];
  throw error;
}

/**
 * ASCII arrives intact in any character set that the connection may have. It has no apostrophe either: most ORMs
 * write a parameter into the SQL, and escape that with a backslash even for a server in NO_BACKSLASH_ESCAPES mode.
 */
function asciiJson(value: unknown): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/['\x7f-\uffff]/g, escape);
}
