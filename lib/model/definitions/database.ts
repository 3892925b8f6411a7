/** A value that can be looked up. Nothing else ever reaches an adapter. */
export type DatabaseValue = string | number | bigint | boolean | Date;

/** One row to look for. */
export interface DatabaseLookup {
  /** What the row holds, by column: the field's value, and those of `where`. `null` means IS NULL. */
  readonly match: Readonly<Record<string, DatabaseValue | null>>;
  /** The id of a row that does not count. */
  readonly ignore?: DatabaseValue;
}

/** All that one rule asks about one payload. */
export interface DatabaseQuery {
  /** The table or collection, as the rule names it. */
  readonly table: string;
  /** The column that `ignore` is compared with, if the rule names one. */
  readonly idColumn?: string;
  /** One or more. All have the same columns, and `null` in the same ones. */
  readonly lookups: readonly DatabaseLookup[];
  /**
   * Set by `Unique`: a lookup that finds no row then counts as a row for those after it. An adapter that
   * disregards this still has identical values caught, but not those that only the database holds equal.
   */
  readonly unique: boolean;
}

/** What `Unique` and `Exists` ask a database. `dtogate/database` has adapters for the common drivers. */
export interface DatabaseAdapter {
  /** For each lookup, in order, whether there is such a row. It must reject if it cannot tell. */
  lookUp(query: DatabaseQuery): Promise<readonly boolean[]>;
}

export function isDatabaseAdapter(value: unknown): value is DatabaseAdapter {
  return typeof (value as DatabaseAdapter | null)?.lookUp === 'function';
}
