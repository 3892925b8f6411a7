import type { RequestView } from '../model/context';
import type { FieldError, ValidationError } from '../model/validation-error';
import { toValidationError } from '../validate/execute';
import { configured, type Settings } from '../validate/options';
import type { Exchange } from './exchange';
import { parseQuery } from './read/urlencoded';

/** The request as rules see it. */
export function viewOf({ req, params, native }: Exchange, query = parseQuery(req.url ?? '')): RequestView {
  return { params, query: query.values, headers: req.headers, native };
}

/** The error for a refused request. It has no stack, which would cost time and which Express would send. */
export function refusal(errors: FieldError[], settings: Settings): ValidationError {
  const { stackTraceLimit } = Error;
  // `Reflect.set` does not throw where the built-in objects are frozen.
  Reflect.set(Error, 'stackTraceLimit', 0);
  const error = toValidationError(errors, settings);
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  return error;
}

/** The HTTP body for an error. */
export function bodyOf(error: ValidationError, exchange: Exchange): unknown {
  const { errorBody } = configured();
  return (errorBody && error.expose ? errorBody(error, viewOf(exchange)) : undefined) ?? error.toJSON();
}

/** As much of Koa's `ctx` as an answer needs. */
export interface KoaResponder {
  status: number;
  body: unknown;
}

/** As much of Express's `res` as an answer needs. */
export interface ExpressResponder {
  status(code: number): this;
  json(body: unknown): unknown;
  send(body: unknown): unknown;
}

export function answerKoa(ctx: KoaResponder, status: number, body: unknown): void {
  ctx.status = status;
  if (typeof body === 'string') (ctx as KoaResponder & { type: string }).type = 'text';
  ctx.body = body;
}

export function answerExpress(res: ExpressResponder, status: number, body: unknown): void {
  const typed = res.status(status) as ExpressResponder & { type(name: string): ExpressResponder };
  // Text goes as plain text, since a message may quote a key that the client chose.
  if (typeof body === 'string') typed.type('text').send(body);
  else typed.type('json').json(body);
}
