import { Logger, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import { catchError, type Observable } from 'rxjs';
import { ValidationError } from '../model/errors/validation-error';
import { Call, currentCall } from './call';
import { toException, withoutLeak } from './exceptions';
import { coverFieldResolvers } from './field-resolvers';
import { handlerOf } from './handler';

/**
 * Makes `ValidationPipe` answer as dtogate's other adapters do, with forms, languages and `errorBody`, and gives a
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
  if (!(error instanceof ValidationError)) return withoutLeak(error, call);
  // The client is told nothing of such an error, and Nest logs none of its own exceptions.
  if (!error.expose) new Logger('dtogate').error(error.message, error.stack);
  return toException(error, call);
}
