import type { RuleContext } from '../../model/definitions/context';
import type { Reference } from '../../model/definitions';
import { KIND_TESTS } from '../../model/values/kinds';

/** Up to this length, working on a text again costs less than remembering the result. */
const SHORT = 64;

/**
 * Reads another field through `derive`. Every item of a long list may ask about the same long text or large object,
 * so the last result is kept for as long as the payload lives.
 */
export function readThrough<Result>(
  other: Reference,
  derive: (value: unknown) => Result,
): (context: RuleContext) => Result {
  const lastByPayload = new WeakMap<object, { value: unknown; result: Result }>();
  return (context) => {
    const value = other.read(context);
    const isLarge = typeof value === 'string' ? value.length > SHORT : typeof value === 'object' && value !== null;
    if (!isLarge) return derive(value);
    const last = lastByPayload.get(context.root);
    const result = last?.value === value ? (last as { result: Result }).result : derive(value);
    lastByPayload.set(context.root, { value, result });
    return result;
  };
}

/** Whether there is nothing to compare with: the field is absent or null, or has its own error for a wrong kind. */
export function isMissing({ kind }: Reference, value: unknown): boolean {
  return value === undefined || value === null || (kind !== undefined && !KIND_TESTS[kind](value));
}
