import { isDateObject, isMap, isRegExp } from './built-ins';
import { isPlainObject } from './kinds';

/** Whether two declarations, or their arguments, say the same. Functions and instances count by identity. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (isRegExp(a) && isRegExp(b)) return String(a) === String(b);
  if (isDateObject(a) && isDateObject(b)) return Object.is(a.getTime(), b.getTime());
  if (isMap(a) && isMap(b)) return isSameData([...a], [...b]);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((one, at) => isSameData(one, b[at]));
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && isSameData(a[key], b[key]))
  );
}
