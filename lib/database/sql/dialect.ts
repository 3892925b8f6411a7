import type { DatabaseValue } from '../../model/definitions/database';
import type { BinaryForm, Storage } from './options';
import type { Run, Statement } from './statement';

/** How values are compared with one column. */
export interface Column {
  /** What to send for a value; `undefined` if the column cannot hold it. */
  encode(value: DatabaseValue): unknown;
  /** SQL that gives what was sent the column's type and collation, or is NULL if the column cannot hold it. */
  cast(sent: string): string;
  /** SQL that compares the stored value with the cast one, where `=` will not do. */
  equals?(stored: string, sent: string): string;
  /** The type that values are sent as, where it is not text. */
  readonly sentAs?: string;
  /** Set on a binary column if the options do not say how text becomes its bytes. */
  readonly doubt?: Doubt;
}

/** The bytes that a value could stand for, besides those that it is looked up as. */
export interface Doubt {
  readings(value: DatabaseValue): { form: BinaryForm; hex: string }[];
  /** Compares the column with hex digits. */
  readonly column: Column;
}

/** Finds a table's column by its name. Adapters with different options share it, so it is given the storage. */
export type Columns = (name: string, storage: Storage) => Column | undefined;

/** A column that a statement compares, with a value or `null` for each lookup. */
export interface Compared {
  /** Its quoted name. */
  readonly name: string;
  readonly column: Column;
  readonly values: unknown[];
}

/** What differs between SQL databases. */
export interface Dialect {
  quote(name: string): string;
  /** The type that CAST makes text with. */
  readonly textType: string;
  /** Reads the types of a table's columns. */
  describe(table: string): Promise<Columns>;
  /** A SELECT of `n`, counted from 1, and of the cast values as `c0`, `c1`, ... Its text does not depend on the values. */
  select(compared: readonly Compared[], table: string): Statement;
  readonly run: Run;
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
