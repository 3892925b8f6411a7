import { isAscii, isUtf8 } from 'node:buffer';
import { firstHalfEncodedKey, parsePairs } from './urlencoded';

/** What a decoder puts for bytes that it cannot read. */
export const REPLACEMENT = '\ufffd';
export const REPLACEMENT_BYTES = Buffer.from(REPLACEMENT);
/** The `qs` parser drops whatever follows this many fields. */
export const FORM_FIELD_CAP = 1000;

const HIGH_ESCAPE = /%[89a-f][\da-f]/i;
const NOTHING = Buffer.alloc(0);

/** What the bytes of a body show, and its decoded text cannot. */
export interface ByteFacts {
  /** In a form, its escapes count too. */
  readonly isAscii: boolean;
  readonly isUtf8: boolean;
  /** For a form with zero bytes, which UTF-8 would not bring: the charset that does. */
  readonly wideCharset?: string;
  /** Whether the client itself sent U+FFFD. Only for multipart, whose files keep `isUtf8` from telling anything. */
  readonly hasReplacement?: boolean;
  /** In a form: the first key with an escape that is not UTF-8, in it or in its value. */
  readonly garbledKey?: string;
  /** In a form: the first key with both an escape and a bare `%`, in it or in its value. */
  readonly halfEncodedKey?: string;
  /** Whether a form has more fields than `qs` reads. */
  readonly isOverCap?: boolean;
}

/** Gathers the facts of text that comes in chunks, and keeps none of it. */
export class TextScan implements ByteFacts {
  isAscii = true;
  #isValid = true;
  /** The start of a character that the last chunk ended in. */
  #open: Buffer = NOTHING;

  get isUtf8(): boolean {
    return this.#isValid && this.#open.length === 0;
  }

  add(chunk: Buffer): this {
    if (!this.#isValid || (this.isAscii &&= isAscii(chunk))) return this;
    const bytes = this.#open.length > 0 ? Buffer.concat([this.#open, chunk]) : chunk;
    const end = endOfWholeCharacters(bytes);
    this.#isValid = isUtf8(end === bytes.length ? bytes : bytes.subarray(0, end));
    this.#open = end === bytes.length ? NOTHING : Buffer.from(bytes.subarray(end));
    return this;
  }
}

/** Looks for U+FFFD in a multipart body that comes in chunks. */
export class MultipartScan implements ByteFacts {
  readonly isAscii = false;
  readonly isUtf8 = false;
  hasReplacement = false;
  #tail: Buffer = NOTHING;

  add(chunk: Buffer): this {
    if (this.hasReplacement) return this;
    const seam = Buffer.concat([this.#tail, chunk.subarray(0, 2)]);
    this.hasReplacement = seam.includes(REPLACEMENT_BYTES) || chunk.includes(REPLACEMENT_BYTES);
    this.#tail = Buffer.from((chunk.length < 2 ? seam : chunk).subarray(-2));
    return this;
  }
}

/** The facts of a whole form. */
export function formFacts(bytes: Buffer): ByteFacts {
  const { isAscii, isUtf8 } = new TextScan().add(bytes);
  const text = bytes.toString();
  const hasHighEscape = HIGH_ESCAPE.test(text);
  const garbledKey = hasHighEscape ? firstGarbledKey(text) : undefined;
  const isOverCap = text.length > FORM_FIELD_CAP && text.split('&', FORM_FIELD_CAP + 1).length > FORM_FIELD_CAP;
  return {
    isAscii: isAscii && !hasHighEscape,
    isUtf8: isUtf8 && garbledKey === undefined,
    wideCharset: wideCharsetOf(text),
    garbledKey,
    halfEncodedKey: firstHalfEncodedKey(text),
    isOverCap,
  };
}

/** Neither JSON nor a form holds a bare zero byte, and in UTF-16 every ASCII character brings one. */
export function wideCharsetOf(text: string): string | undefined {
  if (!text.includes('\0')) return undefined;
  return text.includes('\0\0\0') ? 'utf-32' : 'utf-16';
}

function firstGarbledKey(form: string): string | undefined {
  try {
    decodeURIComponent(form);
    return undefined;
  } catch {
    return parsePairs(form).garbled[0];
  }
}

function endOfWholeCharacters(bytes: Buffer): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte < 0xc0) continue;
    const length = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    return length > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}
