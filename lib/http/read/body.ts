import type { IncomingMessage } from 'node:http';
import { isPlainObject } from '../../model/values/kinds';
import { PARSER_ERROR, sentBodyOf, type Exchange } from '../exchange';
import { Problem } from '../exchange/problem';
import { contentTypeOf, type ContentType } from './content-type';
import { FORM_FIELD_CAP } from './bytes';
import { findDamage } from './damage';
import { explainParserError } from './parser-error';
import { parsePairs } from './urlencoded';

/** A request's body, ready for a validator. */
export interface Body {
  /** `undefined` if the request has none. */
  readonly value: unknown;
  /** Whether its values are all text, as in a form. */
  readonly isText: boolean;
}

const NO_BODY: Body = { value: undefined, isText: false };
const STARTS_AS_JSON = /^\s*\{\s*"/;
const MISLABELLED = new Problem('malformedBody', 400, { params: { format: 'form data' }, variant: 'form' });

/** The body that the app's parser read, or why it cannot be trusted. A promise only if the stream must be looked at. */
export function readBody(exchange: Exchange, headers = exchange.req.headers): Body | Problem | Promise<Body | Problem> {
  const { req, holder } = exchange;
  const type = contentTypeOf(headers['content-type']);
  const body = sentBodyOf(holder);
  // Parsers leave `{}` or nothing for a body that they pass over or fail on.
  if (body === undefined || isEmptyObject(body)) {
    if (holder[PARSER_ERROR] !== undefined) {
      const explained = explainParserError(holder[PARSER_ERROR], type, exchange);
      return explained instanceof Problem ? explained : { value: explained.value, isText: false };
    }
    const length = headers['content-length'];
    if (length === undefined ? !mayStream(req) : Number(length) === 0) return NO_BODY;
    if (length === undefined && !req.readableDidRead) {
      return hasBytes(req).then((isSent) => (isSent ? unread(type) : NO_BODY));
    }
    if (body === undefined || !req.readableDidRead || type.format === 'other') return unread(type);
  }
  const raw = holder.rawBody;
  const damage = findDamage(exchange, type, body, raw);
  if (damage) return damage;
  return type.format === 'form' ? readForm(body, raw) : { value: body, isText: type.format === 'multipart' };
}

function readForm(body: unknown, raw: unknown): Body | Problem {
  // `curl -d` labels JSON as a form, which would then be one unknown key, and pass as an empty update.
  if (isPlainObject(body) && Object.keys(body).some((key) => STARTS_AS_JSON.test(key))) return MISLABELLED;
  if (typeof raw !== 'string' && !Buffer.isBuffer(raw)) return { value: body, isText: true };
  const text = raw.toString();
  if (text.split('&', FORM_FIELD_CAP + 1).length <= FORM_FIELD_CAP) return { value: body, isText: true };
  // The parser may have dropped the last fields, so the form is read again.
  const { values, garbled } = parsePairs(text);
  if (garbled.length > 0) return new Problem('encoding', 400, { path: [garbled[0]] });
  return { value: values, isText: true };
}

function unread({ type }: ContentType): Problem {
  return new Problem('contentType', 415, type === '' ? { variant: 'missing' } : { params: { type } });
}

function isEmptyObject(value: unknown): boolean {
  if (typeof value !== 'object' || Array.isArray(value) || ArrayBuffer.isView(value)) return false;
  for (const key in value) if (Object.hasOwn(value, key)) return false;
  return isPlainObject(value);
}

/** Whether a request with no `Content-Length` can have a body. */
function mayStream(req: IncomingMessage): boolean {
  return req.headers['transfer-encoding'] !== undefined || req.httpVersionMajor >= 2;
}

/** Waits for the first bytes or the end, and leaves the bytes for whoever reads next. */
function hasBytes(req: IncomingMessage): Promise<boolean> {
  return new Promise((resolve) => {
    const settle = (): void => {
      req.off('readable', settle).off('end', settle).off('close', settle);
      resolve(req.readableLength > 0 || req.readableAborted);
    };
    if (req.readableLength > 0 || !req.readable) settle();
    else req.on('readable', settle).on('end', settle).on('close', settle);
  });
}
