import * as original from 'class-validator';
import type { ValidationError, ValidatorOptions } from 'class-validator';
import { prune } from './errors';
import type { Run } from './run';
import { startCall } from './start';

type Arguments = [subject: object | string, second?: object, third?: ValidatorOptions];
type Forward<Result> = (...args: Arguments) => Result;

/** class-validator's `validate`, compiled: the errors of an object, by its class's decorators. */
export function validate(object: object, options?: ValidatorOptions): Promise<ValidationError[]>;
/** Validates by a registered schema, which is left to class-validator. */
export function validate(schemaName: string, object: object, options?: ValidatorOptions): Promise<ValidationError[]>;
export function validate(...args: Arguments): Promise<ValidationError[]> {
  const run = startCall(args[0], args[1], false);
  return run ? finish(run, args[0] as object) : (original.validate as Forward<Promise<ValidationError[]>>)(...args);
}

/** class-validator's `validateSync`, compiled. It leaves out the constraints that are declared async. */
export function validateSync(object: object, options?: ValidatorOptions): ValidationError[];
/** Validates by a registered schema, which is left to class-validator. */
export function validateSync(schemaName: string, object: object, options?: ValidatorOptions): ValidationError[];
export function validateSync(...args: Arguments): ValidationError[] {
  const run = startCall(args[0], args[1], true);
  if (!run) return (original.validateSync as Forward<ValidationError[]>)(...args);
  const errors = run.check(args[0] as object, undefined);
  return errors ? prune(errors) : [];
}

/** class-validator's `validateOrReject`, compiled. It rejects with the list of errors, if there are any. */
export function validateOrReject(object: object, options?: ValidatorOptions): Promise<void>;
/** Validates by a registered schema, which is left to class-validator. */
export function validateOrReject(schemaName: string, object: object, options?: ValidatorOptions): Promise<void>;
export function validateOrReject(...args: Arguments): Promise<void> {
  const run = startCall(args[0], args[1], false);
  return run ? finishOrReject(run, args[0] as object) : (original.validateOrReject as Forward<Promise<void>>)(...args);
}

/** Not async, since a constraint that throws makes the original's `validate` throw and not reject. */
export function finish(run: Run, object: object): Promise<ValidationError[]> {
  const errors = run.check(object, undefined);
  if (errors === undefined) return Promise.resolve([]);
  return run.pending ? Promise.all(run.pending).then(() => prune(errors)) : Promise.resolve(prune(errors));
}

export async function finishOrReject(run: Run, object: object): Promise<void> {
  const errors = await finish(run, object);
  if (errors.length > 0) throw errors;
}
