import type { ValidationResult } from 'dtogate';

export const read = (result: ValidationResult<unknown>) =>
  result.valid ? { value: result.value } : { messages: result.errors.map(({ message }) => message) };
