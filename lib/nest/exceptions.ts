import { HttpException, InternalServerErrorException, Logger } from '@nestjs/common';
import { bodyOf } from '../http/respond/answer';
import { DefinitionError } from '../model/errors/definition-error';
import type { ValidationError } from '../model/errors/validation-error';
import type { Call } from './call';

type ExceptionClass = new (body: object) => Error;

/** The error in the form that the call's transport answers with. Any other would be an internal error there. */
export function toException(error: ValidationError, call: Call | undefined): Error {
  const transport = call?.transport;
  if (transport === 'http' && call?.isIntercepted && call.inputs) {
    const body = bodyOf(error, call.inputs.exchange);
    return new HttpException(body as Record<string, unknown>, error.status, { cause: error });
  }
  const body = error.toJSON();
  const message = error.expose ? error.message : body.title;
  const Exception = transport === 'ws' || transport === 'rpc' ? exceptionOf(transport) : undefined;
  if (Exception) return Object.assign(new Exception(body), { message, cause: error });

  // GraphQL sends an error's message and `extensions`. Nest's driver for Apollo takes only 422 for the client's fault.
  const status = transport === 'graphql' && error.expose ? 422 : error.status;
  const code = error.expose ? 'BAD_USER_INPUT' : 'INTERNAL_SERVER_ERROR';
  const extensions = { code, status: error.status, errors: body.errors };
  return Object.assign(new HttpException(body, status, { cause: error }), { message, extensions });
}

/** GraphQL sends the client the text of any error, so that of a programmer's mistake is logged and replaced. */
export function withoutLeak(error: unknown, call: Call): unknown {
  if (call.transport !== 'graphql' || !(error instanceof DefinitionError)) return error;
  new Logger('dtogate').error(error.message, error.stack);
  return new InternalServerErrorException(undefined, { cause: error });
}

/** The package is there if its transport is. A bundler does without one only where it sees a `catch` beside it. */
function exceptionOf(transport: 'ws' | 'rpc'): ExceptionClass {
  try {
    return transport === 'ws'
      ? (require('@nestjs/websockets') as { WsException: ExceptionClass }).WsException
      : (require('@nestjs/microservices') as { RpcException: ExceptionClass }).RpcException;
  } catch (cause) {
    const name = transport === 'ws' ? '@nestjs/websockets' : '@nestjs/microservices';
    throw new Error(`dtogate needs the package "${name}" to report invalid input, but it failed to load`, { cause });
  }
}
