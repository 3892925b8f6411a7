/** What `Unique` and `Exists` ask a database. */
export interface DatabaseAdapter {
  lookUp(query: never): Promise<unknown>;
}

export function isDatabaseAdapter(value: unknown): value is DatabaseAdapter {
  return typeof (value as DatabaseAdapter | null)?.lookUp === 'function';
}
