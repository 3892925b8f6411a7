import type { DatabaseAdapter } from '../../model/definitions/database';
import { refuse } from '../../model/errors/definition-error';
import { sqlAdapter } from './adapter';
import { doubleQuote, quoteTable, type Row } from './dialect';
import { DESCRIBE, postgresColumn, type Description } from './postgres-columns';

/** A `pg` pool or client, PGlite, a PGlite transaction, or anything else that runs SQL with `$1` parameters. */
export interface PostgresConnection {
  query(sql: string, parameters: unknown[]): PromiseLike<{ rows: unknown[] }>;
}

/** The last statement given to each `pg` client, which wants them one at a time. */
const queues = new WeakMap<object, Promise<unknown>>();

/** Looks in PostgreSQL. No value can make a statement fail, so it is safe inside an open transaction. */
export function postgres(connection: PostgresConnection): DatabaseAdapter {
  if (typeof connection?.query !== 'function') refuse('postgres', 'give it a pg pool or client, or a PGlite');

  function run(sql: string, parameters: unknown[]): Promise<Row[]> {
    const send = async (): Promise<Row[]> => (await connection.query(sql, parameters)).rows as Row[];
    if (!('connectionParameters' in connection)) return send();
    const result = queues.get(connection)?.then(send, send) ?? send();
    queues.set(connection, result);
    return result;
  }

  return sqlAdapter(connection, {
    quote: doubleQuote,
    run,
    async describe(table) {
      const rows = (await run(DESCRIBE, [quoteTable(table, doubleQuote)])) as unknown as Description[];
      const columns = new Map(rows.map((row) => [row.name, postgresColumn(row)]));
      return (name) => columns.get(name);
    },
    select(compared) {
      const casts = compared.map(({ column }, index) => `${column.cast(`given.c${index}`)} AS c${index}`);
      const lists = compared.map(({ column }, index) => `$${index + 1}::${column.sentAs ?? 'text'}[]`);
      const names = compared.map((_, index) => `c${index}`);
      const given = `unnest(${lists.join(', ')}) WITH ORDINALITY AS given (${names.join(', ')}, n)`;
      return {
        sql: `SELECT given.n, ${casts.join(', ')} FROM ${given}`,
        parameters: compared.map(({ values }) => values),
      };
    },
  });
}
