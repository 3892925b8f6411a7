import type { Exchange } from '../exchange';
import { Problem } from '../exchange/problem';
import type { ContentType } from './content-type';
import { charsetProblem, textProblem } from './damage';

/** The fields that body-parser, co-body and raw-body put on their errors. */
interface ParserError {
  status?: number;
  type?: string;
  code?: string;
  limit?: number;
  /** The text that could not be parsed. */
  body?: unknown;
}

/** Whether a parser failed for what the client sent, and not for a fault of the app. */
export function isClientsFault(error: unknown): boolean {
  const { status, code } = (error ?? {}) as ParserError;
  return status === undefined ? typeof code === 'string' && /^(?:Z_|ERR_+ERROR_)/.test(code) : status < 500;
}

/**
 * Names what a parser failed on. Valid JSON that it would not take, a bare value or a key `__proto__`,
 * is for the rules to judge. The parser's own message is never used, since it quotes the body.
 */
export function explainParserError(
  error: unknown,
  contentType: ContentType,
  exchange: Exchange,
): Problem | { value: unknown } {
  const { status, type, limit, body } = error as ParserError;
  const { format, charset } = contentType;
  const encoding = exchange.req.headers['content-encoding'];
  if (status === 413) {
    return new Problem('bodySize', 413, limit === undefined ? { variant: 'fields' } : { params: { max: limit } });
  }
  if (charset !== undefined && (type === 'charset.unsupported' || !type)) return charsetProblem(charset);
  if (typeof body !== 'string' && encoding !== undefined) {
    return new Problem('contentEncoding', status === 415 ? 415 : 400, { params: { encoding } });
  }
  const params = { format: format === 'form' ? 'form data' : 'JSON' };
  const malformed = new Problem('malformedBody', 400, { params, variant: format });
  if (typeof body !== 'string' || format === 'form') return malformed;
  try {
    return textProblem(body, exchange, contentType) ?? { value: JSON.parse(body) };
  } catch {
    return malformed;
  }
}
