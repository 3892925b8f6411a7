// Tests for JavaScript's own objects that hold in any realm, such as a test runner's, and that no look-alike passes.

/** Whether a method of a built-in prototype takes the value for its own. */
function isTakenBy(method: () => unknown, value: unknown): boolean {
  try {
    method.call(value);
    return true;
  } catch {
    return false;
  }
}

function hasTag(value: unknown, tag: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${tag}]`;
}

export function isRegExp(value: unknown): value is RegExp {
  return hasTag(value, 'RegExp');
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return hasTag(value, 'Map') && isTakenBy(Map.prototype.keys, value);
}

/** A `Date`, valid or not. */
export function isDateObject(value: unknown): value is Date {
  return (value instanceof Date || hasTag(value, 'Date')) && isTakenBy(Date.prototype.getTime, value);
}

export function isAsyncFunction(value: unknown): boolean {
  return hasTag(value, 'AsyncFunction');
}
