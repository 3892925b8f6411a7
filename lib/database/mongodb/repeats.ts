import type { DatabaseLookup } from '../../model/definitions/database';
import { unreadable, type Aggregate } from './commands';
import type { Driver } from './driver';
import { batchesOf, DOCUMENT_BYTES, type Batch } from './sizes';
import { groupKeyOf } from './spellings';

/** A lookup with its index in the query. */
type Numbered = DatabaseLookup & { readonly n: number };

/** Of the lookups that found nothing, also counts as found each that equals an earlier one under the collation. */
export async function withRepeats(
  aggregate: Aggregate,
  driver: Driver,
  lookups: readonly DatabaseLookup[],
  found: readonly boolean[],
): Promise<boolean[]> {
  const free = lookups.flatMap(({ match }, n) => (found[n] ? [] : [{ match, n }]));
  const taken = [...found];
  for (const some of pairsOf(batchesOf(free))) {
    if (some.length < 2) continue;
    for (const { n } of await repeatsAmong(aggregate, driver, some)) taken[n] = true;
  }
  return taken;
}

/**
 * Most payloads are one batch. Otherwise each batch is joined with each later one, as a command has room for two. Only
 * a lookup that is larger than a batch can make a pair too large, and `search` still finds its identical repeats.
 */
function* pairsOf(batches: readonly Batch<Numbered>[]): Generator<Numbered[]> {
  const unpaired = new Set(batches);
  for (const [index, earlier] of batches.entries()) {
    for (const later of batches.slice(index + 1)) {
      if (earlier.bytes + later.bytes > DOCUMENT_BYTES) continue;
      unpaired.delete(earlier);
      unpaired.delete(later);
      yield [...earlier.lookups, ...later.lookups];
    }
  }
  for (const { lookups } of unpaired) yield lookups;
}

async function repeatsAmong(aggregate: Aggregate, driver: Driver, lookups: readonly Numbered[]): Promise<Numbered[]> {
  const sent = lookups.map(({ match, n }) => ({ n, key: Object.values(match).map((one) => groupKeyOf(one, driver)) }));
  const pipeline = [
    // These two give exactly one document, even from an empty collection.
    { $limit: 1 },
    { $facet: { any: [{ $count: 'rows' }] } },
    { $project: { sent: { $literal: sent } } },
    { $unwind: '$sent' },
    { $group: { _id: '$sent.key', first: { $min: '$sent.n' } } },
    { $project: { _id: 0, first: 1 } },
  ];
  const groups = await aggregate(pipeline, sent.length);
  // A router answers with nothing at all for a database that does not exist yet.
  if (groups.length === 0) return [];
  const firsts = new Set(groups.map(({ first }) => Number(first)));
  if (!firsts.has(sent[0].n)) unreadable();
  return lookups.filter(({ n }) => !firsts.has(n));
}
