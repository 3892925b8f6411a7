import { settingsOfPart, type RequestOptions } from '../http/check/part';
import { Problem } from '../http/exchange/problem';
import { readBody } from '../http/read/body';
import { denial } from '../http/respond/errors';
import { refuse } from '../model/errors/definition-error';
import type { Target } from '../model/resolve';
import type { FieldError, RequestSource } from '../model/errors/validation-error';
import { execute } from '../validate/execute';
import { configured, type Settings } from '../validate/options';
import { validatorFor } from '../validate/validators';
import { toHttpException, type RouteCall } from './call';

/** A value that Nest read from the request, and what it must be. */
export interface Argument {
  readonly value: unknown;
  /** `undefined` for a value from a custom decorator. */
  readonly source: RequestSource | undefined;
  /** The key that it was under, as in `@Body('address')`. */
  readonly key: string | undefined;
  readonly target: Target;
  readonly options: RequestOptions;
}

/** The clean value; else throws the `HttpException` for its errors. */
export async function check(argument: Argument, call: RouteCall | undefined): Promise<unknown> {
  const { source, key, target, options } = argument;
  const inputs = call?.inputs;
  if (inputs && source === 'body') inputs.body ??= await readBody(inputs.exchange);
  const isText = source !== undefined && (inputs?.isText(source) ?? source !== 'body');
  const settings: Settings = {
    ...settingsOfPart({ source: source ?? 'anywhere', options }, isText, inputs),
    context: await contextOf(options, call),
  };
  const validator = validatorFor(target, settings);
  const fail = (errors: FieldError[]): never => {
    throw toHttpException(denial(errors, settings), call);
  };

  const sent = source && inputs?.read(source, validator.shape);
  if (sent instanceof Problem) fail([sent.toError(settings)]);
  // Without the request there is no telling an empty body from one that no parser read.
  const isEmpty = argument.value === undefined && (source === 'body' ? inputs && key === undefined : source);
  const result = await execute(validator, isEmpty && !Array.isArray(target) ? {} : argument.value, settings);
  return result.valid ? result.value : fail(key === undefined ? result.errors : result.errors.map(under(key)));
}

/** A function is called with the request, once for all its parameters. */
function contextOf(options: RequestOptions, call: RouteCall | undefined): unknown {
  const context = options.context === undefined ? configured().context : options.context;
  if (typeof context !== 'function') return context;
  if (!call) refuse('ValidationPipe', 'its "context" is a function of the request; install ValidationInterceptor');
  const made = (call.inputs.contexts ??= new Map());
  if (!made.has(context)) made.set(context, context(call.inputs.request));
  return made.get(context);
}

/** The error itself is changed, since a rule's own status is kept by its identity. */
function under(key: string): (error: FieldError) => FieldError {
  return (error) => {
    const path = [key, ...error.path];
    return Object.assign(error, { path, field: path.join('.') });
  };
}
