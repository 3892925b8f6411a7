import type { DatabaseAdapter, DatabaseLookup, DatabaseQuery } from '../../model/definitions/database';
import { DefinitionError, refuse } from '../../model/errors/definition-error';
import { aggregateOn, unreadable, type Aggregate } from './commands';
import { driverOf, type Driver, type MongoDatabase, type MongoOptions } from './driver';
import { withRepeats } from './repeats';
import { batchesOf, exceedsDocument } from './sizes';
import { isUuid, spellingsOf } from './spellings';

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

  return {
    async lookUp({ table, idColumn = '_id', lookups, unique }: DatabaseQuery): Promise<boolean[]> {
      [idColumn, ...Object.keys(lookups[0].match)].forEach(checkField);
      const aggregate = aggregateOn(await driver.collection(table), commandOptions);
      if (!driver.UUID) await checkUuidsAreText(aggregate, lookups, idColumn);
      const found: boolean[] = [];
      for (const { lookups: some } of batchesOf(lookups, LOOKUPS_PER_QUERY)) {
        if (some.length === 1) found.push(await findOne(aggregate, driver, some[0], idColumn));
        else found.push(...(await findEach(aggregate, driver, some, idColumn)));
      }
      return unique ? withRepeats(aggregate, driver, lookups, found) : found;
    },
  };
}

/** With no facet, the server stops at the first document, and a value is sent only once. */
async function findOne(
  aggregate: Aggregate,
  driver: Driver,
  lookup: DatabaseLookup,
  idColumn: string,
): Promise<boolean> {
  const { match, ignore } = lookup;
  const values = Object.values(match);
  if (exceedsDocument([...values, ignore])) {
    if (exceedsDocument(values) || match[idColumn] === ignore) return false;
    // A document that holds the values has no room for the id to ignore.
    return findOne(aggregate, driver, { match }, idColumn);
  }
  return (await aggregate(firstMatch(filterOf(lookup, driver, idColumn)))).length > 0;
}

/** The first stage narrows by index. A facet for each lookup then leaves it to the server to say which matched. */
async function findEach(
  aggregate: Aggregate,
  driver: Driver,
  lookups: readonly DatabaseLookup[],
  idColumn: string,
): Promise<boolean[]> {
  const facets = lookups.map((lookup, index) => [`n${index}`, firstMatch(filterOf(lookup, driver, idColumn))]);
  const [result] = await aggregate([
    { $match: { $and: anyOf(lookups, driver) } },
    { $facet: Object.fromEntries(facets) },
  ]);
  return lookups.map((_, index) => {
    const documents = result === undefined ? [] : result[`n${index}`];
    return Array.isArray(documents) ? documents.length > 0 : unreadable();
  });
}

function filterOf(lookup: DatabaseLookup, driver: Driver, idColumn: string): object {
  const others = lookup.ignore === undefined ? [] : [{ [idColumn]: { $nin: spellingsOf(lookup.ignore, driver) } }];
  return { $and: [...anyOf([lookup], driver), ...others] };
}

/** For each field, the condition that it holds the value of one of the lookups. */
function anyOf(lookups: readonly DatabaseLookup[], driver: Driver): object[] {
  return Object.keys(lookups[0].match).map((field) => ({
    [field]: { $in: [...new Set(lookups.map(({ match }) => match[field]))].flatMap((one) => spellingsOf(one, driver)) },
  }));
}

function firstMatch(filter: object): object[] {
  return [{ $match: filter }, { $limit: 1 }, { $project: { _id: 1 } }];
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
    const binary = await aggregate(firstMatch({ [field]: { $type: 'binData' } }));
    if (binary.length === 0) continue;
    throw new DefinitionError(`"${field}" holds binary UUIDs; pass the driver's class: mongodb(db, { UUID })`);
  }
}

function checkField(field: string): void {
  if (field.split('.').every((part) => part !== '' && !part.startsWith('$'))) return;
  throw new DefinitionError(
    `MongoDB cannot look in "${field}"; no part of a field's path may be empty or start with $`,
  );
}
