import { logOnce } from '../../model/errors/warning';
import { SENT_BYTES, type Exchange } from '../exchange';
import { Problem } from '../exchange/problem';
import {
  FORM_FIELD_CAP,
  formFacts,
  MultipartScan,
  REPLACEMENT,
  TextScan,
  wideCharsetOf,
  type ByteFacts,
} from './bytes';
import type { ContentType } from './content-type';
import { tracesIn, type Traces } from './traces';
import { watchBodies, watchOf } from './wire';

const BOM_LENGTH = 3;
/** In these, bytes that look like ASCII can mean something else. */
const UNLIKE_ASCII = /^(?:utf-?(?:7|16|32)|ucs|iso-?2022|hz)/;

const NOT_UTF8 = new Problem('encoding', 400);
const UNSEEN =
  'a body may be garbled, and passed since its bytes could not be seen; keep them in "rawBody", as in ' +
  'express.json({ verify: (req, res, bytes) => { req.rawBody = bytes; } })';

// Every adapter that reads bodies loads this file, and does so before its first request.
watchBodies();

/**
 * Parsers garble text and drop fields without a word. A body is refused only on two counts: its bytes show a fault,
 * and its text shows that the parser fell for it. An app's parser may well know the client's code page.
 */
export function findDamage(exchange: Exchange, type: ContentType, body: unknown, raw: unknown): Problem | undefined {
  const { charset, format } = type;
  const isDeclared = charset !== undefined;
  if (isDeclared && exchange.heedsCharset && format !== 'multipart') return undefined;
  if (isDeclared && UNLIKE_ASCII.test(charset)) return charsetProblem(charset);

  const watch = watchOf(exchange.req);
  if (!isDeclared && watch?.isReady && watch.facts()?.isUtf8) return undefined;

  const traces = tracesIn(body, format === 'form', isDeclared);
  const isFull = format === 'form' && traces.count === FORM_FIELD_CAP && !exchange.heedsCharset && raw === undefined;
  const isSuspect = traces.hasReplacement || traces.hasEscape || traces.hasZeroInKey;
  if (!isSuspect && !isFull && !traces.isHalfEncoded && !traces.isForeign) return undefined;

  const facts = factsOf(exchange, type, raw);
  if (isDeclared && !facts?.isAscii && (traces.isForeign || traces.hasEscape)) return charsetProblem(charset);
  if (isFull && facts?.isOverCap !== false) return new Problem('bodySize', 413, { variant: 'fields' });
  const problem = isSuspect ? judge(traces, facts) : undefined;
  return problem ?? (traces.isHalfEncoded ? judgeHalfEncoded(facts) : undefined);
}

/** What shows that text, which a parser decoded as UTF-8 and then failed on, was in another charset. */
export function textProblem(text: string, exchange: Exchange, type: ContentType): Problem | undefined {
  const wide = wideCharsetOf(text);
  if (wide) return charsetProblem(wide);
  return text.includes(REPLACEMENT) && factsOf(exchange, type, text)?.isUtf8 === false ? NOT_UTF8 : undefined;
}

export function charsetProblem(charset: string): Problem {
  return new Problem('charset', 415, { params: { charset } });
}

function judge({ hasZeroInKey }: Traces, facts: ByteFacts | undefined): Problem | undefined {
  if (facts === undefined) {
    // No form has such a key, and in UTF-16 all would, so that it would pass for an empty one.
    if (hasZeroInKey) return NOT_UTF8;
    logOnce(UNSEEN);
    return undefined;
  }
  if (facts.wideCharset && hasZeroInKey) return charsetProblem(facts.wideCharset);
  if (facts.isUtf8 || facts.hasReplacement) return undefined;
  return facts.garbledKey === undefined ? NOT_UTF8 : new Problem('encoding', 400, { path: [facts.garbledKey] });
}

/** The value is refused and not decoded, since middleware before us, such as a sanitiser, has seen it undecoded. */
function judgeHalfEncoded(facts: ByteFacts | undefined): Problem | undefined {
  if (facts === undefined) logOnce(UNSEEN);
  const key = facts?.halfEncodedKey;
  if (key === undefined) return undefined;
  return new Problem('malformedBody', 400, { params: { format: 'form data' }, variant: 'form', path: [key] });
}

/** The facts of a body's bytes, from whoever has them: the watch on the stream, our parser, or the app's. */
function factsOf({ req, holder }: Exchange, { format }: ContentType, raw: unknown): ByteFacts | undefined {
  const watched = watchOf(req)?.facts();
  if (watched) return watched;
  const scan = (bytes: Buffer): ByteFacts =>
    format === 'form' ? formFacts(bytes) : (format === 'multipart' ? new MultipartScan() : new TextScan()).add(bytes);
  const kept = holder[SENT_BYTES] ?? raw;
  if (Buffer.isBuffer(kept)) return scan(kept);
  if (typeof kept !== 'string') return undefined;

  // Koa's parsers keep decoded text. That gives the bytes back, unless it has a replacement character.
  const bytes = Buffer.from(kept);
  if (!kept.includes(REPLACEMENT)) return scan(bytes);
  const { 'content-length': length, 'content-encoding': coding } = req.headers;
  if (length === undefined || coding !== undefined) return undefined;
  // Sound UTF-8 is encoded to the bytes that it came as, so any other length proves that the decoder put it there.
  const missing = Number(length) - bytes.length;
  return missing === 0 || missing === BOM_LENGTH ? scan(bytes) : { isAscii: false, isUtf8: false };
}
