import {
  InternalServerErrorException,
  Logger,
  type CallHandler,
  type ExecutionContext,
  type NestInterceptor,
} from '@nestjs/common';
import { INTERCEPTORS_METADATA, RESPONSE_PASSTHROUGH_METADATA, ROUTE_ARGS_METADATA } from '@nestjs/common/constants';
import { map, type Observable } from 'rxjs';
import { fieldName } from '../model/declarations/metadata';
import { refuse } from '../model/errors/definition-error';
import type { Target } from '../model/resolve';
import { returnsDecorator, type Returned, type ReturnsDecorator } from '../responses/returns';
import type { SerializeOptions } from '../responses/serialize';
import { senderFor } from '../responses/sender';

/** Nest's numbers for `@Res()` and `@Next()`, as they begin the keys of a handler's parameters. */
const ANSWERS_ITSELF = /^[12]:/;

/**
 * Sends the handler's result as `serialize` gives it, and documents that in Swagger. A result that does not fit is a 500
 * with no details, and goes to the app's log.
 */
export function Returns(dto: Target | (() => Target), options?: SerializeOptions): ReturnsDecorator {
  return returnsDecorator(dto, options, (returned, prototype, method, descriptor) => {
    refuseOwnAnswer(prototype.constructor, method);
    const interceptor = new Serializing(returned);
    putInnermost(interceptor, descriptor.value as object);
    // The decorators above this one have yet to run. They may add interceptors, or put a wrapper in the method's place.
    void Promise.resolve().then(() => putInnermost(interceptor, Reflect.get(prototype, method) as object));
  });
}

/** What the `@Returns` of a handler says. */
export function returnedByHandler(handler: object): Returned | undefined {
  return interceptorsOf(handler).find((one) => one instanceof Serializing)?.returned;
}

class Serializing implements NestInterceptor {
  #send: ((result: unknown) => unknown) | undefined;

  constructor(readonly returned: Returned) {}

  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    // First, so that a handler whose class has a mistake does nothing.
    const send = (this.#send ??= discreetly(context, () => senderFor(this.returned)));
    return next.handle().pipe(map((result) => discreetly(context, () => send(result))));
  }
}

/** Nest logs an unknown error and hides its text, but GraphQL sends the client that of any error. */
function discreetly<Result>(context: ExecutionContext, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    if (context.getType<string>() !== 'graphql') throw error;
    new Logger('dtogate').error((error as Error).message, (error as Error).stack);
    throw new InternalServerErrorException('Internal Server Error', { cause: error });
  }
}

/** The last interceptor is the first to see the result, so an envelope or a cache gets only what may be sent. */
function putInnermost(interceptor: Serializing, handler: object): void {
  const others = interceptorsOf(handler).filter((one) => one !== interceptor);
  Reflect.defineMetadata(INTERCEPTORS_METADATA, [...others, interceptor], handler);
}

function interceptorsOf(handler: object): unknown[] {
  return (Reflect.getMetadata(INTERCEPTORS_METADATA, handler) as unknown[] | undefined) ?? [];
}

function refuseOwnAnswer(controller: object, method: string): void {
  const parameters = Object.keys(Reflect.getMetadata(ROUTE_ARGS_METADATA, controller, method) ?? {});
  if (!parameters.some((key) => ANSWERS_ITSELF.test(key))) return;
  if (Reflect.getMetadata(RESPONSE_PASSTHROUGH_METADATA, controller, method)) return;
  refuse(
    `${fieldName(controller, method)}: Returns`,
    'with @Res() or @Next() Nest does not send the result; write @Res({ passthrough: true }), or call serialize yourself',
  );
}
