import type { DatabaseAdapter, DatabaseQuery, DatabaseValue } from '../../model/definitions/database';
import { DefinitionError } from '../../model/errors/definition-error';
import { quoteTable, type Column, type Columns, type Compared, type Dialect } from './dialect';

/** How long the types of a table's columns are trusted, so that a migration is noticed without a restart. */
const DESCRIPTION_LIFE_MS = 60_000;

type Descriptions = Map<string, { columns: Promise<Columns>; expires: number }>;

/** By connection, since an adapter may be made anew for each call. */
const descriptions = new WeakMap<object, Descriptions>();

/** An adapter that answers a query with one statement, once it knows the table's columns. */
export function sqlAdapter(connection: object, dialect: Dialect): DatabaseAdapter {
  const known: Descriptions = descriptions.get(connection) ?? new Map();
  descriptions.set(connection, known);

  function describe(table: string): Promise<Columns> {
    let entry = known.get(table);
    if (entry === undefined || entry.expires <= Date.now()) {
      entry = { columns: dialect.describe(table), expires: Date.now() + DESCRIPTION_LIFE_MS };
      known.set(table, entry);
    }
    return entry.columns;
  }

  return {
    async lookUp(query) {
      try {
        return await lookUp(query, await describe(query.table), dialect);
      } catch (error) {
        known.delete(query.table);
        throw error;
      }
    },
  };
}

async function lookUp(query: DatabaseQuery, columns: Columns, dialect: Dialect): Promise<boolean[]> {
  const { table, idColumn = 'id', lookups, unique } = query;
  const columnOf = (name: string): Column => {
    const column = columns(name);
    if (column) return column;
    throw new DefinitionError(`the database has no table "${table}" with a column "${name}"; check both names`);
  };
  const compare = (name: string, values: readonly (DatabaseValue | null | undefined)[]): Compared => {
    const column = columnOf(name);
    const encoded = values.map((value) =>
      value === null || value === undefined ? null : (column.encode(value) ?? null),
    );
    return { name: dialect.quote(name), column, values: encoded };
  };

  const keys: Compared[] = [];
  const nulls: Compared[] = [];
  for (const [name, first] of Object.entries(lookups[0].match)) {
    const values = lookups.map(({ match }) => match[name]);
    (first === null ? nulls : keys).push(compare(name, values));
  }
  const ids = lookups.map(({ ignore }) => ignore);
  const id = ids.some((one) => one !== undefined) ? compare(idColumn, ids) : undefined;

  const from = quoteTable(table, dialect.quote);
  const sent = dialect.select(id ? [...keys, id] : keys, from);
  const row = `SELECT 1 FROM ${from} AS stored_row WHERE ${conditions(keys, nulls, id).join(' AND ')}`;
  const rows = await dialect.run(
    unique ? selectFree(sent.sql, row, keys) : selectFound(sent.sql, row),
    sent.parameters,
  );
  const passed = new Set(rows.map(({ n }) => Number(n) - 1));
  return lookups.map((_, index) => passed.has(index) !== unique);
}

function conditions(keys: readonly Compared[], nulls: readonly Compared[], id: Compared | undefined): string[] {
  const equals = ({ name, column }: Compared, index: number): string =>
    `${column.read?.(`stored_row.${name}`) ?? `stored_row.${name}`} = sent.c${index}`;
  return [
    ...keys.map(equals),
    ...nulls.map(({ name }) => `stored_row.${name} IS NULL`),
    // Unlike <>, this keeps the row when either id is NULL.
    ...(id ? [`CASE WHEN ${equals(id, keys.length)} THEN 0 ELSE 1 END = 1`] : []),
  ];
}

function selectFound(sent: string, row: string): string {
  return `SELECT sent.n AS n FROM (${sent}) AS sent WHERE EXISTS (${row})`;
}

/** The lookups with no row, and of equal ones only the first. One that the table cannot hold equals no other. */
function selectFree(sent: string, row: string, keys: readonly Compared[]): string {
  const values = keys.map((_, index) => `sent.c${index}`);
  const unheld = `CASE WHEN ${values.map((value) => `${value} IS NULL`).join(' OR ')} THEN sent.n END`;
  return `SELECT MIN(sent.n) AS n FROM (${sent}) AS sent WHERE NOT EXISTS (${row}) GROUP BY ${values.join(', ')}, ${unheld}`;
}
