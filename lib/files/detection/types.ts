/** A media type and its usual extension. */
export interface FileType {
  readonly type: string;
  readonly extension: string;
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

/** An extension or media type as detection spells it. */
export function usualSpelling(name: string): string {
  const lower = name.toLowerCase().replace(/^\./, '');
  return SPELLINGS.get(lower) ?? lower;
}

/** Every name that a detected type answers to: its own, its family's, and those of what it is a special case of. */
export function namesOf({ type, extension }: FileType): string[] {
  const names = [type, extension];
  // Both can hold scripts, so they are accepted only by name.
  if (extension !== 'svg' && extension !== 'html') names.push(`${type.split('/')[0]}/*`);
  if (extension === 'apng') names.push('png', 'image/png');
  if (extension === 'tar.gz') names.push('gz');
  if (Object.hasOwn(PLAIN_TEXT, extension)) names.push('txt', 'text/plain', 'text/*');
  return names;
}
