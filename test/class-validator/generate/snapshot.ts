/**
 * A value as text, with all that `toEqual` would overlook: the order of keys, keys that hold `undefined`, prototypes,
 * holes, and which objects are the same object.
 */
export function snapshot(value: any, seen = new Map<unknown, number>()): string {
  if (typeof value === 'function') return `function ${value.name}`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null)
    return Object.is(value, -0) ? '-0' : `${typeof value} ${String(value)}`;
  if (seen.has(value)) return `#${seen.get(value)}`;
  seen.set(value, seen.size);
  const kind = Object.getPrototypeOf(value)?.constructor.name;
  if (value instanceof Date) return `Date ${value.getTime()}`;
  if (value instanceof Promise) return kind;
  // The engine words its own errors after the source's variables.
  if (/Error$/.test(kind) && 'stack' in value) return kind === 'Error' ? `Error ${value.message}` : kind;
  const entries = Reflect.ownKeys(value).map(
    (key) => `${String(key)}: ${snapshot(Object.getOwnPropertyDescriptor(value, key)!.value, seen)}`,
  );
  if (value instanceof Map || value instanceof Set) entries.push(snapshot([...value], seen));
  return `${kind} {${entries.join(', ')}}`;
}

/** Fails with the surroundings of the first difference, as whole snapshots are too long to read. */
export function expectSame(ours: Record<string, unknown>, theirs: Record<string, unknown>, where: string): void {
  for (const part of new Set([...Object.keys(theirs), ...Object.keys(ours)])) {
    const [got, wanted] = [String(ours[part]), String(theirs[part])];
    if (got === wanted) continue;
    let at = 0;
    while (got[at] === wanted[at]) at++;
    const around = (text: string) => `${where}, ${part}: ${text.slice(Math.max(at - 300, 0), at + 300)}`;
    expect(around(got)).toBe(around(wanted));
  }
}
