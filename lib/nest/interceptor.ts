import {
  InternalServerErrorException,
  Logger,
  type CallHandler,
  type ExecutionContext,
  type NestInterceptor,
} from '@nestjs/common';
import { catchError, type Observable } from 'rxjs';
import { DefinitionError } from '../model/errors/definition-error';
import { ValidationError } from '../model/errors/validation-error';
import { Call, currentCall } from './call';
import { toException } from './exceptions';
import { coverFieldResolvers } from './field-resolvers';
import { handlerOf } from './handler';

/**
 * Shows `ValidationPipe` the request, the handler and the transport, which Nest keeps from pipes, and gives a
 * `ValidationError` from a service the same response as one from the pipe. Install it globally, and on each gateway.
 */
export class ValidationInterceptor implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    const call = new Call(context.getType(), handlerOf(context.getClass(), context.getHandler()), context.getArgs());
    if (call.info) coverFieldResolvers(call.info, translate);
    return currentCall
      .run(call, () => next.handle())
      .pipe(
        catchError(async (error: unknown) => {
          // The files of a denied request are gone before it is answered.
          if (call.isDenied) await call.inputs?.discardFiles?.();
          throw translate(error, call);
        }),
      );
  }
}

function translate(error: unknown, call: Call): unknown {
  // GraphQL would send the client the text of any error.
  const isLeak = call.transport === 'graphql' && error instanceof DefinitionError;
  if (!isLeak && !(error instanceof ValidationError)) return error;
  // The client is told nothing of such an error, and Nest logs none of its own exceptions.
  if (!(error instanceof ValidationError && error.expose)) new Logger('dtogate').error(error.message, error.stack);
  return error instanceof ValidationError
    ? toException(error, call)
    : new InternalServerErrorException(undefined, { cause: error });
}
