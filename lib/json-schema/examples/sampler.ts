import { isEqual } from '../../model/comparison/equality';
import { readSpelling } from '../../model/conversion';
import type { JsonSchema } from '../../model/definitions';
import { findField } from '../../model/resolve/references';
import { classesIn, reachableFrom, type ClassShape, type Field, type Shape, type Structure } from '../../model/shapes';
import { fallbackOf } from '../defaults';
import { toJson } from '../keywords';
import { always } from '../presence';
import { candidatesFor } from './candidates';
import { asRead, comparedValues, isProhibited, passes, suits, type Siblings } from './judge';

/** A field may depend on a later one, which may in turn have changed. */
const ROUNDS = 3;
const MAX_ITEMS = 100;

/** Finds input that passes a shape's rules, by trying likely values on them. */
export class Sampler {
  readonly #schemaOf: (shape: Shape) => JsonSchema;
  readonly #objects = new Map<ClassShape, Record<string, unknown> | undefined>();

  constructor(schemaOf: (shape: Shape) => JsonSchema) {
    this.#schemaOf = schemaOf;
  }

  /** `undefined` if none is found. With `nth`, another one than the first, if there is one. */
  value(shape: Shape, nth = 0): unknown {
    const { structure, settings } = shape;
    const described = toJson(settings.description?.example);
    if (described !== undefined && nth === 0) return described;
    switch (structure?.type) {
      case 'class':
        return this.object(structure.shape, nth);
      case 'union': {
        const [[spelling, branch]] = structure.branches;
        const tag = findField(branch.fields, structure.tag);
        const fields = this.object(branch, nth);
        return fields && { ...fields, [tag?.key ?? structure.tag]: readSpelling(spelling, tag?.shape.kind)[0] };
      }
      case 'list':
        return this.#list(shape, structure);
      case 'dictionary':
        return toJson({ key: this.value(structure.items) });
      case 'anyOf':
        return structure.branches.map((branch) => this.value(branch, nth)).find((one) => one !== undefined);
      default:
        if (shape.kind === 'array') return ['string'];
        return shape.kind === 'object' ? { key: 'value' } : this.#scalar(shape, nth);
    }
  }

  /** The fields of a class by their keys, chosen to suit each other. It is `undefined` within itself. */
  object(holder: ClassShape, nth = 0): Record<string, unknown> | undefined {
    if (this.#objects.has(holder) && (nth === 0 || !this.#objects.get(holder))) return this.#objects.get(holder);
    const first = this.#objects.get(holder);
    this.#objects.set(holder, undefined);
    const sample = this.#fields(holder, nth);
    this.#objects.set(holder, first ?? sample);
    return sample;
  }

  #fields(holder: ClassShape, nth: number): Record<string, unknown> {
    const fields = holder.fields.filter(({ role, shape }) => {
      // Among classes that refer to each other, following every reference would make a huge example.
      const isDetour = leadsTo(holder, shape) && !always(shape, 'required', 'present');
      return role === 'declared' && shape.kind !== 'file' && !isDetour;
    });
    const [sent, read] = [new Map<string, unknown>(), new Map<string, unknown>()];
    const put = ({ key, shape }: Field, value: unknown): void => {
      sent.set(key, value);
      read.set(key, value === undefined ? value : asRead(shape, value));
      for (const twin of confirmationsOf(key, shape, holder))
        [sent, read].forEach((map) => map.set(twin, map.get(key)));
    };
    const confirmations = fields.flatMap(({ key, shape }) => confirmationsOf(key, shape, holder));
    const free = fields.filter(({ key }) => !confirmations.includes(key));
    for (const field of free) {
      const fallback =
        nth === 0 && field.shape.settings.description?.example === undefined ? fallbackOf(holder, field) : undefined;
      const initial = fallback?.isFixed && !field.shape.structure ? toJson(fallback.value) : undefined;
      put(field, initial !== undefined && passes(field.shape, initial) ? initial : this.value(field.shape, nth));
    }
    for (let round = 0; round < ROUNDS; round++)
      for (const field of free) put(field, this.#suited(field.shape, sent.get(field.key), read));
    return Object.fromEntries([...sent].filter(([, value]) => value !== undefined));
  }

  /** The value, or another where its siblings rule it out. */
  #suited(shape: Shape, value: unknown, siblings: Siblings): unknown {
    if (value === undefined || isProhibited(shape, siblings)) return undefined;
    const isNeeded = always(shape, 'required', 'present');
    if (shape.structure || shape.settings.description?.example !== undefined)
      return isNeeded || suits(shape, asRead(shape, value), siblings) ? value : undefined;
    if (passes(shape, value, siblings)) return value;
    const compared = comparedValues(shape, siblings).flatMap((one) =>
      typeof one === 'number' ? [one, one + 1, one - 1] : [toJson(one)],
    );
    const others = [...compared, ...candidatesFor(shape, this.#schemaOf(shape))];
    const suited = others.find((one) => one !== undefined && passes(shape, one, siblings));
    return suited ?? (isNeeded ? value : undefined);
  }

  #scalar(shape: Shape, nth: number): unknown {
    const found: unknown[] = [];
    for (const one of shape.kind === 'file' ? [] : candidatesFor(shape, this.#schemaOf(shape))) {
      if (one === undefined || found.some((other) => isEqual(one, other)) || !passes(shape, one)) continue;
      if (found.push(one) > nth) break;
    }
    return found.at(-1);
  }

  #list(shape: Shape, { positions, items }: Extract<Structure, { type: 'list' }>): unknown[] | undefined {
    const { minItems = 0, maxItems = MAX_ITEMS } = this.#schemaOf(shape) as { minItems?: number; maxItems?: number };
    const length = Math.min(
      Math.max(1, minItems, ...[...positions.keys()].map((index) => index + 1)),
      maxItems,
      MAX_ITEMS,
    );
    const list = Array.from({ length }, (_, index) => {
      const item = positions.get(index) ?? items;
      return item ? this.value(item, positions.has(index) ? 0 : index) : 'string';
    });
    return list.includes(undefined) ? undefined : list;
  }
}

/** Whether a class holds itself, at any depth. */
export function isRecursive(holder: ClassShape): boolean {
  return holder.fields.some(({ shape }) => leadsTo(holder, shape));
}

function leadsTo(holder: ClassShape, shape: Shape): boolean {
  return reachableFrom(shape).some(({ structure }) => classesIn(structure).includes(holder));
}

/** The keys under which a field's value must be repeated. */
function confirmationsOf(key: string, { rules }: Shape, { fields }: ClassShape): string[] {
  const names = rules.flatMap(({ use }) => use.definition.companions?.(key, ...use.args) ?? []);
  return fields.filter((field) => names.includes(field.key) || names.includes(field.name)).map((field) => field.key);
}
