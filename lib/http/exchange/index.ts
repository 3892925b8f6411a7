import type { IncomingMessage, ServerResponse } from 'node:http';
import { isPlainObject } from '../../model/values/kinds';

/** One request, as an adapter hands it to the interceptor. */
export interface Exchange {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  /** Koa's `ctx`, or Express's `req`. */
  readonly native: unknown;
  /** Where parsers leave `body`, `rawBody`, `file` and `files`: Koa's `ctx.request`, or Express's `req`. */
  readonly holder: BodyHolder;
  readonly params: Record<string, string | undefined>;
  /** Express's parsers decode a declared charset, or fail. Koa's take everything for UTF-8. */
  readonly heedsCharset: boolean;
}

/** Set on a holder by a parser that we run or watch: what it threw. */
export const PARSER_ERROR: unique symbol = Symbol('dtogate.parserError');
/** Set on a holder by a parser that we run: the body's bytes, if its text leaves a doubt about them. */
export const SENT_BYTES: unique symbol = Symbol('dtogate.sentBytes');
/** Set on a holder whose body we replaced, so that a second check starts from what was sent. */
const REPLACED_BODY: unique symbol = Symbol('dtogate.replacedBody');

/** What the app's parsers made of the body. */
export interface BodyHolder {
  body?: unknown;
  rawBody?: unknown;
  [PARSER_ERROR]?: unknown;
  [SENT_BYTES]?: Buffer;
  [REPLACED_BODY]?: { readonly sent: unknown; readonly clean: unknown };
}

/** The body as the parser left it. */
export function sentBodyOf(holder: BodyHolder): unknown {
  const { body } = holder;
  // A clean body is an instance or a list, so most bodies need no slow look-up on a request of Express.
  const replaced = isPlainObject(body) ? undefined : holder[REPLACED_BODY];
  return replaced && replaced.clean === body ? replaced.sent : body;
}

export function replaceBody(holder: BodyHolder, clean: unknown): void {
  holder[REPLACED_BODY] = { sent: sentBodyOf(holder), clean };
  holder.body = clean;
}

/** As much of Koa's `ctx` as an exchange is made from. */
interface KoaSource {
  req: IncomingMessage;
  res: ServerResponse;
  request: object;
  params?: Exchange['params'];
}

export function koaExchange(ctx: KoaSource): Exchange {
  const { req, res, request, params = {} } = ctx;
  return { req, res, native: ctx, holder: request, params, heedsCharset: false };
}

export function expressExchange(req: IncomingMessage & { params?: Exchange['params'] }, res: ServerResponse): Exchange {
  return { req, res, native: req, holder: req as BodyHolder, params: req.params ?? {}, heedsCharset: true };
}
