import { inspect, types } from 'node:util';

/** Puts the own keys of an object in the order in which they are compared. */
export type KeyOrder = (keys: string[], holder: object) => string[];

export const sorted: KeyOrder = (keys) => keys.toSorted();

/** Until it may call a setter, an engine can hold the value in an own key of that name, which reads the same. */
export const sortedWithoutStandIns: KeyOrder = (keys, holder) => {
  const getters = gettersOf(holder);
  return keys.filter((key) => !getters.includes(key)).sort();
};

/** The names of the getters that an instance has from its classes. */
export function gettersOf(value: object): string[] {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return [];
  const own = Object.getOwnPropertyNames(prototype).filter(
    (key) => Object.getOwnPropertyDescriptor(prototype, key)!.get,
  );
  return [...new Set([...gettersOf(prototype), ...own])];
}

/** All that can be seen of a value, as text: classes, own keys in order, holes, and what getters give. */
export function snapshot(value: any, order: KeyOrder = (keys) => keys): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value !== 'object' || value === null) return inspect(value);
  if (Array.isArray(value))
    return `[${Array.from(value, (item, index) => (index in value ? snapshot(item, order) : '<hole>')).join(', ')}]`;
  if (types.isNativeError(value)) return `${value}`;
  if (Object.prototype.toString.call(value) !== '[object Object]') return inspect(value, { breakLength: Infinity });
  const members = [
    ...order(Reflect.ownKeys(value).map(String), value).map((key) => `${key}: ${snapshot(value[key], order)}`),
    ...gettersOf(value).map((key) => `get ${key}: ${snapshot(value[key], order)}`),
  ];
  const name = Object.getPrototypeOf(value)?.constructor.name ?? '(no prototype)';
  return `${name === 'Object' ? '' : `${name} `}{ ${members.join(', ')} }`;
}
