import { hasSetter, planConstruction, type Construction } from '../model/classes/construction';
import { noteSetters } from '../model/comparison/contents';
import type { ClassShape, Field } from '../model/shapes';
import { planClearing } from './accessors';
import type { Property } from './position';
import { mayBeDropped } from './probes';
import type { Clearing, DefaultSource, StartPlan } from './types';

/** How the result of a class starts, and what that means for each of its fields. */
export interface Start {
  readonly plan: StartPlan;
  /** All that the constructor makes, declared as fields or not. */
  readonly properties: readonly string[];
  hasInitialValue(field: Field): boolean;
  propertyOf(field: Field, isPartial: boolean): Property;
}

export function planStart(shape: ClassShape, isPartial: boolean): Start {
  const construction = planConstruction(shape);
  const { sample, computed } = construction;
  const { omitted = [] } = shape.settings;
  if (construction.accessors.size > 0) noteSetters(shape.target);
  const properties = Object.keys(sample);
  const others = properties.filter(
    (key) => !omitted.includes(key) && !shape.fields.some(({ name, role }) => name === key && role !== 'companion'),
  );
  const copies = others.flatMap((name) => {
    const source = initialOf(name, construction);
    return source ? [{ name, source }] : [];
  });
  return {
    plan: computed
      ? { type: 'blank', needsSpareInstance: computed.size > 0, copies }
      : {
          type: 'constructed',
          removedIfUnset: others.filter((key) => sample[key] === undefined),
          omitted: planOmitted(shape, sample, isPartial),
        },
    properties,
    hasInitialValue: ({ name }) => initialOf(name, construction) !== undefined,
    propertyOf: (field, isFieldPartial) => planProperty(shape, field, isFieldPartial, construction),
  };
}

function planProperty(shape: ClassShape, field: Field, isPartial: boolean, construction: Construction): Property {
  const { name, role } = field;
  if (role === 'companion') return { name, initial: undefined, storedBy: 'aside', clearing: undefined };
  const initial = initialOf(name, construction);
  if (construction.computed) return { name, initial, storedBy: 'assignment', clearing: undefined };
  if (!construction.accessors.has(name)) {
    const by = Object.hasOwn(construction.sample, name) ? 'delete' : 'deleteIfSet';
    return { name, initial, storedBy: 'assignment', clearing: { by } };
  }
  const mayGo = isPartial || mayBeDropped(field.shape);
  const clearing = mayGo ? planClearing(shape, construction.sample, name, isPartial) : undefined;
  return { name, initial, storedBy: 'setter', clearing };
}

/** An accessor that the class omits keeps its initial value, unless the result is to hold only what was sent. */
function planOmitted(shape: ClassShape, sample: Construction['sample'], isPartial: boolean): Map<string, Clearing> {
  const clearingOf = (name: string): Clearing | undefined =>
    isPartial && hasSetter(shape.target, sample, name) ? planClearing(shape, sample, name, true) : { by: 'delete' };
  return new Map(
    (shape.settings.omitted ?? []).flatMap((name) => {
      const clearing = clearingOf(name);
      return clearing ? [[name, clearing] as const] : [];
    }),
  );
}

function initialOf(name: string, { sample, computed }: Construction): DefaultSource | undefined {
  if (computed === undefined) return { from: 'result', name };
  if (computed.has(name)) return { from: 'spareInstance', name };
  return Object.hasOwn(sample, name) && sample[name] !== undefined
    ? { from: 'constant', value: sample[name] }
    : undefined;
}
