import { AsyncLocalStorage } from 'node:async_hooks';
import type { Exchange } from '../http/exchange';
import { Inputs } from '../http/check/inputs';
import { joinVary, varyByLanguage } from '../http/respond/vary';
import type { ValidationError } from '../model/errors/validation-error';
import type { ResolveInfo } from './graphql';
import type { Handler } from './handler';

/** The request of Express or of Fastify. */
export type NativeRequest = Exchange['req'] & {
  raw?: Exchange['req'];
  res?: NativeResponse;
  params?: Exchange['params'];
  query?: unknown;
  file?: unknown;
  files?: unknown;
};

type NativeResponse = Exchange['res'] & { raw?: Exchange['res']; header(name: string, value: string): unknown };

/** One call of one handler. Nest tells a pipe nothing of it, so the interceptor or `watchCalls` passes this on. */
export class Call {
  /** `'http'`, `'graphql'`, `'ws'`, `'rpc'`, or the name that another library has chosen. */
  readonly transport: string;
  readonly handler: Handler;
  /** What the transport calls its handlers with. */
  readonly args: readonly unknown[];
  /** Whether the app has `ValidationInterceptor`, and so has asked for the answers of dtogate's other adapters. */
  readonly isIntercepted: boolean;
  /** The GraphQL field that is being resolved. */
  readonly info: ResolveInfo | undefined;
  /** The reading of the body, which the parameters share. */
  reading: Promise<unknown> | undefined;
  /** All the pipes of each parameter that has Nest 12's `schema`, by that schema. */
  pipesOfSchemas: Map<unknown, readonly unknown[]> | undefined;
  /** Whether a pipe of ours has been given a parameter. */
  isJudged = false;
  /** Whether a parameter has failed. */
  isDenied = false;
  readonly #request: NativeRequest | undefined;
  readonly #response: NativeResponse | undefined;
  #inputs: Inputs | undefined;

  constructor(transport: string, handler: Handler, args: unknown[], isIntercepted = true) {
    this.transport = transport;
    this.handler = handler;
    this.args = args;
    this.isIntercepted = isIntercepted;
    if (this.transport === 'http') [this.#request, this.#response] = args as [NativeRequest, NativeResponse];
    if (this.transport === 'graphql') {
      const [, , shared, info] = args as [unknown, unknown, GraphQlContext | undefined, ResolveInfo | undefined];
      // A subscription's `req` is no HTTP request.
      this.#request = shared?.req?.headers && shared.req;
      this.#response = shared?.reply ?? shared?.res ?? this.#request?.res;
      this.info = info;
    }
  }

  /** The HTTP request, which a GraphQL operation may have come in too. */
  get inputs(): Inputs | undefined {
    const request = this.#request;
    if (!request?.headers) return undefined;
    return (this.#inputs ??= new Inputs({
      req: request.raw ?? request,
      res: (this.#response?.raw ?? this.#response) as Exchange['res'],
      native: request,
      holder: request as Exchange['holder'],
      params: request.params ?? {},
      heedsCharset: request.raw === undefined,
    }));
  }

  /** Says that the answer depends on `Accept-Language`. */
  vary(error: ValidationError): void {
    const response = this.#response;
    if (!this.isIntercepted || !this.inputs || !response) return;
    varyByLanguage(this.inputs.exchange, error);
    // A header on Fastify's reply, such as that of its CORS plugin, replaces the one on Node's response.
    const names = response.raw?.getHeader('vary');
    if (names !== undefined) response.header('vary', joinVary(response.getHeader('vary'), names));
  }
}

interface GraphQlContext {
  readonly req?: NativeRequest;
  readonly res?: NativeResponse;
  readonly reply?: NativeResponse;
}

export const currentCall = new AsyncLocalStorage<Call>();
