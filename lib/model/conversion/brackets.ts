import { isRecord } from '../values/kinds';

type Node = Record<string, unknown>;

/** More levels than this in one key stay one key, so that a key cannot cost more than its length. */
const MAX_SEGMENTS = 128;
/** Two characters of a key can ask for an object, and such an object takes the memory of this many nodes. */
const NODES_EACH = 4;

/** What `expandBrackets` gives for keys that ask for more objects than `maxNodes` allows. */
export const TOO_MANY_NODES = Symbol('too many nodes');

/** Nests the keys `a[b]` and `a[]`, but for those that a class declares as they are. The input is not changed. */
export function expandBrackets(input: unknown, flatKeys: ReadonlySet<string>, maxNodes: number): unknown {
  if (typeof input !== 'object' || input === null) return input;
  for (const key in input)
    if (key[key.length - 1] === ']') return isRecord(input) ? expand(input, flatKeys, maxNodes) : input;
  return input;
}

function expand(input: Node, flatKeys: ReadonlySet<string>, maxNodes: number): Node | typeof TOO_MANY_NODES {
  // What is made here may be added to; what came with the input may not.
  const made = new Set<unknown>();
  const create = <Made>(container: Made): Made => (made.add(container), container);

  /** Two values under one key become a list, which only a list field accepts. */
  function add(node: Node, key: string, value: unknown): void {
    const old = node[key];
    if (old === undefined) {
      node[key] = value;
      return;
    }
    const list = Array.isArray(old) && made.has(old) ? old : create([old].flat());
    for (const item of [value].flat()) list.push(item);
    node[key] = list;
  }

  function objectAt(node: Node, key: string): Node {
    const old = node[key];
    if (made.has(old) && !Array.isArray(old)) return old as Node;
    const fresh = create(Object.create(null) as Node);
    if (isRecord(old)) node[key] = Object.assign(fresh, old);
    else add(node, key, fresh);
    return fresh;
  }

  const root = Object.create(null) as Node;
  for (const [key, value] of Object.entries(input)) {
    const segments = flatKeys.has(key) ? [key] : splitKey(key);
    const isAppend = segments.length > 1 && segments.at(-1) === '';
    if (isAppend) segments.pop();
    const last = segments.pop() as string;
    // `a[][b]` does not say which item is meant, so all such keys fill the first.
    const node = segments.reduce(
      (outer, segment, index) => objectAt(outer, index > 0 && segment === '' ? '0' : segment),
      root,
    );
    add(node, last, isAppend ? [value].flat() : value);
    if (made.size * NODES_EACH > maxNodes) return TOO_MANY_NODES;
  }
  return root;
}

/** `a[b][]` is `a`, `b` and `''`. A key that is not well formed is one segment. */
function splitKey(key: string): string[] {
  const start = key.indexOf('[');
  if (start < 1 || !key.endsWith(']')) return [key];
  const inner = key.slice(start + 1, -1).split('][', MAX_SEGMENTS + 1);
  const isWellFormed = inner.length <= MAX_SEGMENTS && inner.every((segment) => !/[[\]]/.test(segment));
  return isWellFormed ? [key.slice(0, start), ...inner] : [key];
}
