import { types } from 'node:util';
import type { Reading } from './reader';

const MAX_SCHEMAS = 500;

const schemas = new Map<string, Reading>();

/** What is read from these arguments. They are a new literal on every request, so it goes by their content. */
export function readingFor(args: readonly unknown[], read: () => Reading): Reading {
  const key = JSON.stringify(args, keepAll);
  const schema = schemas.get(key) ?? read();
  // A map keeps its order, so the first key is the one that has been unused for longest.
  schemas.delete(key);
  if (schemas.size >= MAX_SCHEMAS) schemas.delete(schemas.keys().next().value as string);
  schemas.set(key, schema);
  return schema;
}

/** JSON would write every pattern as `{}`, and leave out or blur what it has no form for. */
function keepAll(_key: string, value: unknown): unknown {
  const isData = typeof value === 'string' || (typeof value === 'object' && !types.isRegExp(value));
  return isData ? value : [null, typeof value, String(value)];
}
