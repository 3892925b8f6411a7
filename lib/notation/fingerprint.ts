import { types } from 'node:util';
import { declarationsIn, isFieldDecorator } from '../model/decorator';
import { isPlainObject } from '../model/kinds';

const identities = new WeakMap<object, number>();
let count = 0;

/** Deeper data may hold a cycle, and is told apart by identity. */
const MAX_DEPTH = 24;

/**
 * Text that is equal for two sets of rules only if they mean the same, so that a fresh literal finds the code
 * compiled for the last one. Data counts by its content; functions and instances by their identity.
 */
export function fingerprint(value: unknown, depth = 0): string {
  if (typeof value === 'string') return `"${value.length}:${value}`;
  if (typeof value === 'symbol') return `#${count++}`;
  if (typeof value !== 'function' && (typeof value !== 'object' || value === null)) {
    return Object.is(value, -0) ? '-0' : `${typeof value === 'bigint' ? 'n' : ''}${String(value)}`;
  }
  if (depth > MAX_DEPTH) return identify(value);
  if (isFieldDecorator(value)) return `@${declarationsIn([value], '').map((one) => ofDeclaration(one, depth))};`;
  if (Array.isArray(value)) return `[${value.map((item) => fingerprint(item, depth + 1))}]`;
  if (isPlainObject(value)) return `{${fingerprint(Object.entries(value), depth)}`;
  if (types.isRegExp(value)) return `/${fingerprint(String(value))}`;
  if (types.isDate(value)) return `D${value.getTime()}`;
  return types.isMap(value) ? `M${fingerprint([...value], depth)}` : identify(value);
}

function ofDeclaration(declaration: object, depth: number): string {
  const { definition, ...rest } = declaration as { definition?: object };
  return `${definition ? identify(definition) : ''}${fingerprint(Object.values(rest), depth + 1)}`;
}

function identify(value: object): string {
  if (!identities.has(value)) identities.set(value, count++);
  return `#${identities.get(value)}`;
}
