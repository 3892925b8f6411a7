import { isDate, isRecord } from '../values/kinds';
import { contentsOf } from './contents';

/** Strict equality, and deep for lists, objects and dates. The order of keys does not count. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && [...a].every((item, index) => isEqual(item, b[index]));
  if (isDate(a)) return isDate(b) && a.getTime() === b.getTime();
  if (!isRecord(a) || !isRecord(b)) return false;
  const these = contentsOf(a);
  const those = contentsOf(b);
  const keys = Object.keys(these);
  if (keys.length !== Object.keys(those).length) return false;
  return keys.every((key) => Object.hasOwn(those, key) && isEqual(these[key], those[key]));
}

/** A test for being equal to one of `values`. */
export function oneOf(values: readonly unknown[]): (value: unknown) => boolean {
  const list = [...values];
  if (list.some((item) => typeof item === 'object' && item !== null))
    return (value) => list.some((item) => isEqual(item, value));
  if (list.length > 8) {
    const set = new Set(list);
    return (value) => set.has(value);
  }
  // Unlike `includes`, V8 inlines these.
  if (list.length === 0 || list.length > 4) return (value) => list.some((item) => item === value);
  const [first, second, third, fourth] = list;
  const { length } = list;
  return (value) =>
    value === first ||
    (length > 1 && value === second) ||
    (length > 2 && value === third) ||
    (length > 3 && value === fourth);
}
