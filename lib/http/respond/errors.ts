import type { FieldError, ValidationError } from '../../model/errors/validation-error';
import { toValidationError } from '../../validate/execute';
import type { Settings } from '../../validate/options';

/** The error for a denied request. It has no stack, which would cost time and which Express would send. */
export function denial(errors: FieldError[], settings: Settings): ValidationError {
  const { stackTraceLimit } = Error;
  // `Reflect.set` does not throw where the built-in objects are frozen.
  Reflect.set(Error, 'stackTraceLimit', 0);
  const error = toValidationError(errors, settings);
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  return error;
}

/** Each error once, since several checks may look at one value. */
export function distinct(errors: readonly FieldError[]): FieldError[] {
  const seen = new Set<string>();
  return errors.filter(({ source, path, rule, message }) => {
    const { size } = seen;
    return seen.add(JSON.stringify([source, path, rule, message])).size > size;
  });
}

/** Whatever a user's function threw, as an error. Express takes `undefined` and `'route'` for leave to go on. */
export function asError(thrown: unknown): object {
  return typeof thrown === 'object' && thrown !== null ? thrown : new Error(`A check threw ${String(thrown)}`);
}
