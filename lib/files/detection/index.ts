import { optional } from '../optional';
import { bufferOf, type Content } from '../content';
import { latin1, viewOf } from './bytes';
import { AUDIO_TYPES, trackReaderFor } from './media';
import { startOf, withSource, type Source } from './source';
import { decodeText, textType } from './text';
import { namesOf, TEXT_TYPES, UNKNOWN, type FileType } from './types';
import { typeEntryOf } from './zip';

const SAMPLE_BYTES = 64 * 1024;
/** The signatures that are believed on text. Any other is chance, as when a CSV starts with `BM` or `MZ`. */
const TEXT_SIGNATURES = ['pdf', 'rtf', 'ps', 'eps', 'ics', 'vcf', 'vtt', 'pgp', 'reg'];
const OPUS: FileType = { type: 'audio/ogg', extension: 'opus' };
const BITMAP_HEADER_SIZES = [12, 16, 40, 52, 56, 64, 108, 124];

let detectable: ReadonlySet<string> | undefined;

const loadFileType = optional('file-type', async (fail) => {
  const library = await import('file-type').catch(fail);
  const ours = Object.entries(TEXT_TYPES).map(([extension, type]) => ({ type, extension }));
  const theirs = [...library.supportedMimeTypes].map((mime) => asFileType({ mime, ext: UNKNOWN.extension }));
  const extensions = [...library.supportedExtensions].map((extension) => extension.toLowerCase());
  detectable = new Set([...[UNKNOWN, OPUS, ...AUDIO_TYPES, ...ours, ...theirs].flatMap(namesOf), ...extensions]);
  return library;
});

/** Every extension and media type that detection can give; known once a file has been detected. */
export function detectableNames(): ReadonlySet<string> | undefined {
  return detectable;
}

/** The type of a file by its content. The name only chooses among formats of plain text. */
export async function detectType(content: Content, name: string): Promise<FileType> {
  const signed = await bySignature(content);
  const head = await startOf(content, SAMPLE_BYTES + 1);
  if (head.length === 0) return UNKNOWN;
  const text = decodeText(head);
  if (text !== undefined) {
    const isBelieved = signed.extension === 'stl' ? /\bfacet\s/.test(text) : TEXT_SIGNATURES.includes(signed.extension);
    return isBelieved ? signed : textType(text, head.length <= SAMPLE_BYTES, name);
  }
  // A bitmap's signature is only two letters.
  const isChance =
    signed.extension === 'bmp' && (head.length < 26 || !BITMAP_HEADER_SIZES.includes(viewOf(head).getUint32(14, true)));
  return isChance ? UNKNOWN : byIndex(content, signed);
}

/** The signature of a container says little of what it holds. Its index says more. */
async function byIndex(content: Content, signed: FileType): Promise<FileType> {
  const read = signed.extension === 'zip' ? zippedType : trackReaderFor(signed);
  try {
    return (read && (await withSource(content, read))) ?? signed;
  } catch (error) {
    return unlessDiskFailed(error, signed);
  }
}

async function zippedType(source: Source): Promise<FileType | undefined> {
  const buffer = await typeEntryOf(source);
  const found = buffer && (await bySignature({ buffer }));
  // Where the directory is wrong, these bytes are no entry, and their own signature must not count.
  return buffer && latin1(buffer, 0, 4) === 'PK\x03\x04' && found !== UNKNOWN ? found : undefined;
}

async function bySignature(content: Content): Promise<FileType> {
  const { fileTypeFromBlob, fileTypeFromBuffer, fileTypeFromFile } = await loadFileType();
  try {
    // A bundle that is not made for Node has the edition of file-type that opens no paths.
    const found = await ('blob' in content
      ? fileTypeFromBlob(content.blob)
      : 'path' in content && typeof fileTypeFromFile === 'function'
        ? fileTypeFromFile(content.path)
        : fileTypeFromBuffer(await bufferOf(content)));
    return found ? asFileType(found) : UNKNOWN;
  } catch (error) {
    return unlessDiskFailed(error, UNKNOWN);
  }
}

/** A damaged file is the client's fault, and a failing disk is not. */
function unlessDiskFailed(error: unknown, fallback: FileType): FileType {
  if ((error as NodeJS.ErrnoException).syscall) throw error;
  return fallback;
}

function asFileType({ mime, ext }: { mime: string; ext: string }): FileType {
  return { type: mime.split(';')[0].toLowerCase(), extension: ext.toLowerCase() };
}
