/** `String(value)`, without calling a `toString` that a client sent. */
export function textOf(value: unknown, depth = 0): string {
  if (typeof value !== 'object' || value === null) return String(value);
  if (!Array.isArray(value) || depth > 32) return '[object Object]';
  return value.map((item) => textOf(item ?? '', depth + 1)).join();
}

/** What koa-validation's required rules refuse, and its filters pass over. */
export function isBlank(value: unknown): boolean {
  return value === undefined || textOf(value).trim() === '';
}

/** JavaScript's `==`, by which koa-validation compares. Beside that, `true` is like `'true'`. */
export function isAlike(one: unknown, other: unknown): boolean {
  if (one === undefined || other === undefined) return false;
  const [a, b] = [one, other].map((value) => (typeof value === 'object' && value !== null ? textOf(value) : value));
  // eslint-disable-next-line eqeqeq
  return (typeof one !== 'object' || typeof other !== 'object') && (a == b || String(a) === String(b));
}
