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
  readonly #given: ClassTransformOptions;
  readonly #call = ++calls;
  #options: ClassTransformOptions | undefined;

  constructor(variant: Variant, given: ClassTransformOptions) {
    this.#variant = variant;
    this.#given = given;
  }

  /** The options as the function of `Transform` gets them. */
  options(): ClassTransformOptions {
    return (this.#options ??= Object.assign({}, this.#variant.internals.defaults, this.#given));
  }

  /** Copies a value of any kind. Maps, sets, promises and bytes are rare in a payload, and go to the original. */
  convert(value: unknown, type: unknown, listType: unknown, isMap: boolean): unknown {
    if (isMap) return this.#leave(value, type, listType, true);
    if (typeof value !== 'object' || value === null) return convertScalar(value, type);
    if (Array.isArray(value)) return this.#convertList(value, type, listType);
    if (value instanceof Date && (type === Date || !type)) return new Date(value.valueOf());
    const copy = type ? this.#copyOf(type)?.(value, this) : this.#copyByOwnClass(value);
    return copy ?? this.#leave(value, type, listType, false);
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

  #copyByOwnClass(source: object): object | undefined {
    if (!isRecord(source)) return undefined;
    const { constructor: type } = source;
    // An object that only claims to be an array is not made into one.
    if (type !== Object && type !== undefined) return type === Array ? undefined : this.#copyOf(type)?.(source, this);
    const made = {};
    if (this.#variant.settings.strategy !== 'exposeAll') return made;
    for (const key of Object.keys(source)) this.copyOther(source, key, made, undefined);
    return made;
  }

  /** Holes are closed, as `forEach` skips them. */
  #convertList(items: unknown[], type: unknown, listType: unknown): unknown {
    const declaration = isDiscriminated(type) ? type : undefined;
    if (declaration && this.#variant.settings.direction !== TO_INSTANCE)
      return this.#leave(items, type, listType, false);
    const list = listType && listType !== Array ? makeList(listType as Class) : [];
    const isSet = list instanceof Set;
    let copy: Copy | undefined;
    items.forEach((item) => {
      const itemType = declaration ? discriminateItem(declaration, item as Fields, list) : type;
      // The usual item, an object of the list's one class, goes straight to that class's code.
      const isObject = !declaration && typeof item === 'object' && item !== null && !Array.isArray(item);
      const made = isObject ? (copy ??= this.#copyOf(type))?.(item, this) : undefined;
      const value = made ?? this.convert(item, itemType, undefined, item instanceof Map);
      if (isSet) list.add(value);
      else list.push(value);
    });
    return list;
  }

  #copyOf(type: unknown): Copy | undefined {
    if (typeof type !== 'function' || isScalarType(type)) return undefined;
    return this.#variant.classes.get(type as Class, this.#call);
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
  return type === String || type === Number || type === Boolean || type === Date || type === NodeBuffer;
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
