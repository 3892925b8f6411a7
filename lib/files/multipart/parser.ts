import type { IncomingHttpHeaders } from 'node:http';
import { PassThrough, type Writable } from 'node:stream';

/** The part of multer that is used. Its own types would need those of Express. */
export type Multer = (options: object) => {
  any(): (request: object, response: undefined, next: (error?: unknown) => void) => void;
};

/**
 * The parser that multer makes for a request, a stream of busboy, without multer's listeners; `undefined` if the headers
 * announce no body or no boundary. Multer would nest keys by other rules than text input has, and its versions differ
 * in their options. But all pipe the request into their parser, so a stand-in for the request is handed that.
 * Names come as Latin-1, one character for each byte, which is the only way that every version has.
 */
export function openParser(multer: Multer, headers: IncomingHttpHeaders, fieldSize: number): Writable | undefined {
  let parser: Writable | undefined;
  let isRefused = false;
  const standIn = Object.assign(new PassThrough(), { headers, pipe: (given: Writable) => (parser = given) });
  multer({ defParamCharset: 'latin1', limits: { fieldSize } }).any()(standIn, undefined, () => (isRefused = true));
  if (isRefused) return undefined;
  // Up to 1.4.4 multer had a busboy with other events, which this method tells.
  if (parser === undefined || 'parseHeaders' in parser)
    throw new Error('dtogate cannot read multipart requests with this version of "multer"; run: npm install multer@2');
  for (const event of ['field', 'file', 'error', 'close']) parser.removeAllListeners(event);
  return parser;
}

/** The key of a part. */
export function keyOf(name: string): string {
  return unescapeName(Buffer.from(name, 'latin1').toString());
}

/** Browsers escape just these three characters in a name. */
export function unescapeName(name: string): string {
  return name.replace(/%(?:0A|0D|22)/gi, decodeURIComponent);
}
