import type { DatabaseAdapter, DatabaseLookup, DatabaseQuery, DatabaseValue } from '../model/definitions/database';
import { DefinitionError, refuse } from '../model/errors/definition-error';
import { driverOf, type MongoDatabase, type MongoOptions } from './mongodb-driver';
import { fitsInt64 } from './values';

type Aggregate = (pipeline: object[]) => Promise<Record<string, unknown>[]>;

/** The stored values that a value stands for. */
type Spellings = (value: DatabaseValue | null) => unknown[];

/** The server tries each matching document on each lookup of a query, so a query must not have too many. */
const LOOKUPS_PER_QUERY = 500;

/**
 * Looks in a `Db` of the `mongodb` driver, or on a Mongoose connection. Text of 24 hex digits also finds the ObjectId
 * that it spells.
 */
export function mongodb(db: MongoDatabase, options: MongoOptions = {}): DatabaseAdapter {
  if (typeof db?.collection !== 'function') {
    refuse('mongodb', 'give it a Db, such as client.db(), or a Mongoose connection, such as mongoose.connection');
  }
  const { ObjectId, UUID, ...commandOptions } = options;
  const driver = driverOf(db, { ObjectId, UUID });
  const spellings: Spellings = (value) => {
    if (isHex(value)) return [value, driver.objectId(value)];
    if (isUuid(value) && driver.UUID) return [value, new driver.UUID(value)];
    // The driver would wrap it around to another number.
    return typeof value === 'bigint' && !fitsInt64(value) ? [] : [value];
  };

  return {
    async lookUp({ table, idColumn = '_id', lookups, unique }: DatabaseQuery): Promise<boolean[]> {
      [idColumn, ...Object.keys(lookups[0].match)].forEach(checkField);
      const collection = await driver.collection(table);
      // A client with the option `raw` would answer with bytes.
      const aggregate: Aggregate = (pipeline) =>
        collection.aggregate(pipeline, { ...commandOptions, raw: false }).toArray();
      if (!driver.UUID) await checkUuidsAreText(aggregate, lookups, idColumn);
      const found: boolean[] = [];
      for (let start = 0; start < lookups.length; start += LOOKUPS_PER_QUERY) {
        found.push(...(await find(aggregate, lookups.slice(start, start + LOOKUPS_PER_QUERY), idColumn, spellings)));
      }
      return unique ? withRepeats(aggregate, lookups, found, driver.UUID !== undefined) : found;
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
  return lookups.map((_, index) => {
    const documents = result === undefined ? [] : result[`n${index}`];
    return Array.isArray(documents) ? documents.length > 0 : unreadable();
  });
}

/** Without the driver's class a binary UUID cannot be asked for, so it would never be found. */
async function checkUuidsAreText(
  aggregate: Aggregate,
  lookups: readonly DatabaseLookup[],
  idColumn: string,
): Promise<void> {
  const fields = Object.keys(lookups[0].match).filter((field) => lookups.some(({ match }) => isUuid(match[field])));
  if (lookups.some(({ ignore }) => isUuid(ignore))) fields.push(idColumn);
  for (const field of fields) {
    const binary = await aggregate([
      { $match: { [field]: { $type: 'binData' } } },
      { $limit: 1 },
      { $project: { _id: 1 } },
    ]);
    if (binary.length === 0) continue;
    throw new DefinitionError(`"${field}" holds binary UUIDs; pass the driver's class: mongodb(db, { UUID })`);
  }
}

function unreadable(): never {
  throw new DefinitionError("the database's answer cannot be read; the connection must give its documents unchanged");
}

/** Has the server group the lookups that found nothing, under the collection's collation, and keeps the first of each. */
async function withRepeats(
  aggregate: Aggregate,
  lookups: readonly DatabaseLookup[],
  found: boolean[],
  hasUuids: boolean,
): Promise<boolean[]> {
  const keyOf = (value: DatabaseValue | null): unknown =>
    hasUuids && isUuid(value) ? value.toLowerCase() : groupKey(value);
  const sent = lookups.flatMap(({ match }, n) => (found[n] ? [] : [{ n, key: Object.values(match).map(keyOf) }]));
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
  if (!firsts.has(sent[0].n)) unreadable();
  return found.map((_, n) => !firsts.has(n));
}

function groupKey(value: DatabaseValue | null): unknown {
  if (isHex(value)) return value.toLowerCase();
  return typeof value === 'bigint' && !fitsInt64(value) ? { digits: String(value) } : value;
}

function isHex(value: unknown): value is string {
  return typeof value === 'string' && /^[\da-f]{24}$/i.test(value);
}

function isUuid(value: unknown): value is string {
  return typeof value === 'string' && /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value);
}

function checkField(field: string): void {
  if (field.split('.').every((part) => part !== '' && !part.startsWith('$'))) return;
  throw new DefinitionError(
    `MongoDB cannot look in "${field}"; no part of a field's path may be empty or start with $`,
  );
}
