import type { ClassTransformOptions } from 'class-transformer';
import type { ClassCache } from '../cache';
import { discriminateItem, isDiscriminated } from './discriminator';
import type { Copy } from './emit';
import { TO_INSTANCE, type Class, type Fields, type Internals } from './original';
import { isCopied, type Settings } from './plan';
import { designTypeOf, isReadOnly } from './properties';

/** All that belongs to one set of options. A class without a `Copy` is left to the original. */
export interface Variant {
  internals: Internals;
  settings: Settings;
  classes: ClassCache<Class, Copy | undefined>;
}

const NodeBuffer = globalThis.Buffer as typeof Buffer | undefined;
let calls = 0;

/** One transformation, and all that generated code leaves to shared code. */
export class Run {
  readonly #variant: Variant;
  readonly #call = ++calls;
  #options: ClassTransformOptions | undefined;
  #lastType: unknown;
  #lastCopy: Copy | undefined;

  /** `options` has the defaults filled in, or is absent if the caller gave none. */
  constructor(variant: Variant, options: ClassTransformOptions | undefined) {
    this.#variant = variant;
    this.#options = options;
  }

  /** The options as the function of `Transform` gets them. */
  options(): ClassTransformOptions {
    return (this.#options ??= { ...this.#variant.internals.defaults });
  }

  /** Copies a value of any kind. Maps, sets, promises and bytes are rare in a payload, and go to the original. */
  convert(value: unknown, type: unknown, listType: unknown, isMap: boolean): unknown {
    if (isMap) return this.#leave(value, type, listType, true);
    if (typeof value !== 'object' || value === null) return convertScalar(value, type);
    if (Array.isArray(value)) return this.#convertList(value, type, listType);
    if (value instanceof Date && (type === Date || !type)) return new Date(value.valueOf());
    if (isScalarType(type) || !isRecord(value)) return this.#leave(value, type, listType, false);
    const owner = type || (value.constructor === Object ? undefined : value.constructor);
    if (owner === undefined) return this.#copyUntyped(value);
    // An object that only claims to be an array is not made into one.
    const copy = typeof owner === 'function' && (type || owner !== Array) ? this.#copyOf(owner as Class) : undefined;
    return copy ? copy(value, this) : this.#leave(value, type, listType, false);
  }

  /** Copies a key that has no metadata. */
  copyOther(source: Fields, key: string, made: Fields, owner: Class | undefined): void {
    const { settings } = this.#variant;
    if (!isCopied(key, settings)) return;
    let value = source[key];
    let type: unknown;
    if (settings.direction === TO_INSTANCE) {
      if (owner && settings.convertsImplicitly) type = designTypeOf(owner, key);
      const { prototype } = made.constructor;
      if ((key in prototype && isReadOnly(prototype, key)) || made[key] instanceof Function) return;
      if (value === undefined && settings.keepsDefaults) return this.#store(made, key, made[key]);
    } else if (value instanceof Function) value = (source[key] as () => unknown)();
    this.#store(made, key, this.convert(value, type, undefined, value instanceof Map));
  }

  #store(made: Fields, key: string, value: unknown): void {
    if (value === undefined && !this.#variant.settings.storesUndefined) return;
    if (made instanceof Map) made.set(key, value);
    else made[key] = value;
  }

  #copyUntyped(source: Fields): Fields {
    const made = {};
    if (this.#variant.settings.strategy !== 'exposeAll') return made;
    for (const key of Object.keys(source)) this.copyOther(source, key, made, undefined);
    return made;
  }

  /** Holes are closed, as `forEach` skips them. */
  #convertList(items: unknown[], type: unknown, listType: unknown): unknown {
    const list = listType && listType !== Array ? makeList(listType as Class) : [];
    const declaration = isDiscriminated(type) ? type : undefined;
    if (declaration && this.#variant.settings.direction !== TO_INSTANCE)
      return this.#leave(items, type, listType, false);
    items.forEach((item) => {
      const itemType = declaration ? discriminateItem(declaration, item as Fields, list) : type;
      const value = this.convert(item, itemType, undefined, item instanceof Map);
      if (list instanceof Set) list.add(value);
      else list.push(value);
    });
    return list;
  }

  /** The items of a list are mostly of one class, so the last one is kept at hand. */
  #copyOf(type: Class): Copy | undefined {
    if (type !== this.#lastType) {
      this.#lastCopy = this.#variant.classes.get(type, this.#call);
      this.#lastType = type;
    }
    return this.#lastCopy;
  }

  #leave(value: unknown, type: unknown, listType: unknown, isMap: boolean): unknown {
    const { internals, settings } = this.#variant;
    return new internals.Executor(settings.direction, this.options()).transform(
      undefined,
      value,
      type,
      listType,
      isMap,
    );
  }
}

function isScalarType(type: unknown): boolean {
  return type === String || type === Number || type === Boolean || type === Date || (type === NodeBuffer && !!type);
}

function isRecord(value: object): value is Fields {
  if (value instanceof Set || value instanceof Map || value instanceof Date || value instanceof Uint8Array)
    return false;
  return typeof (value as Fields).then !== 'function';
}

function convertScalar(value: unknown, type: unknown): unknown {
  if (type === undefined || value === undefined || value === null) return value;
  if (type === String) return String(value);
  if (type === Number) return Number(value);
  if (type === Boolean) return Boolean(value);
  if (type === Date) return new Date(value as string);
  return type === NodeBuffer ? Buffer.from(value as string) : value;
}

/** A property's own type holds its items if that is a set or has `push`. */
function makeList(arrayType: Class): unknown[] | Set<unknown> {
  const list = new arrayType();
  return list instanceof Set || 'push' in list ? (list as unknown[]) : [];
}
