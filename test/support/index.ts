import { tryValidateClass, tryValidateClassSync, type ValidateOptions, type ValidationResult } from 'dtogate';

/** A class with one field, `field`, and no emitted type, as a toolchain without metadata makes it. */
export function classWith(...decorators: any[]): new () => { field?: any } {
  class Dto {}
  for (const decorator of decorators.toReversed()) decorator(Dto.prototype, 'field');
  return Dto;
}

/** A class with these decorators on its fields, in this order, and no emitted types. */
export function classOf(fields: Record<string, any[]>, Dto: any = class {}): new () => Record<string, any> {
  for (const [name, decorators] of Object.entries(fields)) {
    for (const decorator of decorators.toReversed()) decorator(Dto.prototype, name);
  }
  return Dto;
}

/** The errors as `field:rule`, in order; `[]` for valid data. */
export function failures(target: any, data: unknown, options?: ValidateOptions): string[] {
  return summarise(tryValidateClassSync(target, data, options));
}

export async function asyncFailures(target: any, data: unknown, options?: ValidateOptions): Promise<string[]> {
  return summarise(await tryValidateClass(target, data, options));
}

/** The errors' messages, in order. */
export function messages(target: any, data: unknown, options?: ValidateOptions): string[] {
  const result = tryValidateClassSync(target, data, options);
  return result.valid ? [] : result.errors.map(({ message }) => message);
}

function summarise(result: ValidationResult<unknown>): string[] {
  return result.valid ? [] : result.errors.map(({ field, rule }) => `${field}:${rule}`);
}
