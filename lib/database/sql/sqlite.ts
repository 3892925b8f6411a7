import type { DatabaseAdapter, DatabaseValue } from '../../model/definitions/database';
import { sqlAdapter } from './adapter';
import { readJsonRows } from './answers';
import { doubleQuote, rowsOf } from './dialect';
import { isTag } from './foreign';
import { readOptions, unknownDates, type SqlOptions } from './options';
import { sqliteColumn, toJson } from './sqlite-columns';
import { PARAMETER, tagRunner, withPlaceholders, type Run, type SqlTag } from './statement';

/** A `better-sqlite3` database or a `node:sqlite` `DatabaseSync`. `all` may also return a promise. */
export interface SqliteConnection {
  prepare(sql: string): { all(...parameters: (string | null)[]): unknown };
}

/**
 * Looks in SQLite, on a connection or through an ORM's tag. A boolean is looked up as 1 or 0. On a connection, a
 * date is ISO 8601 text unless the options say otherwise.
 */
export function sqlite(connection: SqliteConnection | SqlTag, options?: SqlOptions): DatabaseAdapter;
/** With no options, so that it can be given to `map`. */
export function sqlite(connection: SqliteConnection): DatabaseAdapter;
export function sqlite(connection: SqliteConnection | SqlTag, options: SqlOptions = {}): DatabaseAdapter {
  const hasTag = isTag('sqlite', connection, 'prepare');
  const run = hasTag ? tagRunner(connection as SqlTag) : connectionRunner(connection as SqliteConnection);

  return sqlAdapter(connection, readOptions('sqlite', options, hasTag ? unknownDates : undefined), {
    quote: doubleQuote,
    textType: 'TEXT',
    run,
    async describe(table) {
      const parameters = table.split('.').reverse().slice(0, 2);
      const columns = `pragma_table_xinfo(${parameters.map(() => PARAMETER).join(', ')})`;
      const answer = await run({
        sql: `SELECT trim(json_array(name, type), '[]') AS description FROM ${columns}`,
        parameters,
      });
      const types = new Map(readJsonRows(answer, 2).map(([name, type]) => [String(name).toLowerCase(), String(type)]));
      return (name, storage) => {
        const type = types.get(name.toLowerCase());
        return type === undefined ? undefined : sqliteColumn(type, storage);
      };
    },
    select(compared, table) {
      // No pragma tells a column's collation, but a union takes those of its first, empty, part.
      const stored = compared.map(({ name }, index) => `stored_row.${name} AS c${index}`);
      const empty = `SELECT 0 AS n, ${stored.join(', ')} FROM ${table} AS stored_row WHERE 0`;
      const casts = compared.map(({ column }, index) => column.cast(`json_extract(given.value, '$[${index}]')`));
      const rows = rowsOf(compared).map(
        (row) => `[${row.map((value) => (value === null ? 'null' : toJson(value as DatabaseValue))).join(',')}]`,
      );
      return {
        sql: `${empty} UNION ALL SELECT given.key + 1, ${casts.join(', ')} FROM json_each(${PARAMETER}) AS given`,
        parameters: [`[${rows.join(',')}]`],
      };
    },
  });
}

function connectionRunner(connection: SqliteConnection): Run {
  return async (statement) =>
    connection.prepare(withPlaceholders(statement, () => '?')).all(...(statement.parameters as string[]));
}
