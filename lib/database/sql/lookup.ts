import type { DatabaseQuery, DatabaseValue } from '../../model/definitions/database';
import { DefinitionError } from '../../model/errors/definition-error';
import { LAST_ROW, readIndexes } from './answers';
import { quoteTable, type Column, type Compared, type Dialect } from './dialect';

/** The columns that a row must equal, those in which it must be NULL, and the id that it must not have. */
interface Search {
  readonly keys: readonly Compared[];
  readonly nulls?: readonly Compared[];
  readonly id?: Compared;
  readonly unique?: boolean;
}

/** Answers a query with one statement, and one more for each binary column whose form is in doubt. */
export async function lookUp(
  { table, idColumn = 'id', lookups, unique }: DatabaseQuery,
  columnOf: (name: string) => Column | undefined,
  dialect: Dialect,
): Promise<boolean[]> {
  async function compare(name: string, given: readonly (DatabaseValue | null | undefined)[]): Promise<Compared> {
    const column = columnOf(name);
    if (!column) {
      throw new DefinitionError(`the database has no table "${table}" with a column "${name}"; check both names`);
    }
    const values = given.map((value) => value ?? null);
    await checkForm(dialect, table, name, column, values);
    const encoded = values.map((value) => (value === null ? null : (column.encode(value) ?? null)));
    return { name: dialect.quote(name), column, values: encoded };
  }

  const keys: Compared[] = [];
  const nulls: Compared[] = [];
  for (const [name, first] of Object.entries(lookups[0].match)) {
    const values = lookups.map(({ match }) => match[name]);
    (first === null ? nulls : keys).push(await compare(name, values));
  }
  const ids = lookups.map(({ ignore }) => ignore);
  const id = ids.some((one) => one !== undefined) ? await compare(idColumn, ids) : undefined;

  const passed = await select(dialect, table, { keys, nulls, id, unique });
  return lookups.map((_, index) => passed.has(index) !== unique);
}

/** Throws if a binary column holds one of the values in another form than it would be looked up in. */
async function checkForm(
  dialect: Dialect,
  table: string,
  name: string,
  { doubt }: Column,
  values: readonly (DatabaseValue | null)[],
): Promise<void> {
  if (doubt === undefined) return;
  const readings = [...new Set(values)].flatMap((value) => (value === null ? [] : doubt.readings(value)));
  if (readings.length === 0) return;
  const key = { name: dialect.quote(name), column: doubt.column, values: readings.map(({ hex }) => hex) };
  const [found] = await select(dialect, table, { keys: [key] });
  if (found === undefined) return;
  const { form } = readings[found];
  throw new DefinitionError(
    `the binary column "${name}" holds a value in the form '${form}'; if that is how it is stored, give the ` +
      `adapter the option { binary: { '${table}.${name}': '${form}' } }, and otherwise name the right form there`,
  );
}

/** The indexes of the lookups that pass: those with a row, or with `unique` those that are free. */
async function select(dialect: Dialect, table: string, search: Search): Promise<Set<number>> {
  const { keys, id, unique } = search;
  const from = quoteTable(table, dialect.quote);
  const { sql: sent, parameters } = dialect.select(id ? [...keys, id] : keys, from);
  const row = `SELECT 1 FROM ${from} AS stored_row WHERE ${conditions(search).join(' AND ')}`;
  const passing = unique ? `NOT EXISTS (${row}) GROUP BY ${repeats(keys)}` : `EXISTS (${row})`;
  const n = `CAST(${unique ? 'MIN(sent.n)' : 'sent.n'} AS ${dialect.textType})`;
  const sql = `SELECT ${n} AS n FROM (${sent}) AS sent WHERE ${passing} UNION ALL SELECT '${LAST_ROW}'`;
  return readIndexes(await dialect.run({ sql, parameters }), keys[0].values.length);
}

function conditions({ keys, nulls = [], id }: Search): string[] {
  const equals = ({ name, column }: Compared, index: number): string =>
    column.equals?.(`stored_row.${name}`, `sent.c${index}`) ?? `stored_row.${name} = sent.c${index}`;
  return [
    ...keys.map(equals),
    ...nulls.map(({ name }) => `stored_row.${name} IS NULL`),
    // Unlike <>, this keeps the row when either id is NULL.
    ...(id ? [`CASE WHEN ${equals(id, keys.length)} THEN 0 ELSE 1 END = 1`] : []),
  ];
}

/** What equal lookups are grouped by. One that the table cannot hold equals no other. */
function repeats(keys: readonly Compared[]): string {
  const values = keys.map((_, index) => `sent.c${index}`);
  const unheld = `CASE WHEN ${values.map((value) => `${value} IS NULL`).join(' OR ')} THEN sent.n END`;
  return [...values, unheld].join(', ');
}
