import type { RequestView } from '../model/context';
import type { Target } from '../model/resolve';
import type { RequestSource } from '../model/validation-error';
import { configured, settingsFor, type Settings, type ValidateOptions } from '../validate/options';
import { validatorFor } from '../validate/validators';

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
}

/** What all the parts of one request share. */
export interface Shared {
  readonly request: RequestView;
  /** The language that the client asked for. */
  readonly locale: string | undefined;
  /** What each `context` function gave. */
  contexts: Map<unknown, unknown> | undefined;
}

/** The settings that a part is checked with. `isText` is overruled by the part's own `coerce`. */
export function settingsOfPart({ source, options }: Omit<Part, 'target'>, isText: boolean, shared?: Shared): Settings {
  const own: ValidateOptions = { ...options };
  if (isText) own.coerce ??= true;
  if (shared?.locale !== undefined) own.locale ??= shared.locale;
  // The route decides which params there are, so the client is not to blame for one that is not declared.
  if (source === 'params' && (own.unknownKeys ?? configured().unknownKeys) === 'reject') own.unknownKeys = 'strip';
  const origin = { source: source === 'anywhere' ? undefined : source, request: shared?.request };
  const settings = settingsFor(own, origin as Parameters<typeof settingsFor>[1]);
  const contexts = shared?.contexts;
  return contexts?.has(settings.context) ? { ...settings, context: contexts.get(settings.context) } : settings;
}

/** Compiles a part now, so that a mistake in it shows at start-up. */
export function prepare(part: Part): void {
  validatorFor(part.target, settingsOfPart(part, part.source !== 'body'));
}
