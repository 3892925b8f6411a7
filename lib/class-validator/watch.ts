type Table = ReadonlyMap<unknown, unknown>;

/**
 * What was read from an original's metadata storage, to tell whether it has changed since. The storages announce no
 * change, and other packages, such as Nest's mapped types, write straight into their maps.
 */
export class Watch {
  readonly #sizes: { table: Table; size: number }[] = [];
  readonly #entries: { table: Table; key: unknown; value: unknown }[] = [];
  readonly #absences: { table: Table; keys: unknown[]; size: number }[] = [];
  readonly #lengths: { list: readonly unknown[]; length: number }[] = [];

  /** Notices a key that is added or removed. */
  size(table: Table): void {
    this.#sizes.push({ table, size: table.size });
  }

  /** Notices an entry that appears, goes or is replaced, and any such change in a list or a map that it holds. */
  entry(table: Table, key: unknown): void {
    const value = table.get(key);
    if (value === undefined) this.#absentFrom(table).push(key);
    else this.#entries.push({ table, key, value });
    if (Array.isArray(value)) this.#lengths.push({ list: value, length: value.length });
    if (value instanceof Map) {
      this.size(value);
      for (const inner of value.keys()) this.entry(value, inner);
    }
  }

  /** Runs at every call, and so is written without iterators. */
  hasChanged(): boolean {
    const [sizes, entries, absences, lengths] = [this.#sizes, this.#entries, this.#absences, this.#lengths];
    for (let at = 0; at < sizes.length; at++) if (sizes[at].table.size !== sizes[at].size) return true;
    for (let at = 0; at < entries.length; at++)
      if (entries[at].table.get(entries[at].key) !== entries[at].value) return true;
    for (let at = 0; at < absences.length; at++) {
      // Most entries are absent, and a size is read faster than a key is looked for.
      const { table, keys, size } = absences[at];
      if (table.size !== size && hasAny(table, keys)) return true;
    }
    for (let at = 0; at < lengths.length; at++) if (lengths[at].list.length !== lengths[at].length) return true;
    return false;
  }

  #absentFrom(table: Table): unknown[] {
    let absence = this.#absences.find((one) => one.table === table);
    if (absence === undefined) this.#absences.push((absence = { table, keys: [], size: table.size }));
    return absence.keys;
  }
}

const hasAny = (table: Table, keys: unknown[]): boolean => keys.some((key) => table.has(key));
