/** Leaves room for a suffix within the 255 bytes that file systems allow. */
const MAX_BYTES = 240;
const MAX_EXTENSION = 32;
/** Controls, lone surrogates, marks that reverse how a name reads, and what Windows forbids. */
const FORBIDDEN = /[\p{Cc}\p{Cs}\p{Bidi_Control}<>:"|?*]/gu;
const DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;

/** What follows the last slash or backslash. */
export function withoutFolders(name: string): string {
  return name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
}

/** A name that is one ordinary, visible entry of a folder, on any system. */
export function safeName(wanted: string): string {
  const cleaned = withoutFolders(wanted)
    .replace(FORBIDDEN, '_')
    .replace(/^[.\s]+/, '');
  const [stem, extension] = splitName(trimEnd(cleaned));
  const name = trimEnd(shorten(stem, MAX_BYTES - new TextEncoder().encode(extension).length) + extension);
  return DEVICE.test(name) ? `_${name}` : name || 'file';
}

/** The name with a random suffix before its extension. */
export function variantOf(name: string): string {
  const [stem, extension] = splitName(name);
  return `${stem}-${crypto.randomUUID().slice(0, 8)}${extension}`;
}

function splitName(name: string): [stem: string, extension: string] {
  const last = name.lastIndexOf('.');
  const dot = last > 4 && name.slice(last - 4, last).toLowerCase() === '.tar' ? last - 4 : last;
  return dot > 0 && name.length - dot <= MAX_EXTENSION ? [name.slice(0, dot), name.slice(dot)] : [name, ''];
}

/** Windows drops final dots and spaces, which would make two names one. */
function trimEnd(name: string): string {
  return name.replace(/(?<![.\s])[.\s]+$/, '');
}

function shorten(text: string, bytes: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read);
}
