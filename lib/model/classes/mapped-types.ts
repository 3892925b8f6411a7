import type { DtoClass } from '../declarations';

/**
 * A class that `PartialType`, `PickType`, `OmitType` or `IntersectionType` of one of Nest's packages has made. It does
 * not extend the classes that it is made from, and Nest keeps no record of them. The only link is its constructor,
 * which makes an instance of each, lists its properties, and copies those that the class is to have. So that
 * constructor is run, and watched.
 */
export interface MappedType {
  /** Empty if the constructor could not be watched. */
  readonly sources: readonly DtoClass[];
  readonly partial: boolean | 'deep';
  /** Which of its sources' fields, and of their other properties, it leaves out. */
  omitted(fields: readonly string[]): string[];
}

const COPIES_INITIAL_VALUES = /\binheritPropertyInitializers\b/;
/** The same in a minified bundle: a short class that is nothing but a constructor, which hands `this` on. */
const MINIFIED = /^class[ \w$]*\{constructor\(\)\{[^;]{0,60}\(this,[\w$]+[,)][^;]{0,60}\}\}$/;

const known = new WeakMap<DtoClass, MappedType | undefined>();

/** What Nest made this very class from; `undefined` for any other class, and for a subclass. */
export function mappedTypeOf(target: DtoClass): MappedType | undefined {
  if (!known.has(target)) known.set(target, read(target));
  return known.get(target);
}

function read(target: DtoClass): MappedType | undefined {
  if (Object.getPrototypeOf(target)?.prototype) return undefined;
  const text = Function.prototype.toString.call(target);
  const isCertain = COPIES_INITIAL_VALUES.test(text);
  if (!isCertain && !MINIFIED.test(text)) return undefined;

  const sources = sourcesOf(target);
  if (!isCertain && sources.length === 0) return undefined;
  const partial = target.name.startsWith('DeepPartial') ? 'deep' : target.name.startsWith('Partial');
  const mayOmit = !partial && sources.length === 1;
  return { sources, partial, omitted: (fields) => (mayOmit ? notCopied(target, sources[0], fields) : []) };
}

/** A source may itself be a mapped type, so only an instance counts whose properties are offered to this class. */
function sourcesOf(target: DtoClass): DtoClass[] {
  const sources = new Set<DtoClass>();
  let listed: object | undefined;
  watch(target, {
    // Every instance has a `constructor`, so at least that is offered.
    list: (instance, names) => ((listed = instance), [...names, 'constructor']),
    offer: () => listed && sources.add(listed.constructor as DtoClass),
  });
  return [...sources];
}

function notCopied(target: DtoClass, source: DtoClass, fields: readonly string[]): string[] {
  const left = new Set<string>();
  watch(target, {
    list(instance, names) {
      if (instance.constructor !== source) return names;
      // Only a property that has a value is copied.
      for (const name of [...fields, ...names])
        if (Reflect.defineProperty(instance, name, { value: 0 })) left.add(name);
      return [...left];
    },
    copy: (name) => left.delete(name),
  });
  return [...left];
}

interface Watcher {
  /** The constructor lists an instance's properties, and is given what this returns. */
  list(instance: object, names: string[]): string[];
  /** It asks whether the new object has one of them already. */
  offer?(): unknown;
  copy?(name: string): unknown;
}

/** `Object.getOwnPropertyNames` is replaced only while the constructor runs, so no other code meets the change. */
function watch(target: DtoClass, watcher: Watcher): void {
  function Watched(): void {}
  Watched.prototype = new Proxy(
    {},
    {
      get: () => void watcher.offer?.(),
      set: (_, name) => (watcher.copy?.(String(name)), true),
    },
  );
  const { getOwnPropertyNames } = Object;
  const watched = (value: unknown): string[] =>
    isInstance(value) ? watcher.list(value, getOwnPropertyNames(value)) : getOwnPropertyNames(value);
  // `Reflect.set` does not throw where the built-in objects are frozen.
  if (!Reflect.set(Object, 'getOwnPropertyNames', watched)) return;
  try {
    Reflect.construct(target, [], Watched);
  } catch {
    // Nest's constructors throw nothing, so this class only looks like theirs.
  } finally {
    Object.getOwnPropertyNames = getOwnPropertyNames;
  }
}

function isInstance(value: unknown): value is object {
  const prototype = typeof value === 'object' && value !== null ? Object.getPrototypeOf(value) : null;
  return prototype !== null && Object.getPrototypeOf(prototype) !== null && !Array.isArray(value);
}
