import type { RequestView } from '../../model/definitions/context';
import { refuse } from '../../model/errors/definition-error';
import type { Target } from '../../model/resolve';
import { requireDtoClass } from '../../model/classes/inheritance';
import type { Shape } from '../../model/shapes';
import type { RequestSource } from '../../model/errors/validation-error';
import type { Inspection } from '../../validate/execute';
import { configured, settingsFor, type Settings, type ValidateOptions } from '../../validate/options';
import { validatorFor } from '../../validate/validators';
import type { Problem } from '../exchange/problem';

/** The options of a call, for a part of a request. */
export interface RequestOptions extends ValidateOptions {
  /** Handed to rules and filters. A function is called with the request, once, and may be async. */
  context?: ((request: RequestView) => unknown) | NonNullable<unknown> | null;
}

/** A part of a request, and what it must be. */
export interface Part {
  readonly source: RequestSource | 'anywhere';
  readonly target: Target;
  readonly options: RequestOptions;
  /** The params by a route table's pattern, in place of the router's. */
  readonly params?: RequestView['params'];
  /** Takes out of the input what another part answers for. */
  readonly narrow?: (input: unknown, settings: Settings) => unknown;
}

/** A part that has been checked. */
export interface Checked {
  readonly settings: Settings;
  readonly inspection: Inspection;
}

export type Valid = Extract<Inspection, { errors: undefined }>;

/** What all the parts of one request share. */
export interface Shared {
  readonly request: RequestView;
  /** The language that the client asked for. */
  readonly locale: string | undefined;
  /** What each `context` function gave. */
  contexts: Map<unknown, unknown> | undefined;
  isText(source: RequestSource): boolean;
}

/** The settings that a part is checked with. `isText` is overruled by the part's own `coerce`. */
export function settingsOfPart({ source, options }: Omit<Part, 'target'>, isText: boolean, shared?: Shared): Settings {
  const own: ValidateOptions = { ...options };
  if (isText) own.coerce ??= true;
  if (shared?.locale !== undefined) own.locale ??= shared.locale;
  // The route decides which params there are, so the client is not to blame for one that is not declared.
  if (source === 'params' && (own.unknownKeys ?? configured().unknownKeys) === 'reject') own.unknownKeys = 'strip';
  const isForm = source === 'body' ? isText : source === 'anywhere' && shared?.isText('body') === true;
  const origin = { source: source === 'anywhere' ? undefined : source, request: shared?.request, isForm };
  const settings = settingsFor(own, origin as Parameters<typeof settingsFor>[1]);
  const contexts = shared?.contexts;
  return contexts?.has(settings.context) ? { ...settings, context: contexts.get(settings.context) } : settings;
}

export function failedBy(problem: Problem, settings: Settings): Checked {
  return { settings, inspection: { errors: [problem.toError(settings)] } };
}

/** The model of a part. It compiles the part, so calling it at start-up shows any mistake then. */
export function shapeOf(part: Part): Shape {
  return validatorFor(part.target, settingsOfPart(part, part.source !== 'body')).shape;
}

/** Refuses whatever is neither a DTO class nor, for a body, `[Class]`. */
export function requireTarget(given: unknown, source: Part['source'], where: string): Target {
  if (!Array.isArray(given)) return requireDtoClass(given, where);
  if (source !== 'body') refuse(where, 'only a body can be a list; give a class');
  if (given.length !== 1) refuse(where, 'a list is written [Class], with exactly one class');
  return [requireDtoClass(given[0], where)];
}
