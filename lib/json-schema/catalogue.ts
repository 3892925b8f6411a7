import type { JsonSchema } from '../model/definitions';
import { intersect } from './combine';
import { FOUND_EXAMPLE, mapSubschemas, schemasWithin } from './keywords';

/** The schema of one class, used in one way. */
export interface Entry {
  /** What it describes. Two entries become one only if they have the same subject. */
  readonly subject: { readonly name: string };
  /** Added to its name if that is taken, such as `Partial`. An entry without one has the first claim to the name. */
  readonly suffix: string;
  /** For a class: which side of it is described. */
  readonly io?: 'input' | 'output' | 'response';
  schema: JsonSchema;
}

/** How a document refers to entries. */
export interface Layout {
  /** Where the named schemas are, such as `#/$defs/`. */
  readonly prefix: string;
  /** The entry that is the document itself. */
  readonly root?: Entry;
  /** Whether only recursive entries are named, and all others are written in place. */
  readonly inPlace?: boolean;
  /** The subjects that have the first claim to their names. */
  readonly favoured?: ReadonlySet<object>;
}

/** The entries with their final names. */
export interface Edition {
  /** Gives a schema its final references. */
  link(schema: JsonSchema): JsonSchema;
  /** The named schemas that `link` has referred to so far, directly or not. */
  definitions(): Record<string, JsonSchema>;
}

const PROVISIONAL = 'dtogate:';

/** The schemas that are referred to. References are provisional until `publish`, when every name is known. */
export class Catalogue {
  readonly #entries: Entry[] = [];
  readonly #references = new Map<object, Map<string, string>>();

  /** A reference to `source` used in the given way. `write` is called once, and may refer to the entry itself. */
  refer(source: object, way: string, about: Omit<Entry, 'schema'>, write: () => JsonSchema): { $ref: string } {
    const ways = this.#references.get(source) ?? new Map<string, string>();
    if (!ways.has(way)) {
      const entry = { ...about, schema: {} };
      this.#references.set(source, ways.set(way, PROVISIONAL + (this.#entries.push(entry) - 1)));
      entry.schema = write();
    }
    return { $ref: ways.get(way) as string };
  }

  /** The entry that a provisional reference leads to. */
  entryOf(reference: unknown): Entry | undefined {
    const isProvisional = typeof reference === 'string' && reference.startsWith(PROVISIONAL);
    return isProvisional ? this.#entries[Number(reference.slice(PROVISIONAL.length))] : undefined;
  }

  publish({ prefix, root, inPlace, favoured }: Layout): Edition {
    const standIns = this.#mergeEqual();
    const rank = ({ subject }: Entry): number => (favoured?.has(subject) ? 0 : 1);
    const names = nameAll([...new Set(standIns.values())].sort((a, b) => rank(a) - rank(b)));
    const used = new Set<Entry>();
    const addressOf = (given: Entry): string | undefined => {
      const entry = standIns.get(given) as Entry;
      if (root && entry === standIns.get(root)) return '#';
      if (inPlace && !this.#isRecursive(entry)) return undefined;
      used.add(entry);
      return prefix + names.get(entry);
    };
    const link = (schema: JsonSchema): JsonSchema => withExamples(this.#relink(schema, addressOf));
    const definitions = (): Record<string, JsonSchema> => {
      const named: [string, JsonSchema][] = [];
      for (const entry of used) named.push([names.get(entry) as string, link(entry.schema)]);
      return Object.fromEntries(named);
    };
    return { link, definitions };
  }

  /** Replaces each provisional reference with an address, or with the entry's schema where it has none. */
  #relink(given: JsonSchema, addressOf: (entry: Entry) => string | undefined): JsonSchema {
    const schema = mapSubschemas(given, (inner) => this.#relink(inner, addressOf));
    const { mapping, ...discriminator } = (schema.discriminator ?? {}) as { mapping?: Record<string, string> };
    if (mapping) {
      const addresses = Object.entries(mapping).map(([tag, reference]) => {
        const branch = this.entryOf(reference);
        return [tag, branch ? addressOf(branch) : reference];
      });
      const isAllNamed = addresses.every(([, address]) => address);
      schema.discriminator = { ...discriminator, ...(isAllNamed && { mapping: Object.fromEntries(addresses) }) };
    }
    const { $ref, ...beside } = schema;
    const entry = this.entryOf($ref);
    if (!entry) return schema;
    const address = addressOf(entry);
    return address ? { $ref: address, ...beside } : intersect(this.#relink(entry.schema, addressOf), beside);
  }

  /** For each entry, the first that says the same. All of a subject start as equal, and are split until that holds. */
  #mergeEqual(): Map<Entry, Entry> {
    const entries = this.#entries.toSorted((a, b) => a.suffix.length - b.suffix.length);
    let groups = firstEqual(entries.map(({ subject }) => subject));
    for (let count = 0; count !== new Set(groups).size;) {
      count = new Set(groups).size;
      const groupOf = new Map(entries.map((entry, index) => [entry, `#${groups[index]}`]));
      const spell = (entry: Entry): string =>
        groupOf.get(entry) +
        JSON.stringify(
          this.#relink(entry.schema, (other) => groupOf.get(other)),
          withoutFound,
        );
      groups = firstEqual(entries.map(spell));
    }
    return new Map(entries.map((entry, index) => [entry, entries[groups[index]]]));
  }

  #isRecursive(entry: Entry): boolean {
    const referredBy = ({ schema }: Entry): Entry[] =>
      schemasWithin(schema).flatMap(({ $ref }) => this.entryOf($ref) ?? []);
    const reached = new Set(referredBy(entry));
    for (const other of reached) for (const next of referredBy(other)) reached.add(next);
    return reached.has(entry);
  }
}

function withExamples({ [FOUND_EXAMPLE]: found, ...schema }: JsonSchema): JsonSchema {
  return {
    ...mapSubschemas(schema, withExamples),
    ...(found !== undefined && !schema.examples && { examples: [found] }),
  };
}

function withoutFound(key: string, value: unknown): unknown {
  return key === FOUND_EXAMPLE ? undefined : value;
}

/** For each value, the index at which it first occurs. */
function firstEqual(values: readonly unknown[]): number[] {
  const firsts = new Map(values.map((value, index) => [value, index] as const).reverse());
  return values.map((value) => firsts.get(value) as number);
}

/** Distinct names, of the characters that OpenAPI allows. No made-up name takes that of a class. */
function nameAll(entries: readonly Entry[]): Map<Entry, string> {
  const names = new Map<Entry, string>();
  const taken = new Set<string>(['__proto__']);
  const claim = (entry: Entry, name: string): void => {
    if (names.has(entry) || taken.has(name)) return;
    names.set(entry, name);
    taken.add(name);
  };
  const plain = ({ subject }: Entry): string => subject.name.replace(/[^\w.-]/g, '_') || 'Schema';
  for (const entry of entries) claim(entry, plain(entry));
  for (const entry of entries)
    for (let count = 1; !names.has(entry); count++)
      claim(entry, plain(entry) + entry.suffix + (count > 1 ? count : ''));
  return names;
}
