import { latin1, viewOf } from '../bytes';
import type { Source } from '../source';
import type { Track } from './track';

const HEAD_BYTES = 64 * 1024;
const PAGE_HEADER_BYTES = 27;
const STARTS_STREAM = 0x02;

/** How the first packet of a stream starts, for each codec. */
const AUDIO = ['OpusHead', '\x01vorbis', '\x7fFLAC', 'Speex  '];
const VIDEO = ['\x80theora', '\x01video', 'OVP80', 'BBCD', '\x80daala'];

/** The streams of an Ogg file. The first page of each comes before all other pages. */
export async function oggTracks(source: Source): Promise<Track[]> {
  const head = await source.read(0, HEAD_BYTES);
  const tracks: Track[] = [];
  for (let at = 0; latin1(head, at, at + 4) === 'OggS' && head[at + 5] & STARTS_STREAM;) {
    const start = at + PAGE_HEADER_BYTES + viewOf(head).getUint8(at + 26);
    const isOneOf = (codecs: string[]): boolean =>
      codecs.some((codec) => latin1(head, start, start + codec.length) === codec);
    tracks.push(isOneOf(AUDIO) ? 'audio' : isOneOf(VIDEO) ? 'video' : 'other');
    at = head.subarray(at + PAGE_HEADER_BYTES, start).reduce((end, length) => end + length, start);
  }
  return tracks;
}
