import type { DatabaseAdapter } from '../../model/definitions/database';
import { refuse } from '../../model/errors/definition-error';
import { sqlAdapter } from './adapter';
import { quoteTable, rowsOf, type Row } from './dialect';
import { backtick, mysqlColumn, type DateWriter } from './mysql-columns';

interface PromisedConnection {
  /** Runs a prepared statement, and gives its rows first. */
  execute(statement: { sql: string }, parameters: string[]): PromiseLike<readonly unknown[]>;
  /** Shows the time zone that dates are written in. Without it they are written in UTC. */
  escape?(value: Date): string;
}

/** A `mysql2` pool or connection, with promises or with callbacks. */
export type MysqlConnection = PromisedConnection | { promise(): PromisedConnection };

/** Whatever the connection's own settings, a row is an object by column. */
const PLAIN_ROWS = { rowsAsArray: false, nestTables: false, namedPlaceholders: false };

/** Looks in MariaDB 10.6 or MySQL 8.0.17, or later. */
export function mysql(connection: MysqlConnection): DatabaseAdapter {
  const promised = hasCallbacks(connection) ? connection.promise() : connection;
  if (typeof promised?.execute !== 'function') refuse('mysql', 'give it a mysql2 pool or connection');
  const run = async (sql: string, parameters: unknown[]): Promise<Row[]> =>
    (await promised.execute({ sql, ...PLAIN_ROWS }, parameters as string[]))[0] as Row[];
  const writeDate: DateWriter = (date) =>
    promised.escape?.(date).slice(1, -1) ?? date.toISOString().slice(0, -1).replace('T', ' ');

  return sqlAdapter(connection, {
    quote: backtick,
    run,
    async describe(table) {
      const rows = await run(`SHOW FULL COLUMNS FROM ${quoteTable(table, backtick)}`, []).catch(noRowsIfNoTable);
      const columns = new Map(
        rows.map(({ Field, Type, Collation }) => [
          String(Field).toLowerCase(),
          mysqlColumn(String(Type), Collation ? String(Collation) : undefined, writeDate),
        ]),
      );
      return (name) => columns.get(name.toLowerCase());
    },
    // One JSON parameter, since a placeholder for each value would leave a prepared statement for each count.
    select(compared) {
      const casts = compared.map(({ column }, index) => `${column.cast(`given.c${index}`)} AS c${index}`);
      const fields = compared.map(
        (_, index) => `c${index} LONGTEXT CHARACTER SET utf8mb4 COLLATE utf8mb4_bin PATH '$[${index}]'`,
      );
      const given = `JSON_TABLE(CONVERT(? USING utf8mb4), '$[*]' COLUMNS (n FOR ORDINALITY, ${fields.join(', ')})) AS given`;
      return { sql: `SELECT given.n, ${casts.join(', ')} FROM ${given}`, parameters: [asciiJson(rowsOf(compared))] };
    },
  });
}

function hasCallbacks(connection: MysqlConnection): connection is { promise(): PromisedConnection } {
  return typeof (connection as { promise?: unknown } | undefined)?.promise === 'function';
}

function noRowsIfNoTable(error: unknown): Row[] {
  if ((error as { code?: unknown } | undefined)?.code === 'ER_NO_SUCH_TABLE') return [];
  throw error;
}

/** ASCII arrives intact in any character set that the connection may have. */
function asciiJson(value: unknown): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[\x7f-\uffff]/g, escape);
}
