import type { IncomingMessage, ServerResponse } from 'node:http';
import { finished } from 'node:stream';
import type { Call } from '../../model/definitions/call';
import type { Shape } from '../../model/shapes';
import { optional } from '../optional';
import { Admission, Denial } from './admission';
import { abandonBody } from './linger';
import type { Multer } from './parser';
import { BodyReader } from './reader';
import type { Received, Denied } from './received';
import { Spool } from './spool';

const loadMulter = optional('multer', (fail) => {
  try {
    return require('multer') as Multer;
  } catch (cause) {
    return fail(cause);
  }
});

const parsed = new WeakMap<IncomingMessage, Promise<Received | Denied>>();

/** Whether the request says that its body is `multipart/form-data`. */
export function isMultipart(request: IncomingMessage): boolean {
  return /^multipart\/form-data\s*(?:;|$)/i.test(request.headers['content-type'] ?? '');
}

/** Whether the body is multipart and no other parser has read it. If one has, use `adoptFiles`. */
export function needsParsing(request: IncomingMessage): boolean {
  return isMultipart(request) && (parsed.has(request) || !(request.readableDidRead || request.readableEnded));
}

/**
 * Reads a multipart body within the limits of a validator's `shape`. `call` is the validation's settings, which word
 * an error. The request's `body` and `files` are not set, and a second call gives the result of the first.
 *
 * - At a passed limit, a malformed body or an abort it stops, deletes its files and gives `errors`. It may then have
 *   set `Connection: close`; answer as usual, and do not destroy the request.
 * - It rejects only for the server's faults, such as a full disk or a missing multer. No file remains then either.
 * - Otherwise the files last until `discard()`, or until the response has ended or its connection has closed.
 */
export function parseMultipart(
  request: IncomingMessage,
  response: ServerResponse,
  shape: Shape,
  call: Call,
): Promise<Received | Denied> {
  const result = parsed.get(request) ?? parse(request, response, shape, call);
  parsed.set(request, result);
  return result;
}

async function parse(
  request: IncomingMessage,
  response: ServerResponse,
  shape: Shape,
  call: Call,
): Promise<Received | Denied> {
  const spool = new Spool();
  try {
    const body = await new BodyReader(request, new Admission(shape), spool).read(await loadMulter());
    const discard = (): Promise<void> => spool.discard();
    finished(response, () => void discard());
    return { body, discard };
  } catch (error) {
    abandonBody(request, response);
    await spool.discard();
    if (!(error instanceof Denial)) throw error;
    return error.worded(call);
  }
}
