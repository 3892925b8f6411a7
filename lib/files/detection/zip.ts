import { latin1, viewOf } from './bytes';
import type { Source } from './source';

const END_RECORD = 0x06054b50;
const END_RECORD_BYTES = 22;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const LOCAL_HEADER_BYTES = 30;
/** In place of a size or a position, it says that the true one is in a Zip64 record. */
const SEE_ZIP64 = 0xffffffff;
const MAX_COMMENT_BYTES = 0xffff;
const MAX_DIRECTORY_BYTES = 8 * 1024 * 1024;
const MAX_ENTRY_BYTES = 1024 * 1024;

/** The entries in which OpenDocument, EPUB and Office Open XML state their type. */
const TYPE_ENTRIES = ['mimetype', '[Content_Types].xml'];

interface Entry {
  readonly size: number;
  readonly compressedSize: number;
  readonly position: number;
}

/**
 * The entry that states the type of a zipped document, as the start of a zip of its own. A streaming writer puts that
 * entry last and gives no sizes on the way, so file-type, which reads from the front, gives up before it. The directory
 * at the end of the file leads straight there. A damaged file may throw a `RangeError`.
 */
export async function typeEntryOf(source: Source): Promise<Uint8Array | undefined> {
  const entry = findTypeEntry(await readDirectory(source));
  if (!entry || Math.max(entry.size, entry.compressedSize) > MAX_ENTRY_BYTES) return undefined;
  const header = viewOf(await source.read(entry.position, LOCAL_HEADER_BYTES));
  const length = LOCAL_HEADER_BYTES + header.getUint16(26, true) + header.getUint16(28, true) + entry.compressedSize;
  const copy = new Uint8Array(await source.read(entry.position, length));
  // The flag that says "the size follows the data" is cleared, and the sizes are written in.
  copy[6] &= ~0x08;
  viewOf(copy).setUint32(18, entry.compressedSize, true);
  viewOf(copy).setUint32(22, entry.size, true);
  return copy;
}

async function readDirectory(source: Source): Promise<Uint8Array> {
  const tailBytes = Math.min(source.size, 20 + END_RECORD_BYTES + MAX_COMMENT_BYTES);
  const tail = viewOf(await source.read(source.size - tailBytes, tailBytes));
  let end = tail.byteLength - END_RECORD_BYTES;
  while (end >= 0 && tail.getUint32(end, true) !== END_RECORD) end--;
  if (end < 0) return new Uint8Array();
  let [size, position] = [tail.getUint32(end + 12, true), tail.getUint32(end + 16, true)];
  if (end >= 20 && tail.getUint32(end - 20, true) === ZIP64_LOCATOR) {
    const record = viewOf(await source.read(Number(tail.getBigUint64(end - 12, true)), 56));
    [size, position] = [Number(record.getBigUint64(40, true)), Number(record.getBigUint64(48, true))];
  }
  return source.read(position, Math.min(size, MAX_DIRECTORY_BYTES));
}

function findTypeEntry(bytes: Uint8Array): Entry | undefined {
  const directory = viewOf(bytes);
  for (let at = 0; at + 46 <= bytes.length && directory.getUint32(at, true) === DIRECTORY_ENTRY;) {
    const nameEnd = at + 46 + directory.getUint16(at + 28, true);
    const extraEnd = nameEnd + directory.getUint16(at + 30, true);
    if (TYPE_ENTRIES.includes(latin1(bytes, at + 46, nameEnd))) {
      const wide = zip64Values(viewOf(bytes.subarray(nameEnd, extraEnd)));
      // Zip64 lists the values that did not fit in this order: full size, compressed size, position.
      const [size, compressedSize, position] = [24, 20, 42]
        .map((offset) => directory.getUint32(at + offset, true))
        .map((value) => (value === SEE_ZIP64 ? (wide.shift() ?? value) : value));
      return { size, compressedSize, position };
    }
    at = extraEnd + directory.getUint16(at + 32, true);
  }
  return undefined;
}

function zip64Values(extra: DataView): number[] {
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) !== 1) continue;
    const length = extra.getUint16(at + 2, true) >> 3;
    return Array.from({ length }, (_, index) => Number(extra.getBigUint64(at + 4 + 8 * index, true)));
  }
  return [];
}
