import { hex, viewOf } from '../bytes';
import type { Source } from '../source';
import { Sections, type Section, type Track } from './track';

const [SEGMENT, TRACKS, TRACK_ENTRY, TRACK_TYPE] = ['18538067', '1654ae6b', 'ae', '83'];

/** By the value of `TrackType`. One that is not known counts as video. */
const TRACK_TYPES: Readonly<Record<number, Track>> = { 2: 'audio', 17: 'other', 33: 'other' };

/** The tracks of a WebM or Matroska file. */
export async function matroskaTracks(source: Source): Promise<Track[]> {
  const elements = new Sections((position, end) => readElement(source, position, end));
  const list = await elements.find({ start: 0, end: source.size }, SEGMENT, TRACKS);
  if (!list) return [];
  const tracks: Track[] = [];
  for await (const entry of elements.within(list, TRACK_ENTRY)) {
    const type = await elements.find(entry, TRACK_TYPE);
    tracks.push((type && TRACK_TYPES[(await source.read(type.end - 1, 1))[0]]) ?? 'video');
  }
  return tracks;
}

/** An element starts with its ID and its size. The leading zero bits of each say how many more bytes it has. */
async function readElement(source: Source, position: number, end: number): Promise<Section> {
  const header = await source.read(position, 12);
  const lengthAt = (offset: number): number => Math.clz32(viewOf(header).getUint8(offset)) - 23;
  const idLength = lengthAt(0);
  const sizeLength = lengthAt(idLength);
  const type = hex(header, 0, idLength);
  const mask = (1n << BigInt(7 * sizeLength)) - 1n;
  const size = BigInt(`0x${hex(header, idLength, idLength + sizeLength)}`) & mask;
  const start = position + idLength + sizeLength;
  // A recorder does not know the size yet and writes all ones. A recording that was cut off ends before its segment.
  const isOpen = size === mask || (type === SEGMENT && start + Number(size) > end);
  return { type, start, end: isOpen ? end : start + Number(size) };
}
