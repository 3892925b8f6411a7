import type { RuleContext } from '../definitions/context';
import type { ClassShape, Field } from '.';

export type Key = string | number;

/** A declared field, or a key within a free-form value. */
export type FieldName = Pick<Field, 'name'> & Partial<Pick<Field, 'role'>>;

/**
 * An instance, list or dictionary of the result, linked to those around it. A value is addressed by its place and its
 * index there: that of its field, its item or its dictionary key. The payload and each branch of `AnyOf` stand alone
 * in a place that adds nothing to the path.
 */
export interface Place {
  readonly outer: Place | undefined;
  /** The index of this container in `outer`. */
  readonly index: number;
  readonly value: Record<Key, unknown>;
  /** Set when the container is an instance. */
  readonly shape: ClassShape | undefined;
  /** A value's key in the input; `undefined` if it stands alone. */
  keyAt(index: number): Key | undefined;
  /** A value's key in the result. */
  nameAt(index: number): Key;
  /** A field of this instance as references see it. That includes what was sent and stays off the result. */
  readField(field: FieldName): unknown;
}

/** A context that also knows its place, which references start from. */
export class PlacedContext implements RuleContext {
  declare field: RuleContext['field'];
  declare path: RuleContext['path'];
  declare parent: RuleContext['parent'];
  declare root: RuleContext['root'];
  declare context: RuleContext['context'];
  declare request?: RuleContext['request'];
  declare database?: RuleContext['database'];
  readonly #place: Place;
  readonly #index: number;

  constructor(place: Place, index: number, call: Pick<RuleContext, 'context' | 'request' | 'database'>) {
    const path = pathOf(place, index);
    let field = path.length === 0 ? '' : `${path[0]}`;
    // Unlike `join`, this copies no text, and a dictionary's key can be very long.
    for (let level = 1; level < path.length; level++) field += '.' + path[level];
    this.field = field;
    this.path = path;
    for (let around: Place | undefined = place; around; around = around.outer) {
      if (around.shape === undefined) continue;
      this.parent ??= around.value;
      this.root = around.value;
    }
    this.context = call.context;
    this.request = call.request;
    this.database = call.database;
    this.#place = place;
    this.#index = index;
  }

  /** The address of the value that a context was made for. */
  static addressOf(context: RuleContext): [place: Place, index: number] {
    return [(context as PlacedContext).#place, (context as PlacedContext).#index];
  }
}

/** The keys of the input that lead to a value. */
export function pathOf(place: Place, index: number): Key[] {
  const own = place.keyAt(index);
  const path = own === undefined ? [] : [own];
  for (let inner = place; inner.outer; inner = inner.outer) {
    const key = inner.outer.keyAt(inner.index);
    if (key !== undefined) path.push(key);
  }
  return path.length > 1 ? path.reverse() : path;
}

/** The field that is a value, or that holds it in lists and dictionaries. */
export function fieldAround(place: Place, index: number): Field | undefined {
  for (let around: Place | undefined = place; around; index = around.index, around = around.outer) {
    if (around.shape) return around.shape.fields[index];
  }
  return undefined;
}

/** An own property or an accessor of a class, and never what `Object.prototype` has. */
export function childOf(container: unknown, name: Key): unknown {
  if (typeof container !== 'object' || container === null) return undefined;
  const isInherited = !Object.hasOwn(container, name) && name in Object.prototype;
  return isInherited ? undefined : (container as Record<Key, unknown>)[name];
}
