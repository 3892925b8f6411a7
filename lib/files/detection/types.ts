/** A media type and its usual extension. */
export interface FileType {
  readonly type: string;
  readonly extension: string;
  /** Set on Markdown that starts with a tag, which a browser that guesses types would take for a page. */
  readonly opensAsMarkup?: boolean;
}

export const UNKNOWN: FileType = { type: 'application/octet-stream', extension: 'bin' };

/** Text that no browser runs. Each of these also counts as `txt`. */
const PLAIN_TEXT = {
  txt: 'text/plain',
  csv: 'text/csv',
  tsv: 'text/tab-separated-values',
  json: 'application/json',
  ndjson: 'application/x-ndjson',
  md: 'text/markdown',
  yaml: 'application/yaml',
};

/** The types that are told from text, by extension. */
export const TEXT_TYPES = { ...PLAIN_TEXT, html: 'text/html', svg: 'image/svg+xml', xml: 'application/xml' };

/** What `Image` accepts, by extension. */
export const RASTER_IMAGES = ['jpg', 'png', 'apng', 'gif', 'webp', 'avif', 'heic', 'bmp', 'tif'];

/** Other spellings of extensions and media types. Old Office files share one container, `cfb`. */
const SPELLINGS = new Map(
  Object.entries({
    jpg: ['jpeg', 'jpe', 'jfif'],
    tif: ['tiff'],
    heic: ['heif'],
    html: ['htm'],
    yaml: ['yml'],
    md: ['markdown'],
    ndjson: ['jsonl'],
    mpg: ['mpeg'],
    mid: ['midi'],
    aif: ['aiff'],
    'tar.gz': ['tgz'],
    xml: ['text/xml'],
    wav: ['audio/x-wav'],
    avi: ['video/x-msvideo'],
    mkv: ['video/x-matroska'],
    'audio/matroska': ['audio/x-matroska'],
    cfb: [
      'doc',
      'xls',
      'ppt',
      'msg',
      'application/msword',
      'application/vnd.ms-excel',
      'application/vnd.ms-powerpoint',
    ],
  }).flatMap(([usual, others]) => others.map((other) => [other, usual] as const)),
);

/** Further names of sound, by media type. The name of a container says nothing of its tracks, so it fits sound too. */
const AUDIO_NAMES = new Map(
  Object.entries({
    'audio/webm': ['weba', 'video/webm'],
    'audio/matroska': ['mkv', 'video/matroska'],
    'audio/mp4': ['audio/x-m4a', 'audio/m4a'],
    'audio/x-m4a': ['audio/mp4', 'audio/m4a'],
    'audio/3gpp': ['video/3gpp'],
    'audio/3gpp2': ['video/3gpp2'],
    'audio/ogg': ['ogg', 'oga'],
  }),
);

/** An extension or media type as detection spells it. */
export function usualSpelling(name: string): string {
  const lower = name.toLowerCase().replace(/^\./, '');
  return SPELLINGS.get(lower) ?? lower;
}

/** Every name that a detected type answers to: its own, its family's, and those of what it is a special case of. */
export function namesOf({ type, extension, opensAsMarkup }: FileType): string[] {
  const names = [type, extension];
  // A browser may run the scripts in these, so they are accepted only by name.
  if (extension === 'svg' || extension === 'html' || opensAsMarkup) return names;
  names.push(`${type.split('/')[0]}/*`, ...(AUDIO_NAMES.get(type) ?? []));
  if (type === 'audio/mp4' && extension === 'm4a') names.push('mp4', 'video/mp4');
  if (extension === 'opus') names.push('audio/opus');
  if (extension === 'apng') names.push('png', 'image/png');
  if (extension === 'tar.gz') names.push('gz');
  if (Object.hasOwn(PLAIN_TEXT, extension)) names.push('txt', 'text/plain', 'text/*');
  return names;
}
