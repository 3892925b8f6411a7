import { DefinitionError } from '../../index';

/** Throws for what a reader cannot translate. `where` is the reader's name, and the key if there is one. */
export function refuse(where: string, problem: string): never {
  throw new DefinitionError(`${where}: ${problem}`);
}

/** An object of keys and values: not a list, a pattern or a date. */
export function isTable(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** The entries of what must be an object. `what` names it in the error. */
export function entriesOf(value: unknown, where: string, what: string): [string, unknown][] {
  return isTable(value) ? Object.entries(value) : refuse(where, `${what} must be an object`);
}

/** A table's own entry, never one of `Object.prototype`. */
export function own<Value>(table: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** A table's entry for a name in any letter case, with or without underscores. */
export function ownInAnyCase<Value>(table: Readonly<Record<string, Value>>, name: string): Value | undefined {
  const plain = (text: string): string => text.replaceAll('_', '').toLowerCase();
  return own(table, name) ?? Object.entries(table).find(([key]) => plain(key) === plain(name))?.[1];
}

/** As `ownInAnyCase`, but refuses a name that the table lacks. `what` is a word such as `rule` or `type`. */
export function known<Value>(table: Readonly<Record<string, Value>>, name: string, where: string, what: string): Value {
  const names = Object.keys(table);
  const remedy = names.length > 0 ? `; use one of: ${names.join(', ')}` : '';
  return ownInAnyCase(table, name) ?? refuse(where, `there is no ${what} "${name}"${remedy}`);
}
