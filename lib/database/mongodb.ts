import type { DatabaseAdapter, DatabaseLookup, DatabaseQuery, DatabaseValue } from '../model/definitions/database';
import { DefinitionError, refuse } from '../model/errors/definition-error';
import { fitsInt64, isObjectId } from './values';

/** The part of the driver's `Db` that is used. */
export interface MongoDatabase {
  collection(name: string): {
    aggregate(pipeline: object[], options: object): { toArray(): Promise<Record<string, unknown>[]> };
  };
}

/** The options of `mongodb`. */
export interface MongoOptions {
  /** The collation to compare with, where a unique index has another than its collection. */
  collation?: object;
  /** The `ClientSession` of an open transaction. */
  session?: object;
  /** The driver's class. It is needed only if the client has a `pkFactory` that makes other ids. */
  ObjectId?: new (hex: string) => unknown;
}

type Aggregate = (pipeline: object[]) => Promise<Record<string, unknown>[]>;

/** The stored values that a value stands for. */
type Spellings = (value: DatabaseValue | null) => unknown[];

/** The server tries each matching document on each lookup of a query, so a query must not have too many. */
const LOOKUPS_PER_QUERY = 500;

/** Looks in a `Db` of the `mongodb` driver. Text of 24 hex digits also finds the ObjectId that it spells. */
export function mongodb(db: MongoDatabase, options: MongoOptions = {}): DatabaseAdapter {
  if (typeof db?.collection !== 'function') refuse('mongodb', 'give it a Db, such as client.db()');
  const { ObjectId: given, ...commandOptions } = options;
  let ObjectId = given;
  const spellings: Spellings = (value) => {
    if (isHex(value)) return [value, new (ObjectId ??= objectIdClassOf(db))(value)];
    // The driver would wrap it around to another number.
    return typeof value === 'bigint' && !fitsInt64(value) ? [] : [value];
  };

  return {
    async lookUp({ table, idColumn = '_id', lookups, unique }: DatabaseQuery): Promise<boolean[]> {
      [idColumn, ...Object.keys(lookups[0].match)].forEach(checkField);
      const aggregate: Aggregate = (pipeline) => db.collection(table).aggregate(pipeline, commandOptions).toArray();
      const found: boolean[] = [];
      for (let start = 0; start < lookups.length; start += LOOKUPS_PER_QUERY) {
        found.push(...(await find(aggregate, lookups.slice(start, start + LOOKUPS_PER_QUERY), idColumn, spellings)));
      }
      return unique ? withRepeats(aggregate, lookups, found) : found;
    },
  };
}

/** The first stage narrows by index. A facet for each lookup then leaves it to the server to say which matched. */
async function find(
  aggregate: Aggregate,
  lookups: readonly DatabaseLookup[],
  idColumn: string,
  spellings: Spellings,
): Promise<boolean[]> {
  const anyOf = (some: readonly DatabaseLookup[]): object[] =>
    Object.keys(some[0].match).map((field) => ({
      [field]: { $in: [...new Set(some.map(({ match }) => match[field]))].flatMap(spellings) },
    }));
  const facets = lookups.map((lookup, index) => {
    const others = lookup.ignore === undefined ? [] : [{ [idColumn]: { $nin: spellings(lookup.ignore) } }];
    return [
      `n${index}`,
      [{ $match: { $and: [...anyOf([lookup]), ...others] } }, { $limit: 1 }, { $project: { _id: 1 } }],
    ];
  });
  const [result] = await aggregate([{ $match: { $and: anyOf(lookups) } }, { $facet: Object.fromEntries(facets) }]);
  return lookups.map((_, index) => result !== undefined && (result[`n${index}`] as unknown[]).length > 0);
}

/** Has the server group the lookups that found nothing, under the collection's collation, and keeps the first of each. */
async function withRepeats(
  aggregate: Aggregate,
  lookups: readonly DatabaseLookup[],
  found: boolean[],
): Promise<boolean[]> {
  const sent = lookups.flatMap(({ match }, n) => (found[n] ? [] : [{ n, key: Object.values(match).map(groupKey) }]));
  if (sent.length < 2) return found;
  const groups = await aggregate([
    // These two give exactly one document, even from an empty collection.
    { $limit: 1 },
    { $facet: { any: [{ $count: 'rows' }] } },
    { $project: { sent: { $literal: sent } } },
    { $unwind: '$sent' },
    { $group: { _id: '$sent.key', first: { $min: '$sent.n' } } },
  ]);
  // A router answers with nothing at all for a database that does not exist yet.
  if (groups.length === 0) return found;
  const firsts = new Set(groups.map(({ first }) => Number(first)));
  return found.map((_, n) => !firsts.has(n));
}

function groupKey(value: DatabaseValue | null): unknown {
  if (isHex(value)) return value.toLowerCase();
  return typeof value === 'bigint' && !fitsInt64(value) ? { digits: String(value) } : value;
}

function isHex(value: unknown): value is string {
  return typeof value === 'string' && /^[\da-f]{24}$/i.test(value);
}

function checkField(field: string): void {
  if (field.split('.').every((part) => part !== '' && !part.startsWith('$'))) return;
  throw new DefinitionError(
    `MongoDB cannot look in "${field}"; no part of a field's path may be empty or start with $`,
  );
}

/** The driver refuses the ids of another copy of itself, so the class is taken from the connection. */
function objectIdClassOf(db: MongoDatabase): NonNullable<MongoOptions['ObjectId']> {
  const id = (db as { s?: { pkFactory?: { createPk?(): unknown } } }).s?.pkFactory?.createPk?.();
  if (isObjectId(id)) return id.constructor as NonNullable<MongoOptions['ObjectId']>;
  throw new DefinitionError(
    "this connection does not make ObjectIds; pass the driver's class: mongodb(db, { ObjectId })",
  );
}
