import { Logger, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import { catchError, type Observable } from 'rxjs';
import { ValidationError } from '../model/errors/validation-error';
import { currentCall, RouteCall, toHttpException } from './call';

/**
 * Shows `ValidationPipe` the request and the route, which Nest keeps from pipes, and gives a `ValidationError`
 * from a service the same response as one from the pipe. Install it globally.
 */
export class ValidationInterceptor implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    if (context.getType() !== 'http') return currentCall.run(undefined, () => next.handle());
    const call = new RouteCall(context);
    return currentCall
      .run(call, () => next.handle())
      .pipe(
        catchError((error: unknown) => {
          if (!(error instanceof ValidationError)) throw error;
          // The client is told nothing of such an error, and Nest logs no `HttpException`.
          if (!error.expose) new Logger('dtogate').error(error.message, error.stack);
          throw toHttpException(error, call);
        }),
      );
  }
}
