import type { Validator } from '../compiler';
import { nextJobs, reportJobs, runJobs } from '../compiler/runtime/async-rules';
import { NotingRun } from '../compiler/runtime/noting-run';
import { resumeWalk, runAfterFilters, runAfterFiltersSync } from '../compiler/runtime/queued-filters';
import { Run } from '../compiler/runtime/run';
import { refuse } from '../model/errors/definition-error';
import { ruleStatusOf, ValidationError, type FieldError } from '../model/errors/validation-error';
import type { Layout } from '../plan/types';
import type { Settings } from './options';

/** What the `try` calls return. */
export type ValidationResult<Value> = { valid: true; value: Value } | { valid: false; errors: FieldError[] };

type Valid = Extract<ValidationResult<unknown>, { valid: true }>;

/** A checked payload whose after-filters have not run, so that several can be found valid before any has an effect. */
export type Inspection =
  | { readonly errors: FieldError[] }
  | { readonly errors: undefined; readonly value: unknown; commit(): Promise<{ value: unknown }> | { value: unknown } };

export function executeSync(validator: Validator, input: unknown, settings: Settings): ValidationResult<unknown> {
  if (validator.layout !== undefined) return executeWithPasses(validator, input, settings);
  const run = new Run(settings);
  let value: unknown;
  try {
    value = validator.walk(input, run);
  } catch (thrown) {
    run.recover(thrown);
  }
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
    : checkAsync(validator, input, settings, resultOfAsync);
}

/** Runs everything but the after-filters. A promise only if the validator has async work. */
export function inspect(validator: Validator, input: unknown, settings: Settings): Inspection | Promise<Inspection> {
  if (validator.layout === undefined) {
    const result = executeSync(validator, input, settings);
    return result.valid ? { errors: undefined, value: result.value, commit: () => result } : result;
  }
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

function executeWithPasses(validator: Validator, input: unknown, settings: Settings): ValidationResult<unknown> {
  if (validator.asyncAt !== undefined)
    refuse(validator.asyncAt, 'it is async, so use the call without "Sync", and await it');
  const run = checkSync(validator, input, settings);
  const errors = run.finish();
  return errors ? { valid: false, errors } : commitSync(run);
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

/** Checks a payload, and gives what `conclude` makes of the run. It awaits only what is really async. */
async function checkAsync<Outcome>(
  validator: Validator,
  input: unknown,
  settings: Settings,
  conclude: (run: NotingRun) => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  const run = new NotingRun(settings, validator.layout as Layout);
  try {
    validator.walk(input, run);
    if (run.queue?.suspensions) await resumeWalk(run);
    validator.passes(run);
    const tasks = run.queue?.tasks;
    if (tasks && run.beginAsync()) {
      for (let jobs = nextJobs(run, tasks); jobs.length > 0; jobs = nextJobs(run, tasks)) {
        reportJobs(run, jobs, await runJobs(run, jobs));
      }
    }
  } catch (thrown) {
    run.recover(thrown);
  }
  return conclude(run);
}

function resultOfAsync(run: NotingRun): ValidationResult<unknown> | Promise<Valid> {
  const errors = run.finish();
  return errors ? { valid: false, errors } : commitAsync(run);
}

function inspectionOf(run: NotingRun, commit: (run: NotingRun) => Valid | Promise<Valid>): Inspection {
  const errors = run.finish();
  return errors ? { errors } : { errors, value: run.top.value[0], commit: () => commit(run) };
}

/** Runs the after-filters of a valid payload, none of which is async. */
function commitSync(run: NotingRun): Valid {
  if (run.queue) runAfterFiltersSync(run, run.queue.afterFilters);
  return { valid: true, value: run.top.value[0] };
}

function commitAsync(run: NotingRun): Valid | Promise<Valid> {
  const result = (): Valid => ({ valid: true, value: run.top.value[0] });
  const all = run.queue?.afterFilters;
  return all?.length ? runAfterFilters(run, all).then(result) : result();
}
