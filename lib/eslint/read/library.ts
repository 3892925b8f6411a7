import * as library from '../../index';
import { declareSettings } from '../../model/declarations/metadata';
import { isPlainObject } from '../../model/values/kinds';
import { ownRule } from './own-rules';
import { CannotFollow, Unknown } from './unknown';

export type Callable = (...args: unknown[]) => unknown;

/** What an option counts as when its value is not known. It is dropped if it only words an error. */
const UNKNOWN_OPTIONS: Record<string, unknown> = {
  message: undefined,
  name: undefined,
  code: undefined,
  status: undefined,
  groups: ['unknown'],
  when: () => true,
};

/** The classes that may have fields which were not read: a schema, one from a compiled package, and their heirs. */
export const unreadClasses = new WeakSet<object>();

/**
 * What a call of one of dtogate's exports gives. Decorators and derived classes come from the real functions, so what
 * each means is known in one place. No other export is ever called.
 */
export function libraryFunction(name: string): Callable | undefined {
  if (name === 'defineRule') return (definition) => ownRule('rule', readDefinition(definition));
  if (name === 'defineFilter') return (definition) => ownRule('filter', readDefinition(definition));
  if (name === 'defineSchema') return schemaClass;
  const real: unknown = (library as Record<string, unknown>)[name];
  if (typeof real !== 'function' || !/^[A-Z]/.test(name)) return undefined;
  return (...args) => {
    try {
      const result = real(...(name === 'Default' ? args : args.map(withKnownOptions)));
      if (args.some((one) => unreadClasses.has(one as object))) unreadClasses.add(result);
      return result;
    } catch {
      throw new CannotFollow();
    }
  };
}

function schemaClass(): unknown {
  const schema = class {};
  declareSettings(schema, {});
  unreadClasses.add(schema);
  return schema;
}

function readDefinition(definition: unknown): object {
  if (!isPlainObject(definition)) throw new CannotFollow();
  const { name, accepts, implicit, yields, stage, repeatable } = definition;
  if ([accepts, implicit, yields, stage].flat().some((one) => one instanceof Unknown)) throw new CannotFollow();
  return { name: typeof name === 'string' ? name : 'own', accepts, implicit, yields, stage, repeatable };
}

function withKnownOptions(argument: unknown): unknown {
  if (!isPlainObject(argument)) return argument;
  const isUnknown = (value: unknown): boolean => [value].flat().some((one) => one instanceof Unknown);
  return Object.fromEntries(
    Object.entries(argument).map(([key, value]) => [
      key,
      Object.hasOwn(UNKNOWN_OPTIONS, key) && isUnknown(value) ? UNKNOWN_OPTIONS[key] : value,
    ]),
  );
}
