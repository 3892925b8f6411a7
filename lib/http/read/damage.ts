import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { isPlainObject } from '../../model/values/kinds';
import { SOUND_TEXT, type Exchange } from '../exchange';
import { Problem } from '../exchange/problem';
import type { ContentType } from './content-type';
import { unescape } from './urlencoded';

/** What a decoder puts for bytes that it cannot read. */
export const REPLACEMENT = '\ufffd';
const BOM_LENGTH = 3;
/** The `qs` parser drops whatever follows this many fields. */
export const FORM_FIELD_CAP = 1000;
/** Ends the search in a body that some middleware made circular. */
const MAX_VISITS = 5_000_000;

const MAX_DENSE = 64;

const NOT_ASCII = /[^\0-\x7f]/;
const HIGH_ESCAPE = /%[89A-F][\dA-F]/;
/** `qs` hands over a value that it cannot decode as it was sent, so with nothing in it that needs escaping. */
const STILL_ESCAPED = /^[\w .*~%-]*$/;
/** In these, bytes that look like ASCII can mean something else. */
const UNLIKE_ASCII = /^(?:utf-?(?:7|16|32)|ucs|iso-?2022|hz)/;

const NOT_UTF8 = new Problem('encoding', 400);

/** Parsers garble text and drop fields without a word. This finds the traces, in the raw body if that was kept. */
export function findDamage(exchange: Exchange, type: ContentType, body: unknown, raw: unknown): Problem | undefined {
  const { req, holder, heedsCharset } = exchange;
  if (type.charset !== undefined) {
    if (heedsCharset && type.format !== 'multipart') return undefined;
    const isForeign = (text: string): boolean => NOT_ASCII.test(text) || isStillEscaped(text);
    const isPlain = !UNLIKE_ASCII.test(type.charset) && countValues(body, isForeign) !== -1;
    if (!isPlain) return charsetProblem(type.charset);
  }
  if (typeof raw === 'string') return textProblem(raw, req);
  if (Buffer.isBuffer(raw)) return raw.includes(0) ? textProblem(raw.toString(), req) : notUtf8If(!isUtf8(raw));
  if (type.format !== 'form')
    return notUtf8If(countValues(body, isReplaced) === -1 && !holder[SOUND_TEXT] && !isAsSent(body, req));

  const count = countValues(body, (text) => isReplaced(text) || isStillEscaped(text));
  if (count === FORM_FIELD_CAP && !heedsCharset) return new Problem('bodySize', 413, { variant: 'fields' });
  return notUtf8If(count === -1 || Object.keys(body ?? {}).some((key) => key.includes('\0')));
}

/** What shows that a body, decoded as UTF-8, was in another charset. */
export function textProblem(text: string, req: IncomingMessage): Problem | undefined {
  // Neither JSON nor a form holds a bare zero byte, and in UTF-16 every ASCII character brings one.
  if (text.includes('\0')) return charsetProblem(text.includes('\0\0\0') ? 'utf-32' : 'utf-16');
  return notUtf8If(isReplaced(text) && !hasSentLength(text, req));
}

export function charsetProblem(charset: string): Problem {
  return new Problem('charset', 415, { params: { charset } });
}

function notUtf8If(isGarbled: boolean): Problem | undefined {
  return isGarbled ? NOT_UTF8 : undefined;
}

function isReplaced(text: string): boolean {
  return text.includes(REPLACEMENT);
}

function isStillEscaped(text: string): boolean {
  return HIGH_ESCAPE.test(text) && STILL_ESCAPED.test(text) && unescape(text) === undefined;
}

/** A replacement character that the client sent takes its three bytes; one that a decoder made does not. */
function hasSentLength(text: string, { headers }: IncomingMessage): boolean {
  const missing = Number(headers['content-length']) - Buffer.byteLength(text);
  return headers['content-encoding'] === undefined && (missing === 0 || missing === BOM_LENGTH);
}

function isAsSent(body: unknown, { headers }: IncomingMessage): boolean {
  try {
    return Buffer.byteLength(JSON.stringify(body)) === Number(headers['content-length']);
  } catch {
    return false;
  }
}

/** The number of texts in a parsed body, or -1 if one of them, or a key, is bad. */
function countValues(body: unknown, isBad: (text: string) => boolean): number {
  const pending = [body];
  let count = 0;
  for (let visits = 0; pending.length > 0 && visits < MAX_VISITS; visits++) {
    const value = pending.pop();
    if (typeof value === 'string') {
      if (isBad(value)) return -1;
      count++;
    } else if (Array.isArray(value)) {
      // multer makes `a[999999999]` a list of that length, nearly all of it holes.
      for (const item of value.length > MAX_DENSE ? Object.values(value) : value) pending.push(item);
    } else if (isPlainObject(value)) {
      for (const key in value) {
        if (isBad(key)) return -1;
        pending.push(value[key]);
      }
    }
  }
  return count;
}
