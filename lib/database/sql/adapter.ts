import type { DatabaseAdapter } from '../../model/definitions/database';
import type { Columns, Dialect } from './dialect';
import { lookUp } from './lookup';
import type { StorageOf } from './options';

/** How long the types of a table's columns are trusted, so that a migration is noticed without a restart. */
const DESCRIPTION_LIFE_MS = 60_000;

type Descriptions = Map<string, { columns: Promise<Columns>; expires: number }>;

/** By connection, since an adapter may be made anew for each call. */
const descriptions = new WeakMap<object, Descriptions>();

/** An adapter that answers a query with one statement, once it knows the table's columns. */
export function sqlAdapter(connection: object, storageOf: StorageOf, dialect: Dialect): DatabaseAdapter {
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
        const columns = await describe(query.table);
        return await lookUp(query, (name) => columns(name, storageOf(query.table, name)), dialect);
      } catch (error) {
        known.delete(query.table);
        throw error;
      }
    },
  };
}
