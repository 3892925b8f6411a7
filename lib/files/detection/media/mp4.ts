import { latin1, viewOf } from '../bytes';
import type { Source } from '../source';
import { Sections, type Section, type Track } from './track';

/** The handlers of tracks that are neither heard nor a picture. One that is not known counts as video. */
const OTHER_HANDLERS = ['text', 'sbtl', 'subt', 'clcp', 'meta', 'hint', 'tmcd', 'odsm', 'sdsm'];
const STILL_CODECS = ['jpeg', 'png '];

/** The tracks of an MP4 or 3GP file. They are listed in its `moov` box, which may be at either end. */
export async function mp4Tracks(source: Source): Promise<Track[]> {
  const boxes = new Sections((position, end) => readBox(source, position, end));
  const codeAt = async (box: Section | undefined, offset: number): Promise<string> =>
    box ? latin1(await source.read(box.start + offset, 4)) : '';

  async function trackOf(trak: Section): Promise<Track> {
    const handler = await codeAt(await boxes.find(trak, 'mdia', 'hdlr'), 8);
    if (handler === 'soun') return 'audio';
    if (OTHER_HANDLERS.includes(handler)) return 'other';
    const codec = await codeAt(await boxes.find(trak, 'mdia', 'minf', 'stbl', 'stsd'), 12);
    return STILL_CODECS.includes(codec) ? 'stills' : 'video';
  }

  const moov = await boxes.find({ start: 0, end: source.size }, 'moov');
  const tracks: Track[] = [];
  if (moov) for await (const trak of boxes.within(moov, 'trak')) tracks.push(await trackOf(trak));
  return tracks;
}

async function readBox(source: Source, position: number, end: number): Promise<Section> {
  const header = await source.read(position, 16);
  const [size, type] = [viewOf(header).getUint32(0), latin1(header, 4, 8)];
  // A size of 1 says that one of 64 bits follows, and 0 that the box runs to the end.
  if (size === 1) return { type, start: position + 16, end: position + Number(viewOf(header).getBigUint64(8)) };
  return { type, start: position + 8, end: size === 0 ? end : position + size };
}
