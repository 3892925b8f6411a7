import type { FieldError } from '../../model/errors/validation-error';

/** A body with its files in it. */
export interface Received {
  readonly errors?: undefined;
  /** Text and `Upload`s under the keys that the client sent, such as `photos[]`. A repeated key has a list. */
  readonly body: unknown;
  /** Deletes the files that were not moved. It never rejects, and may be called again. */
  discard(): Promise<void>;
}

/** A body that was not read to its end. None of its files remain. */
export interface Denied {
  /** The one error that stopped the reading. For a malformed or aborted body it carries the status 400. */
  readonly errors: FieldError[];
}

/** A body from its parts, in order. It has no prototype, so no key is special. */
export function bodyOf(parts: Iterable<readonly [key: string, value: unknown]>): Record<string, unknown> {
  const lists = new Map<string, unknown[]>();
  for (const [key, value] of parts) if (!lists.get(key)?.push(value)) lists.set(key, [value]);
  const body = Object.create(null) as Record<string, unknown>;
  for (const [key, values] of lists) body[key] = values.length === 1 ? values[0] : values;
  return body;
}

/** Stands for a file that was not stored. It is of no kind, so any declared field fails on it. */
export class IgnoredFile {
  readonly [Symbol.toStringTag] = 'IgnoredFile';
}

/** Nobody waits for a clean-up, so its failure is a warning. */
export function warnOfLeftover(error: unknown): void {
  process.emitWarning(`dtogate could not remove a temporary upload: ${(error as Error).message}`);
}
