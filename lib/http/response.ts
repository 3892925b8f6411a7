import type { RequestView } from '../model/definitions/context';
import type { FieldError, ValidationError } from '../model/errors/validation-error';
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

/** Each error once, since several checks may look at one value. */
export function distinct(errors: readonly FieldError[]): FieldError[] {
  const seen = new Set<string>();
  return errors.filter(({ source, path, rule, message }) => {
    const { size } = seen;
    return seen.add(JSON.stringify([source, path, rule, message])).size > size;
  });
}

/** Whatever a user's function threw, as an error. Express takes `undefined` and `'route'` for leave to go on. */
export function asError(thrown: unknown): object {
  return typeof thrown === 'object' && thrown !== null ? thrown : new Error(`A check threw ${String(thrown)}`);
}

/** The HTTP body for an error. */
export function bodyOf(error: ValidationError, exchange: Exchange): unknown {
  const { errorBody } = configured();
  return (errorBody && error.expose ? errorBody(error, viewOf(exchange)) : undefined) ?? error.toJSON();
}

/** As much of Koa's `ctx` as an answer needs. */
interface KoaResponder {
  status: number;
  type: string;
  body: unknown;
}

/** As much of Express's `res` as an answer needs. */
export interface ExpressResponder {
  status(code: number): this;
  type(name: string): this;
  json(body: unknown): unknown;
  send(body: unknown): unknown;
}

export function answerKoa(ctx: KoaResponder, status: number, body: unknown): void {
  ctx.status = status;
  if (typeof body === 'string') ctx.type = 'text';
  ctx.body = body;
}

export function answerExpress(res: ExpressResponder, status: number, body: unknown): void {
  // Text goes as plain text, since a message may quote a key that the client chose.
  if (typeof body === 'string') res.status(status).type('text').send(body);
  else res.status(status).type('json').json(body);
}
