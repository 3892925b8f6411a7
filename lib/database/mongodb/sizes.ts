import type { DatabaseLookup, DatabaseValue } from '../../model/definitions/database';

/** The most bytes that a document may have. A command may have a few more, for its own fields. */
export const DOCUMENT_BYTES = 16 * 2 ** 20;

/** A command can hold this much twice, with room for its stages. */
const BATCH_BYTES = 7 * 2 ** 20;

/** More than BSON needs for a value apart from its text, or for the document around a lookup's values. */
const FRAME_BYTES = 32;

/** Lookups that are sent together, and no less than the bytes that their values take. */
export interface Batch<Lookup> {
  readonly lookups: Lookup[];
  bytes: number;
}

/** Cuts lookups, in their order, into batches of at most `most` and `BATCH_BYTES`. A larger lookup is a batch alone. */
export function batchesOf<Lookup extends DatabaseLookup>(lookups: readonly Lookup[], most = Infinity): Batch<Lookup>[] {
  const batches: Batch<Lookup>[] = [];
  for (const lookup of lookups) {
    const values = [...Object.values(lookup.match), lookup.ignore];
    const bytes = textBytes(values) + values.length * FRAME_BYTES;
    const last = batches.at(-1);
    if (last !== undefined && last.lookups.length < most && last.bytes + bytes <= BATCH_BYTES) {
      last.lookups.push(lookup);
      last.bytes += bytes;
    } else {
      batches.push({ lookups: [lookup], bytes });
    }
  }
  return batches;
}

/** Whether these values have too much text for one document to hold them all. */
export function exceedsDocument(values: readonly (DatabaseValue | null | undefined)[]): boolean {
  return textBytes(values) >= DOCUMENT_BYTES;
}

function textBytes(values: readonly unknown[]): number {
  return new TextEncoder().encode(values.filter((value) => typeof value === 'string').join('')).length;
}
