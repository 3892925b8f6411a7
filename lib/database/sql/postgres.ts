import type { DatabaseAdapter } from '../../model/definitions/database';
import { sqlAdapter } from './adapter';
import { readJsonRows } from './answers';
import { doubleQuote, quoteTable } from './dialect';
import { isTag } from './foreign';
import { readOptions, unknownDates, type SqlOptions } from './options';
import { DESCRIBE, postgresColumn, type Description } from './postgres-columns';
import { PARAMETER, tagRunner, withPlaceholders, type Run, type SqlTag } from './statement';

/** A `pg` pool or client, PGlite, a PGlite transaction, or anything else that runs SQL with `$1` parameters. */
export interface PostgresConnection {
  query(sql: string, parameters: unknown[]): PromiseLike<{ rows: unknown[] }>;
}

/** The last statement given to each `pg` client, which wants them one at a time. */
const queues = new WeakMap<object, Promise<unknown>>();

/**
 * Looks in PostgreSQL, on a connection or through an ORM's tag. No value can make a statement fail, so it is safe
 * inside an open transaction.
 */
export function postgres(connection: PostgresConnection | SqlTag, options?: SqlOptions): DatabaseAdapter;
/** With no options, so that it can be given to `map`. */
export function postgres(connection: PostgresConnection): DatabaseAdapter;
export function postgres(connection: PostgresConnection | SqlTag, options: SqlOptions = {}): DatabaseAdapter {
  const hasTag = isTag('postgres', connection, 'query');
  const run = hasTag ? tagRunner(connection as SqlTag) : connectionRunner(connection as PostgresConnection);

  return sqlAdapter(connection, readOptions('postgres', options, hasTag ? unknownDates : undefined), {
    quote: doubleQuote,
    textType: 'text',
    run,
    async describe(table) {
      const answer = await run({ sql: DESCRIBE, parameters: [quoteTable(table, doubleQuote)] });
      const rows = new Map((readJsonRows(answer, 8) as Description[]).map((row) => [row[0], row]));
      return (name, storage) => {
        const row = rows.get(name);
        return row && postgresColumn(row, storage);
      };
    },
    select(compared) {
      const casts = compared.map(({ column }, index) => `${column.cast(`given.c${index}`)} AS c${index}`);
      const lists = compared.map(({ column }) => `${PARAMETER}${hasTag ? '::text' : ''}::${column.sentAs ?? 'text'}[]`);
      const names = compared.map((_, index) => `c${index}`);
      const given = `unnest(${lists.join(', ')}) WITH ORDINALITY AS given (${names.join(', ')}, n)`;
      return {
        sql: `SELECT given.n, ${casts.join(', ')} FROM ${given}`,
        parameters: compared.map(({ values }) => (hasTag ? arrayText(values as (string | null)[]) : values)),
      };
    },
  });
}

function connectionRunner(connection: PostgresConnection): Run {
  return (statement) => {
    const send = async (): Promise<unknown> =>
      connection.query(
        withPlaceholders(statement, (position) => `$${position}`),
        statement.parameters,
      );
    if (!('connectionParameters' in connection)) return send();
    const result = queues.get(connection)?.then(send, send) ?? send();
    queues.set(connection, result);
    return result;
  };
}

/** An array as one text, since ORMs differ in what they make of a JavaScript array. */
function arrayText(values: readonly (string | null)[]): string {
  return `{${values.map((value) => (value === null ? 'NULL' : `"${value.replace(/["\\]/g, '\\$&')}"`)).join(',')}}`;
}
