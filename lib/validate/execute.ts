import type { Validator } from '../compiler';
import { LateRun, PAYLOAD_KEY } from '../compiler/runtime/late-run';
import { Run } from '../compiler/runtime/run';
import { refuse } from '../model/errors/definition-error';
import { ruleStatusOf, ValidationError, type FieldError } from '../model/errors/validation-error';
import type { Settings } from './options';

/** What the `try` calls return. */
export type ValidationResult<Value> = { valid: true; value: Value } | { valid: false; errors: FieldError[] };

/** A checked payload whose after-filters have not run, so that several can be found valid before any has an effect. */
export type Inspection =
  | { readonly errors: FieldError[] }
  | { readonly errors: undefined; readonly value: unknown; commit(): Promise<{ value: unknown }> | { value: unknown } };

/** A stack that overflows at fewer levels was not filled by the input. */
const DEEP = 256;

export function executeSync(validator: Validator, input: unknown, settings: Settings): ValidationResult<unknown> {
  if (validator.isLate) return executeLateSync(validator, input, settings);
  const run = new Run(settings);
  const value = walk(validator, input, run);
  return run.count === 0 ? { valid: true, value } : { valid: false, errors: run.finish() as FieldError[] };
}

/** A promise only if the validator has async work. */
export function execute(
  validator: Validator,
  input: unknown,
  settings: Settings,
): ValidationResult<unknown> | Promise<ValidationResult<unknown>> {
  return validator.asyncAt === undefined
    ? executeSync(validator, input, settings)
    : executeAsync(validator, input, settings);
}

/** Runs everything but the after-filters. A promise only if the validator has async work. */
export function inspect(validator: Validator, input: unknown, settings: Settings): Inspection | Promise<Inspection> {
  if (!validator.isLate) {
    const result = executeSync(validator, input, settings);
    return result.valid ? { errors: undefined, value: result.value, commit: () => result } : result;
  }
  const run = new LateRun(settings);
  walk(validator, input, run);
  const conclude = (commit: () => Promise<{ value: unknown }> | { value: unknown }): Inspection => {
    const errors = run.finish();
    return errors ? { errors } : { errors, value: run.payload[PAYLOAD_KEY], commit };
  };
  if (validator.asyncAt !== undefined) {
    return run.settle().then(() => conclude(() => run.commit().then(() => ({ value: run.payload[PAYLOAD_KEY] }))));
  }
  run.settleSync();
  return conclude(() => ({ value: run.commitSync() }));
}

/** The value of a valid result; else throws its errors. */
export function unwrap(result: ValidationResult<unknown>, settings: Settings): unknown {
  if (result.valid) return result.value;
  throw toValidationError(result.errors, settings);
}

/** A rule's status is the narrowest setting, but cannot show details that the call hides with a 500. */
export function toValidationError(
  errors: FieldError[],
  settings: Pick<Settings, 'status' | 'defaultStatus'>,
): ValidationError {
  const wanted = settings.status ?? settings.defaultStatus;
  return new ValidationError(errors, {
    status: wanted !== undefined && wanted >= 500 ? wanted : (ruleStatusOf(errors) ?? wanted),
  });
}

function executeLateSync(validator: Validator, input: unknown, settings: Settings): ValidationResult<unknown> {
  if (validator.asyncAt !== undefined)
    refuse(validator.asyncAt, 'it is async, so use the call without "Sync", and await it');
  const inspection = inspect(validator, input, settings) as Inspection;
  if (inspection.errors) return { valid: false, errors: inspection.errors };
  return { valid: true, value: (inspection.commit() as { value: unknown }).value };
}

async function executeAsync(
  validator: Validator,
  input: unknown,
  settings: Settings,
): Promise<ValidationResult<unknown>> {
  const inspection = await inspect(validator, input, settings);
  if (inspection.errors) return { valid: false, errors: inspection.errors };
  return { valid: true, value: (await inspection.commit()).value };
}

function walk(validator: Validator, input: unknown, run: Run): unknown {
  try {
    return validator.walk(input, run);
  } catch (error) {
    const isOverflow = run.path.length > DEEP && (error as Error | undefined)?.name === 'RangeError';
    if (!isOverflow) throw error;
    return run.overflow();
  }
}
