import { declarationsOf, isDtoClass } from '../classes/inheritance';
import type { DtoClass } from '../declarations';
import { onRedeclaration } from '../declarations/metadata';

/** The properties that hold what an instance with accessors is. */
interface Layout {
  readonly names: readonly string[];
  /** Whether its own keys count too. With declared fields they do not: they are backing stores and bookkeeping. */
  readonly withOwnKeys: boolean;
}

const tagsByClass = new WeakMap<object, Set<string>>();
const classesWithSetters = new WeakSet<object>();
const keptKeys = new WeakMap<object, readonly string[]>();
let layouts = new WeakMap<object, Layout | undefined>();
onRedeclaration(() => (layouts = new WeakMap()));

/** Notes that a union keeps this tag on instances of a class, which need not declare it. */
export function noteTag(target: DtoClass, tag: string): void {
  const tags = tagsByClass.get(target) ?? new Set<string>();
  if (tags.has(tag)) return;
  tagsByClass.set(target, tags.add(tag));
  layouts.delete(target.prototype);
}

/** Notes that some fields of a class are accessors. An instance may not show that, while their values are held back. */
export function noteSetters(target: DtoClass): void {
  if (classesWithSetters.has(target)) return;
  classesWithSetters.add(target);
  layouts.delete(target.prototype);
}

/** Notes the unknown keys that were copied to an instance with accessors, as they are no bookkeeping of its own. */
export function noteKeptKeys(instance: object, keys: readonly string[]): void {
  if (keys.length > 0) keptKeys.set(instance, keys);
}

/** What an object is compared by: its own properties, or the values of its fields if accessors hold some of them. */
export function contentsOf(record: Record<string, unknown>): Record<string, unknown> {
  const prototype: object | null = Object.getPrototypeOf(record);
  if (prototype === null || prototype === Object.prototype) return record;
  if (!layouts.has(prototype)) layouts.set(prototype, layoutOf(record, prototype.constructor));
  const layout = layouts.get(prototype);
  if (layout === undefined) return record;
  // An absent field has no key on a plain instance, and reads as `undefined` through an accessor.
  const names = [...layout.names, ...(keptKeys.get(record) ?? [])];
  const fields = names.map((name) => [name, record[name]]).filter(([, value]) => value !== undefined);
  return Object.fromEntries(layout.withOwnKeys ? [...Object.entries(record), ...fields] : fields);
}

function layoutOf(instance: object, target: unknown): Layout | undefined {
  const accessors = accessorsOf(instance);
  if (!isDtoClass(target)) return accessors.length > 0 ? { names: accessors, withOwnKeys: true } : undefined;
  const fields = [...declarationsOf(target).fields.keys()];
  if (!classesWithSetters.has(target) && !fields.some((name) => accessors.includes(name))) return undefined;
  return { names: [...fields, ...(tagsByClass.get(target) ?? [])], withOwnKeys: false };
}

/** The names with both a getter and a setter. A getter alone is computed from the others. */
function accessorsOf(instance: object): string[] {
  const found = new Map<string, PropertyDescriptor>();
  for (let link: object | null = instance; link !== null; link = Object.getPrototypeOf(link)) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(link)))
      if (!found.has(name) && name !== '__proto__') found.set(name, descriptor);
  }
  return [...found].filter(([, { get, set }]) => get && set).map(([name]) => name);
}
