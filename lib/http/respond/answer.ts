import type { ValidationError } from '../../model/errors/validation-error';
import { configured } from '../../validate/options';
import type { Exchange } from '../exchange';
import { viewOf } from '../read/view';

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
