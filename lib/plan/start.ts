import { planConstruction, type Construction } from '../model/classes/construction';
import { fieldName } from '../model/declarations/metadata';
import { refuse } from '../model/errors/definition-error';
import type { ClassShape, Field } from '../model/shapes';
import type { Property } from './position';
import { mayBeDropped } from './probes';
import type { DefaultSource, StartPlan } from './types';

/** How the result of a class starts, and what that means for each of its fields. */
export interface Start {
  readonly plan: StartPlan;
  /** All that the constructor makes, declared as fields or not. */
  readonly properties: readonly string[];
  hasInitialValue(field: Field): boolean;
  propertyOf(field: Field, isPartial: boolean): Property;
}

export function planStart(shape: ClassShape): Start {
  const construction = planConstruction(shape);
  const { sample, computed } = construction;
  const { omitted = [] } = shape.settings;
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
      : { type: 'constructed', removedIfUnset: others.filter((key) => sample[key] === undefined), removed: omitted },
    properties,
    hasInitialValue: ({ name }) => initialOf(name, construction) !== undefined,
    propertyOf: (field, isPartial) => planProperty(shape, field, isPartial, construction),
  };
}

function planProperty(shape: ClassShape, field: Field, isPartial: boolean, construction: Construction): Property {
  const { name, role } = field;
  if (role === 'companion') return { name, initial: undefined, storedBy: 'aside', clearedBy: undefined };
  const initial = initialOf(name, construction);
  if (construction.computed) return { name, initial, storedBy: 'assignment', clearedBy: undefined };
  if (!construction.accessors.has(name)) {
    const clearedBy = Object.hasOwn(construction.sample, name) ? 'delete' : 'deleteIfSet';
    return { name, initial, storedBy: 'assignment', clearedBy };
  }

  const mustGo = (isPartial || mayBeDropped(field.shape)) && hasValue(construction.sample, name);
  const canGo = mustGo && takesUndefined(planConstruction(shape).sample, name);
  if (mustGo && !canGo && isPartial) {
    refuse(
      fieldName(shape.target, name),
      'under "partial" an absent field must stay absent, but this accessor starts with a value that setting it to ' +
        'undefined does not take away; let its setter take undefined, or validate a class with plain properties',
    );
  }
  return { name, initial, storedBy: 'setter', clearedBy: canGo ? 'setter' : undefined };
}

function initialOf(name: string, { sample, computed }: Construction): DefaultSource | undefined {
  if (computed === undefined) return { from: 'result', name };
  if (computed.has(name)) return { from: 'spareInstance', name };
  return Object.hasOwn(sample, name) && sample[name] !== undefined
    ? { from: 'constant', value: sample[name] }
    : undefined;
}

/** A getter that throws before its setter has run has no value to take away. */
function hasValue(sample: Record<string, unknown>, name: string): boolean {
  try {
    return sample[name] !== undefined;
  } catch {
    return false;
  }
}

function takesUndefined(spare: Record<string, unknown>, name: string): boolean {
  try {
    spare[name] = undefined;
    return spare[name] === undefined;
  } catch {
    return false;
  }
}
