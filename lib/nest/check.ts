import { takesFiles } from '../files/multipart';
import type { Inputs } from '../http/check/inputs';
import { settingsOfPart, shapeOf, type RequestOptions } from '../http/check/part';
import { Problem } from '../http/exchange/problem';
import { denial } from '../http/respond/errors';
import { Failure } from '../messages/failure';
import { isDtoClass } from '../model/classes/inheritance';
import { toList } from '../model/conversion/lists';
import { KIND_RULES } from '../model/definitions/core-rules';
import { className } from '../model/declarations/metadata';
import { refuse } from '../model/errors/definition-error';
import type { FieldError, RequestSource, ValidationError } from '../model/errors/validation-error';
import { warn } from '../model/errors/warning';
import type { Target } from '../model/resolve';
import type { Shape } from '../model/shapes';
import { isRecord } from '../model/values/kinds';
import { execute } from '../validate/execute';
import { configured, type Settings } from '../validate/options';
import { validatorFor } from '../validate/validators';
import type { Call, NativeRequest } from './call';
import type { Parameter } from './handler';
import { holderFor } from './parameter';
import { examineBody, holding, underKey, withFiles } from './read';

/** A value that Nest gave a pipe, and what it must be. */
export interface Argument {
  readonly value: unknown;
  /** `'files'` for uploads that have a parameter of their own, and `'custom'` for a custom decorator's value. */
  readonly origin: 'body' | 'query' | 'param' | 'files' | 'custom';
  /** The key that it was under, as in `@Body('address')`. */
  readonly key: string | undefined;
  readonly target: Target;
  readonly options: RequestOptions;
}

/** The clean value, or the error for it. */
export type Verdict =
  | { readonly error: undefined; readonly value: unknown }
  | { readonly error: ValidationError; readonly value?: undefined };

export const UNSEEN_FILES = 'its files do not reach ValidationPipe; install ValidationInterceptor';

const SOURCES = { body: 'body', files: 'body', query: 'query', param: 'params', custom: undefined } as const;

export async function check(argument: Argument, call: Call | undefined): Promise<Verdict> {
  const { origin, key, target, options } = argument;
  const isHttp = !call || call.transport === 'http';
  const http = isHttp && call && (call.isIntercepted || needsRequest(argument, call)) ? call.inputs : undefined;
  const source = isHttp ? SOURCES[origin] : undefined;
  if (call && http && source === 'body') await examineBody(call, http);
  const isText = source !== undefined && (http?.isText(source) ?? source !== 'body');
  const settings: Settings = {
    ...settingsOfPart({ source: source ?? 'anywhere', options }, isText, call?.isIntercepted ? call.inputs : undefined),
    context: await contextOf(options, call),
  };
  const validator = validatorFor(target, settings);
  if (!call) warnOfUnseen(argument, validator.shape);

  let input = argument.value;
  if (http && source) input = await inputOf(argument, source, validator.shape, http, settings);
  if (input === undefined && countsAsEmpty(argument, !isHttp || http !== undefined)) input = {};
  let errors: FieldError[];
  if (input instanceof Problem) errors = [input.toError(settings)];
  else {
    const result = await execute(validator, input, settings);
    if (result.valid) return { error: undefined, value: result.value };
    errors = key === undefined ? result.errors : result.errors.map((error) => under(key, error, settings));
  }
  const error = denial(errors, settings);
  if (call) call.isDenied = true;
  if (options.locale === undefined) call?.vary(error);
  return { error };
}

export function hasFileFields(target: Target): boolean {
  return takesFiles(shapeOf({ source: 'body', target, options: {} }));
}

/** Whether Nest's value may lack some of what was sent: files, or keys such as `price[min]`. */
function needsRequest({ origin, key, target, options }: Argument, { handler }: Call): boolean {
  if (origin === 'query') return key !== undefined;
  if (origin !== 'body') return origin === 'files';
  // The fields beside a class of uploads are those of a form.
  const isUploads = ({ origin, metatype }: Parameter): boolean =>
    origin === 'files' && isDtoClass(metatype) && hasFileFields(metatype);
  return takesFiles(shapeOf({ source: 'body', target, options })) || handler.parameters.some(isUploads);
}

/** The value with what Nest has missed of it, or the `Problem` that keeps it from being read. */
async function inputOf(
  argument: Argument,
  source: RequestSource,
  shape: Shape,
  inputs: Inputs,
  settings: Settings,
): Promise<unknown> {
  const { value, origin, key } = argument;
  const outer = key === undefined ? shape : validatorFor(holderFor(key), settings).shape;
  const sent = inputs.read(source, outer);
  if (sent instanceof Problem) return sent;
  if (source === 'params' || !inputs.isText(source)) return origin === 'files' ? undefined : value;
  if (key === undefined)
    return source === 'body' ? withFiles(origin === 'files' ? {} : value, shape, inputs, settings) : value;
  const whole =
    source === 'body'
      ? await withFiles(sent, holding(outer, shape), inputs, settings)
      : (inputs.exchange.native as NativeRequest).query;
  if (whole instanceof Problem) return whole;
  // JSON that was sent as a file is not in Nest's value.
  const own = source === 'body' && isRecord(whole) && Object.hasOwn(whole, key) ? whole[key] : undefined;
  const found = underKey(value === undefined ? own : value, key, whole, settings.limits.maxNodes);
  return shape.kind === 'array' && isRecord(found) ? toList(found, [], () => true) : found;
}

function countsAsEmpty({ origin, key, target }: Argument, seesCall: boolean): boolean {
  if (origin === 'custom' || Array.isArray(target)) return false;
  // Without the request there is no telling an empty body from one that no parser read.
  return origin !== 'body' || (seesCall && key === undefined);
}

/** What the client may have sent, and a pipe cannot see by itself. */
function warnOfUnseen({ value, origin, key, target }: Argument, shape: Shape): void {
  const where = className([target].flat()[0]);
  if (origin === 'body' && takesFiles(shape)) warn(where, UNSEEN_FILES);
  if (origin === 'query' && key !== undefined && value === undefined)
    warn(where, `keys such as ${key}[name] may not reach ValidationPipe; install ValidationInterceptor`);
}

/** A function is called with the request, once for all its parameters. */
function contextOf(options: RequestOptions, call: Call | undefined): unknown {
  const context = options.context === undefined ? configured().context : options.context;
  if (typeof context !== 'function') return context;
  const inputs = call?.isIntercepted ? call.inputs : undefined;
  if (!inputs) {
    const remedy = call?.isIntercepted
      ? 'this call has none, so give the pipe a value'
      : 'install ValidationInterceptor';
    refuse(call?.handler.where ?? 'ValidationPipe', `its "context" is a function of the request; ${remedy}`);
  }
  const made = (inputs.contexts ??= new Map());
  if (!made.has(context)) made.set(context, context(inputs.request));
  return made.get(context);
}

function under(key: string, error: FieldError, settings: Settings): FieldError {
  const { rule } = error;
  const path = [key, ...error.path];
  // The error itself is changed, since a rule's own status is kept by its identity.
  if (path.length > 1 || (rule !== 'object' && rule !== 'array'))
    return Object.assign(error, { path, field: path.join('.') });
  // This one was worded for a whole query or body.
  const complaint = { rule, english: KIND_RULES[rule].message, isBuiltIn: true, params: {}, options: {}, where: key };
  return new Failure({ ...complaint, variant: undefined, label: undefined }).toError(path, undefined, false, settings);
}
