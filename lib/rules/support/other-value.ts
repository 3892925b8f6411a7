import type { Reference } from '../../model/definitions';
import { KIND_TESTS } from '../../model/values/kinds';

/** Up to this length, working on a text again costs less than remembering the result. */
const SHORT = 64;

/**
 * `derive`, for another field's value. Every item of a long list may ask about the same long text or large object,
 * so the last result is kept for as long as the payload lives.
 */
export function remembering<Result>(derive: (value: unknown) => Result): (value: unknown, payload: object) => Result {
  const lastByPayload = new WeakMap<object, { value: unknown; result: Result }>();
  return (value, payload) => {
    if (!isLarge(value)) return derive(value);
    const last = lastByPayload.get(payload);
    const result = last?.value === value ? (last as { result: Result }).result : derive(value);
    lastByPayload.set(payload, { value, result });
    return result;
  };
}

/** Whether there is nothing to compare with: the field is absent or null, or has its own error for a wrong kind. */
export function missingTest({ kind }: Reference): (value: unknown) => boolean {
  const isOfKind = kind && KIND_TESTS[kind];
  return isOfKind ? (value) => !isOfKind(value) : (value) => value === undefined || value === null;
}

function isLarge(value: unknown): boolean {
  if (typeof value === 'string') return value.length > SHORT;
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}
