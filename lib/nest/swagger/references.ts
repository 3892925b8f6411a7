import { isPlainObject } from '../../model/values/kinds';
import type { Node } from './scan';

export const PREFIX = '#/components/schemas/';

/** A copy in which `change` has had each object, after those within it. */
export function mapNodes<Value>(value: Value, change: (node: Node) => Node): Value {
  if (Array.isArray(value)) return value.map((item) => mapNodes(item, change)) as Value;
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value).flatMap(([key, inner]) =>
    inner === undefined ? [] : [[key, mapNodes(inner, change)]],
  );
  return change(Object.fromEntries(entries)) as Value;
}

/** A copy with each reference changed, those in a discriminator too. */
export function mapReferences<Value>(value: Value, change: (reference: string) => string): Value {
  return mapNodes(value, (node) => {
    if (typeof node.$ref === 'string') return { ...node, $ref: change(node.$ref) };
    if (typeof node.propertyName !== 'string' || !isPlainObject(node.mapping)) return node;
    const entries = Object.entries(node.mapping).map(([tag, reference]) => [tag, change(String(reference))]);
    return { ...node, mapping: Object.fromEntries(entries) };
  });
}

/** The names of the schemas that a value refers to, directly or not. */
export function namesReached(start: unknown, schemas: Readonly<Record<string, Node>>): Set<string> {
  const names = new Set<string>();
  const collect = (value: unknown): unknown =>
    mapReferences(value, (reference) => (names.add(reference.slice(PREFIX.length)), reference));
  collect(start);
  for (const name of names) collect(schemas[name]);
  return names;
}
