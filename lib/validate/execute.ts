import type { Validator } from '../compiler';
import type { Conclude } from '../compiler/runtime/async-rules';
import { NotingRun } from '../compiler/runtime/noting-run';
import { Run } from '../compiler/runtime/run';
import { refuse } from '../model/errors/definition-error';
import { ruleStatusOf, ValidationError, type FieldError } from '../model/errors/validation-error';
import { features } from '../model/features';
import type { Layout } from '../plan/types';
import type { Settings } from './options';
import type { Compiled } from './validators';
import { asTextCall } from './web-input';

/** What the `try` calls return. */
export type ValidationResult<Value> = { valid: true; value: Value } | { valid: false; errors: FieldError[] };

type Valid = Extract<ValidationResult<unknown>, { valid: true }>;

/** A checked payload whose after-filters have not run, so that several can be found valid before any has an effect. */
export type Inspection =
  | { readonly errors: FieldError[] }
  | { readonly errors: undefined; readonly value: unknown; commit(): Promise<{ value: unknown }> | { value: unknown } };

export function executeSync(validator: Compiled, input: unknown, settings: Settings): ValidationResult<unknown> {
  if (validator.layout !== undefined || validator.loneRule !== undefined)
    return executeWithPasses(validator, input, settings);
  const run = new Run(settings);
  let value: unknown;
  try {
    value = validator.walk(input, run);
  } catch (thrown) {
    run.recover(thrown);
  }
  return run.count === 0 ? { valid: true, value } : failed(run.finish() as FieldError[], validator, input, settings);
}

/** A promise only if the validator has async work. */
export function execute(
  validator: Compiled,
  input: unknown,
  settings: Settings,
): ValidationResult<unknown> | Promise<ValidationResult<unknown>> {
  return validator.asyncAt === undefined
    ? executeSync(validator, input, settings)
    : executeAsync(validator, input, settings);
}

export function executeAsync(
  validator: Compiled,
  input: unknown,
  settings: Settings,
): Promise<ValidationResult<unknown>> {
  if (validator.asyncAt === undefined) return Promise.resolve(executeSync(validator, input, settings));
  const asText = isLiteral(input) ? undefined : asTextCall(validator, input, settings);
  if (asText) return executeAsync(...asText);
  return validator.loneRule
    ? validator.loneRule(input, settings)
    : checkAsync(validator, input, settings, resultOfAsync);
}

/** Runs everything but the after-filters. A promise only if the validator has async work. */
export function inspect(validator: Compiled, input: unknown, settings: Settings): Inspection | Promise<Inspection> {
  if (validator.loneRule) return validator.loneRule(input, settings).then(asCommitted);
  if (validator.layout === undefined) return asCommitted(executeSync(validator, input, settings));
  return validator.asyncAt === undefined
    ? inspectionOf(checkSync(validator, input, settings), commitSync)
    : checkAsync(validator, input, settings, (run) => inspectionOf(run, commitAsync));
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

/** `FormData` and its kin fail at once, as they are no objects. Looking for them only here costs valid data nothing. */
function failed(
  errors: FieldError[],
  validator: Compiled,
  input: unknown,
  settings: Settings,
): ValidationResult<unknown> {
  const asText = errors[0].path.length === 0 ? asTextCall(validator, input, settings) : undefined;
  return asText ? executeSync(...asText) : { valid: false, errors };
}

function isLiteral(input: unknown): boolean {
  return (input as object | undefined)?.constructor === Object;
}

function executeWithPasses(validator: Compiled, input: unknown, settings: Settings): ValidationResult<unknown> {
  if (validator.asyncAt !== undefined)
    refuse(validator.asyncAt, 'it is async, so use the call without "Sync", and await it');
  const run = checkSync(validator, input, settings);
  const errors = run.finish();
  return errors ? failed(errors, validator, input, settings) : commitSync(run);
}

function checkSync(validator: Validator, input: unknown, settings: Settings): NotingRun {
  const run = new NotingRun(settings, validator.layout as Layout);
  try {
    validator.walk(input, run);
    validator.passes(run);
  } catch (thrown) {
    run.recover(thrown);
  }
  return run;
}

/**
 * Checks a payload, and gives what `conclude` makes of the run. Every promise costs more than a small class's whole
 * walk, so one is made only for each step that is really waited for.
 */
function checkAsync<Outcome>(
  validator: Validator,
  input: unknown,
  settings: Settings,
  conclude: Conclude<Outcome>,
): Promise<Outcome> {
  const run = new NotingRun(settings, validator.layout as Layout);
  try {
    validator.walk(input, run);
    return run.queue?.suspensions ? afterFiltering(validator, run, conclude) : afterWalk(validator, run, conclude);
  } catch (thrown) {
    return recover(run, thrown, conclude);
  }
}

/** Apart from `checkAsync`, which would otherwise keep its variables on the heap for these closures at every call. */
function afterFiltering<Outcome>(validator: Validator, run: NotingRun, conclude: Conclude<Outcome>): Promise<Outcome> {
  return features.filters.resumeWalk(run).then(
    () => afterWalk(validator, run, conclude),
    (thrown) => recover(run, thrown, conclude),
  );
}

function afterWalk<Outcome>(validator: Validator, run: NotingRun, conclude: Conclude<Outcome>): Promise<Outcome> {
  try {
    validator.passes(run);
  } catch (thrown) {
    run.recover(thrown);
  }
  const tasks = run.queue?.tasks;
  return Promise.resolve(
    tasks && run.beginAsync() ? features.asyncRules.runAsyncRules(run, tasks, conclude) : conclude(run),
  );
}

async function recover<Outcome>(run: NotingRun, thrown: unknown, conclude: Conclude<Outcome>): Promise<Outcome> {
  run.recover(thrown);
  return conclude(run);
}

function resultOfAsync(run: NotingRun): ValidationResult<unknown> | Promise<Valid> {
  const errors = run.finish();
  return errors ? { valid: false, errors } : commitAsync(run);
}

/** For a validator that has no after-filters. */
function asCommitted(result: ValidationResult<unknown>): Inspection {
  return result.valid ? { errors: undefined, value: result.value, commit: () => result } : result;
}

function inspectionOf(run: NotingRun, commit: (run: NotingRun) => Valid | Promise<Valid>): Inspection {
  const errors = run.finish();
  return errors ? { errors } : { errors, value: run.top.value[0], commit: () => commit(run) };
}

/** Runs the after-filters of a valid payload, none of which is async. */
function commitSync(run: NotingRun): Valid {
  if (run.queue?.afterFilters) features.filters.runAfterFiltersSync(run, run.queue.afterFilters);
  return resultOf(run);
}

function commitAsync(run: NotingRun): Valid | Promise<Valid> {
  const all = run.queue?.afterFilters;
  return all ? features.filters.runAfterFilters(run, all).then(() => resultOf(run)) : resultOf(run);
}

function resultOf(run: NotingRun): Valid {
  return { valid: true, value: run.top.value[0] };
}
