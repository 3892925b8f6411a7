import type { Source } from './source';

const END_RECORD = Buffer.from('PK\x05\x06', 'latin1');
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
export async function typeEntryOf(source: Source): Promise<Buffer | undefined> {
  const entry = findTypeEntry(await readDirectory(source));
  if (!entry || Math.max(entry.size, entry.compressedSize) > MAX_ENTRY_BYTES) return undefined;
  const header = await source.read(entry.position, LOCAL_HEADER_BYTES);
  const length = LOCAL_HEADER_BYTES + header.readUInt16LE(26) + header.readUInt16LE(28) + entry.compressedSize;
  const copy = Buffer.from(await source.read(entry.position, length));
  // The flag that says "the size follows the data" is cleared, and the sizes are written in.
  copy[6] &= ~0x08;
  copy.writeUInt32LE(entry.compressedSize, 18);
  copy.writeUInt32LE(entry.size, 22);
  return copy;
}

async function readDirectory(source: Source): Promise<Buffer> {
  const tailBytes = Math.min(source.size, 20 + END_RECORD_BYTES + MAX_COMMENT_BYTES);
  const tail = await source.read(source.size - tailBytes, tailBytes);
  const end = tail.lastIndexOf(END_RECORD, -END_RECORD_BYTES);
  if (end === -1) return Buffer.alloc(0);
  let [size, position] = [tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)];
  if (end >= 20 && tail.readUInt32LE(end - 20) === ZIP64_LOCATOR) {
    const record = await source.read(Number(tail.readBigUInt64LE(end - 12)), 56);
    [size, position] = [Number(record.readBigUInt64LE(40)), Number(record.readBigUInt64LE(48))];
  }
  return source.read(position, Math.min(size, MAX_DIRECTORY_BYTES));
}

function findTypeEntry(directory: Buffer): Entry | undefined {
  for (let at = 0; at + 46 <= directory.length && directory.readUInt32LE(at) === DIRECTORY_ENTRY;) {
    const nameEnd = at + 46 + directory.readUInt16LE(at + 28);
    const extraEnd = nameEnd + directory.readUInt16LE(at + 30);
    if (TYPE_ENTRIES.includes(directory.toString('latin1', at + 46, nameEnd))) {
      const wide = zip64Values(directory.subarray(nameEnd, extraEnd));
      // Zip64 lists the values that did not fit in this order: full size, compressed size, position.
      const [size, compressedSize, position] = [24, 20, 42]
        .map((offset) => directory.readUInt32LE(at + offset))
        .map((value) => (value === SEE_ZIP64 ? (wide.shift() ?? value) : value));
      return { size, compressedSize, position };
    }
    at = extraEnd + directory.readUInt16LE(at + 32);
  }
  return undefined;
}

function zip64Values(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = extra.readUInt16LE(at + 2) >> 3;
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + 8 * index)));
  }
  return [];
}
