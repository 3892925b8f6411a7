import type { Source } from '../source';
import type { FileType } from '../types';
import { matroskaTracks } from './matroska';
import { mp4Tracks } from './mp4';
import { oggTracks } from './ogg';
import type { Track } from './track';

interface Container {
  /** The extensions that file-type gives it, which go by its signature and not by what it holds. */
  readonly extensions: readonly string[];
  readonly tracksOf: (source: Source) => Promise<Track[]>;
  readonly audio: FileType;
  readonly video: FileType;
}

const container = (
  tracksOf: Container['tracksOf'],
  subtype: string,
  [video, audio, ...others]: readonly string[],
): Container => ({
  extensions: [video, audio, ...others],
  tracksOf,
  audio: { type: `audio/${subtype}`, extension: audio },
  video: { type: `video/${subtype}`, extension: video },
});

const CONTAINERS = [
  container(matroskaTracks, 'webm', ['webm', 'webm']),
  container(matroskaTracks, 'matroska', ['mkv', 'mka']),
  container(mp4Tracks, 'mp4', ['mp4', 'm4a', 'm4b', 'f4a', 'f4b']),
  container(mp4Tracks, '3gpp', ['3gp', '3gp']),
  container(mp4Tracks, '3gpp2', ['3g2', '3g2']),
  container(oggTracks, 'ogg', ['ogv', 'ogg', 'opus', 'oga', 'spx']),
];

/** The types that only a file's tracks can show. */
export const AUDIO_TYPES = CONTAINERS.map(({ audio }) => audio);

/** For a container of sound or video, the function that tells which it holds. Where that is unclear, `signed` stands. */
export function trackReaderFor(signed: FileType): ((source: Source) => Promise<FileType>) | undefined {
  const found = CONTAINERS.find(({ extensions }) => extensions.includes(signed.extension));
  if (!found) return undefined;
  return async (source) => {
    const tracks = await found.tracksOf(source);
    // An audiobook may have a track of pictures for its chapters. Without an audio signature, that is Motion JPEG.
    if (signed.type.startsWith('audio/')) return tracks.includes('video') ? found.video : signed;
    const isSoundOnly = tracks.includes('audio') && tracks.every((track) => track === 'audio' || track === 'other');
    return isSoundOnly ? found.audio : signed;
  };
}
