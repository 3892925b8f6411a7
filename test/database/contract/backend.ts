import { Any, Each } from 'dtogate';
import type { DatabaseAdapter } from 'dtogate/database';
import { asyncFailures, classWith } from '../../support';

export type ColumnType = 'integer' | 'bigint' | 'text' | 'caseless' | 'boolean' | 'moment';

/** A database under test, with nothing in it. */
export interface Backend {
  database: DatabaseAdapter;
  /** What the adapter has sent. */
  sent: { statement: string; parameters: unknown[] }[];
  /** Makes a table with an index on each column. */
  create(table: string, columns: Record<string, ColumnType>, rows: unknown[][]): Promise<void>;
  /** An adapter on a connection of its own, and the way to cut that. */
  fragile(): Promise<{ database: DatabaseAdapter; cut(): Promise<unknown> }>;
  close(): Promise<unknown>;
}

export interface SqlBackend extends Backend {
  run(sql: string, parameters?: unknown[]): Promise<any[]>;
}

/** Opens a backend for the tests around the call, and returns its getter. */
export function using<One extends Backend>(open: () => Promise<One>): () => One {
  let backend: One;
  beforeAll(async () => void (backend = await open()));
  afterAll(() => backend?.close());
  return () => backend;
}

/** Those of the values that pass a rule, when they are sent as one list. */
export async function passing(database: DatabaseAdapter, rule: any, values: unknown[]): Promise<unknown[]> {
  const errors = await asyncFailures(classWith(Each(Any(), rule)), { field: values }, { database });
  expect(errors.filter((error) => !/^field\.\d+:(?:unique|exists)$/.test(error))).toEqual([]);
  return values.filter((_, index) => !errors.some((error) => error.startsWith(`field.${index}:`)));
}

interface Syntax {
  types: Record<ColumnType, string>;
  quote(name: string): string;
  placeholder(index: number): string;
  stored?(value: unknown): unknown;
}

let indexes = 0;

export function tableMaker(run: SqlBackend['run'], { types, quote, placeholder, stored }: Syntax): Backend['create'] {
  return async (name, columns, rows) => {
    const table = quote(name);
    const definitions = Object.entries(columns).map(([column, type]) => `${quote(column)} ${types[type]}`);
    await run(`CREATE TABLE ${table} (${definitions.join(', ')})`);
    for (let start = 0; start < rows.length; start += 1000) {
      const some = rows.slice(start, start + 1000);
      let count = 0;
      const tuples = some.map((row) => `(${row.map(() => placeholder(++count)).join(', ')})`);
      await run(`INSERT INTO ${table} VALUES ${tuples.join(', ')}`, stored ? some.flat().map(stored) : some.flat());
    }
    for (const column of Object.keys(columns)) await run(`CREATE INDEX i${++indexes} ON ${table} (${quote(column)})`);
  };
}

export const doubleQuote = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);
