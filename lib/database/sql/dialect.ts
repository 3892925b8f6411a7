import type { DatabaseValue } from '../../model/definitions/database';

/** How values are compared with one column. */
export interface Column {
  /** What to send for a value; `undefined` if the column cannot hold it. */
  encode(value: DatabaseValue): unknown;
  /** SQL that gives what was sent the column's type and collation, or is NULL if the column cannot hold it. */
  cast(sent: string): string;
  /** SQL for the stored value, where it cannot be compared as it is. */
  read?(stored: string): string;
  /** The type that values are sent as, where it is not text. */
  readonly sentAs?: string;
}

/** Finds a table's column by its name. */
export type Columns = (name: string) => Column | undefined;

/** A column that a statement compares, with a value or `null` for each lookup. */
export interface Compared {
  /** Its quoted name. */
  readonly name: string;
  readonly column: Column;
  readonly values: unknown[];
}

export type Row = Record<string, unknown>;

/** What differs between SQL databases. */
export interface Dialect {
  quote(name: string): string;
  /** Reads the types of a table's columns. */
  describe(table: string): Promise<Columns>;
  /** A SELECT of `n`, counted from 1, and of the cast values as `c0`, `c1`, ... Its text does not depend on the values. */
  select(compared: readonly Compared[], table: string): { sql: string; parameters: unknown[] };
  run(sql: string, parameters: unknown[]): Promise<Row[]>;
}

export function doubleQuote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** A dot parts a schema from its table. */
export function quoteTable(table: string, quote: Dialect['quote']): string {
  return table.split('.').map(quote).join('.');
}

/** The values of each lookup, from those of each column. */
export function rowsOf(compared: readonly Compared[]): unknown[][] {
  return compared[0].values.map((_, index) => compared.map(({ values }) => values[index]));
}
