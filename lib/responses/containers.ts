import type { Shape } from '../model/shapes';
import { isPlainObject } from '../model/values/kinds';
import { isWithheld, leastItems, mustBeSent, type StructureOf } from './contents';
import { Fault, MAX_DEPTH, TOO_DEEP, within, wrongKind } from './fault';
import type { Builder, Form, Trial, Writer } from './writer';

const isTagged = (value: unknown, tag: string): boolean => Object.prototype.toString.call(value) === `[object ${tag}]`;

export const isList = (value: unknown): boolean => Array.isArray(value) || isTagged(value, 'Set');
export const isMap = (value: unknown): boolean => isTagged(value, 'Map');

export function listForm(list: StructureOf<'list'>, builder: Builder): Form {
  const writerOf = (item: Shape): Writer | undefined => (isWithheld(item) ? undefined : builder.writer(item, true));
  const rest = list.items && writerOf(list.items);
  const count = Math.max(-1, ...list.positions.keys()) + 1;
  const writers = Array.from({ length: count }, (_, index) => {
    const item = list.positions.get(index);
    return item ? writerOf(item) : rest;
  });
  const least = leastItems(list);
  const most = writers.includes(undefined) ? writers.indexOf(undefined) : rest ? Infinity : count;

  const lengthOf = (items: readonly unknown[]): number => {
    let { length } = items;
    // `[1, undefined]` is how TypeScript may write a tuple without its optional end.
    if (!list.items) while (length > least && items[length - 1] === undefined) length--;
    if (!list.items && length > count)
      throw new Fault('mismatch', `it has ${length} items, but its Tuple has only ${count}`);
    if (least > most) throw new Fault('mismatch', 'a required item follows one that is only for other groups');
    return Math.min(Math.max(length, least), most);
  };
  return {
    name: 'a list',
    fits: isList,
    write(value, depth, trial) {
      const items = Array.isArray(value) ? value : [...(value as Set<unknown>)];
      return writeItems(value as object, items, lengthOf(items), writers, rest as Writer, depth, trial);
    },
  };
}

/** Writes the first `length` items: those at the start by their own writers, and the others by `rest`. */
export function writeItems(
  list: object,
  items: readonly unknown[],
  length: number,
  writers: readonly (Writer | undefined)[],
  rest: Writer,
  depth: number,
  trial: Trial | undefined,
): unknown[] {
  if (depth >= MAX_DEPTH) throw TOO_DEEP;
  const json: unknown[] = [];
  let index = 0;
  try {
    for (; index < length; index++)
      json.push((index < writers.length ? (writers[index] as Writer) : rest)(items[index], depth + 1, trial));
  } catch (thrown) {
    throw within(thrown, list, index);
  }
  return json;
}

/** An instance of a class is no dictionary: its keys are its fields, secret ones too. */
export function dictionaryForm({ items }: StructureOf<'dictionary'>, builder: Builder): Form {
  const write = isWithheld(items) ? undefined : builder.writer(items, mustBeSent(items));
  return {
    name: 'a plain object or a Map',
    fits: (value) => isPlainObject(value) || isMap(value),
    write: (value, depth, trial) => (write ? writeEntries(value as object, write, depth, trial) : {}),
  };
}

/** The rule string `array:a,b` declares the keys of an object, so no others are sent. */
export function withListedKeys(form: Form, { rules }: Shape): Form {
  const lists = rules.flatMap(({ use, site }) => {
    const keys = !use.options.when && use.definition.facts?.onlyKeys?.(site, use.args);
    return keys ? [keys] : [];
  });
  if (lists.length === 0) return form;
  const isListed = ([key]: [string, unknown]): boolean => lists.every((keys) => keys.includes(key));
  return {
    ...form,
    write: (value, depth, trial) =>
      Object.fromEntries(Object.entries(form.write(value, depth, trial) as object).filter(isListed)),
  };
}

/** Writes each own key of an object, or each entry of a `Map`. */
export function writeEntries(container: object, write: Writer, depth: number, trial: Trial | undefined): object {
  if (depth >= MAX_DEPTH) throw TOO_DEEP;
  const map = isMap(container) ? (container as Map<unknown, unknown>) : undefined;
  const json: Record<string, unknown> = {};
  for (const key of map ? map.keys() : Object.keys(container)) {
    if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'bigint')
      throw wrongKind('keyed by text or numbers', container);
    try {
      const value = write(map ? map.get(key) : (container as typeof json)[key as string], depth + 1, trial);
      if (value !== undefined) setKey(json, String(key), value);
    } catch (thrown) {
      throw within(thrown, container, String(key));
    }
  }
  return json;
}

/** Assigning to `__proto__` would change the prototype, and lose the entry. */
function setKey(json: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') json[key] = value;
  else Object.defineProperty(json, key, { value, enumerable: true, writable: true, configurable: true });
}
