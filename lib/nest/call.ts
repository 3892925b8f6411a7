import { AsyncLocalStorage } from 'node:async_hooks';
import { HttpException, type ArgumentMetadata, type ExecutionContext } from '@nestjs/common';
import { PIPES_METADATA, ROUTE_ARGS_METADATA } from '@nestjs/common/constants';
import type { Exchange } from '../http/exchange';
import { Inputs } from '../http/check/inputs';
import { bodyOf } from '../http/respond/answer';
import type { ValidationError } from '../model/errors/validation-error';

/** Nest's numbers for the sources of parameters. */
const PARAMETER_TYPES: Partial<Record<ArgumentMetadata['type'], number>> = { body: 3, query: 4, param: 5 };

/** The pipes that a route has for a parameter, beside the global ones. */
export interface LocalPipes {
  readonly ofRoute: readonly unknown[];
  readonly ofParameter: readonly unknown[];
}

interface ParameterRecord {
  readonly index: number;
  readonly data?: unknown;
  readonly pipes?: unknown[];
}

/** One request to one handler. Nest tells a pipe of neither, so the interceptor passes them on in this. */
export class RouteCall {
  readonly inputs: Inputs;
  readonly #context: ExecutionContext;

  constructor(context: ExecutionContext) {
    const http = context.switchToHttp();
    const request = http.getRequest<Exchange['req'] & { raw?: Exchange['req']; params?: Exchange['params'] }>();
    const response = http.getResponse<Exchange['res'] & { raw?: Exchange['res'] }>();
    this.#context = context;
    this.inputs = new Inputs({
      req: request.raw ?? request,
      res: response.raw ?? response,
      native: request,
      holder: request as Exchange['holder'],
      params: request.params ?? {},
      heedsCharset: request.raw === undefined,
    });
  }

  /** `Controller.method`, as a `DefinitionError` names it. */
  get where(): string {
    return `${this.#context.getClass().name}.${this.#context.getHandler().name}`;
  }

  /** The pipes of each parameter that looks like this one. A pipe is not told which of them it is given. */
  pipesOf({ type, data, metatype }: ArgumentMetadata): LocalPipes[] {
    const [controller, handler] = [this.#context.getClass(), this.#context.getHandler()];
    const records: Record<string, ParameterRecord> =
      Reflect.getMetadata(ROUTE_ARGS_METADATA, controller, handler.name) ?? {};
    const types: unknown[] = Reflect.getMetadata('design:paramtypes', controller.prototype, handler.name) ?? [];
    const ofRoute = [controller, handler].flatMap((owner) => Reflect.getMetadata(PIPES_METADATA, owner) ?? []);
    return Object.entries(records)
      .filter(([key, { index }]) => key === `${PARAMETER_TYPES[type]}:${index}` && types[index] === metatype)
      .filter(([, record]) => record.data === data)
      .map(([, { pipes = [] }]) => ({ ofRoute, ofParameter: pipes }));
  }
}

export const currentCall = new AsyncLocalStorage<RouteCall | undefined>();

/** The error in the form that Nest answers with. */
export function toHttpException(error: ValidationError, call: RouteCall | undefined): HttpException {
  const body = call ? bodyOf(error, call.inputs.exchange) : error.toJSON();
  return new HttpException(body as Record<string, unknown>, error.status, { cause: error });
}
