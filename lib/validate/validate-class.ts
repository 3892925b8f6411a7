import type { DtoClass } from '../model/declarations';
import { refuse } from '../model/errors/definition-error';
import { isPlainObject, isRecord } from '../model/values/kinds';
import type { Target } from '../model/resolve';
import { execute, executeAsync, executeSync, unwrap, type ValidationResult } from './execute';
import { settingsFor, type ValidateOptions } from './options';
import { leaveShortcut, shortcutOf, type Prepared } from './shortcut';
import { instanceValidatorFor, validatorFor } from './validators';

/** What a class, or `[Class]`, gives. */
export type Validated<Of extends Target> = Of extends readonly [DtoClass<infer Item>]
  ? Item[]
  : Of extends DtoClass<infer Instance>
    ? Instance
    : never;

/** Keeps a class that was given without data from being taken for an instance. */
type Instance<Value> = Value extends Target ? never : Value;

/** Turns untrusted data into a filtered, checked instance of a class. Rejects with `ValidationError`. */
export function validateClass<const Of extends Target>(
  target: Of,
  data: unknown,
  options?: ValidateOptions,
): Promise<Validated<Of>>;
/** Checks an existing instance by its property names, without filters, and returns a new one. */
export function validateClass<Value extends object>(
  instance: Instance<Value>,
  options?: ValidateOptions,
): Promise<Value>;
export async function validateClass(first: object, second?: unknown, third?: ValidateOptions): Promise<unknown> {
  const { validator, settings } = shortcutOf(first, third) ?? prepare(first, second, third);
  const result = execute(validator, inputOf(first, second), settings);
  return unwrap('valid' in result ? result : await result, settings);
}

/** As `validateClass`, but at once. Throws `DefinitionError` if the class has async rules. */
export function validateClassSync<const Of extends Target>(
  target: Of,
  data: unknown,
  options?: ValidateOptions,
): Validated<Of>;
/** Checks an existing instance by its property names, without filters, and returns a new one. */
export function validateClassSync<Value extends object>(instance: Instance<Value>, options?: ValidateOptions): Value;
export function validateClassSync(first: object, second?: unknown, third?: ValidateOptions): unknown {
  const { validator, settings } = shortcutOf(first, third) ?? prepare(first, second, third);
  return unwrap(executeSync(validator, inputOf(first, second), settings), settings);
}

/** As `validateClass`, but gives `{ valid: true, value }` or `{ valid: false, errors }`, and builds no `Error`. */
export function tryValidateClass<const Of extends Target>(
  target: Of,
  data: unknown,
  options?: ValidateOptions,
): Promise<ValidationResult<Validated<Of>>>;
/** Checks an existing instance by its property names, without filters. */
export function tryValidateClass<Value extends object>(
  instance: Instance<Value>,
  options?: ValidateOptions,
): Promise<ValidationResult<Value>>;
export function tryValidateClass(
  first: object,
  second?: unknown,
  third?: ValidateOptions,
): Promise<ValidationResult<unknown>> {
  // An async function would wrap the promise of an async class in another, which takes three more turns.
  try {
    const { validator, settings } = shortcutOf(first, third) ?? prepare(first, second, third);
    return executeAsync(validator, inputOf(first, second), settings);
  } catch (error) {
    return Promise.reject(error);
  }
}

/** As `tryValidateClass`, but at once. Throws `DefinitionError` if the class has async rules. */
export function tryValidateClassSync<const Of extends Target>(
  target: Of,
  data: unknown,
  options?: ValidateOptions,
): ValidationResult<Validated<Of>>;
/** Checks an existing instance by its property names, without filters. */
export function tryValidateClassSync<Value extends object>(
  instance: Instance<Value>,
  options?: ValidateOptions,
): ValidationResult<Value>;
export function tryValidateClassSync(
  first: object,
  second?: unknown,
  third?: ValidateOptions,
): ValidationResult<unknown> {
  const { validator, settings } = shortcutOf(first, third) ?? prepare(first, second, third);
  return executeSync(validator, inputOf(first, second), settings);
}

function isInstance(first: unknown): boolean {
  return typeof first === 'object' && isRecord(first);
}

/** The validator and the settings of a call: either a target, data and options, or an instance and options. */
function prepare(first: object, second: unknown, third: ValidateOptions | undefined): Prepared {
  if (isInstance(first)) {
    if (isPlainObject(first))
      refuse('dtogate', 'a plain object has no rules; give the class first, as in validateClass(Dto, data)');
    const settings = settingsFor(second as ValidateOptions | undefined);
    // An own key "constructor" may have been copied from a payload.
    return { validator: instanceValidatorFor(Object.getPrototypeOf(first).constructor, settings), settings };
  }
  const settings = settingsFor(third);
  const validator = validatorFor(first as Target, settings);
  if (typeof first === 'function') leaveShortcut(first, third, { validator, settings });
  return { validator, settings };
}

function inputOf(first: object, second: unknown): unknown {
  return isInstance(first) ? first : second;
}
