import { isDate, isPlainObject } from './kinds';

/** A deep copy of lists, plain objects and dates, which may hold cycles. Any other value is kept as it is. */
export function copyData<Value>(value: Value, copies = new Map<object, object>()): Value {
  if (isDate(value)) return new Date(value) as Value;
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  if (copies.has(value)) return copies.get(value) as Value;
  // Spreading makes even "__proto__" an own key, so that assigning to it below is harmless.
  const copy = (Array.isArray(value) ? value.slice() : { ...value }) as Record<string, unknown>;
  copies.set(value, copy);
  for (const key of Object.keys(copy)) copy[key] = copyData(copy[key], copies);
  return copy as Value;
}
