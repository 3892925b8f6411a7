import { planConstruction } from '../model/classes/construction';
import { fieldName } from '../model/declarations/metadata';
import { refuse } from '../model/errors/definition-error';
import type { ClassShape } from '../model/shapes';
import { isPlainObject } from '../model/values/kinds';
import type { Clearing } from './types';

type Instance = Record<string, unknown>;

/**
 * How to take away the value that an accessor starts with, found by trying it on a spare instance. It is `undefined` if
 * there is no such value, or no way. Under `partial` there must be one, or a PATCH would reset what was not sent.
 */
export function planClearing(
  shape: ClassShape,
  sample: Instance,
  name: string,
  isPartial: boolean,
): Clearing | undefined {
  if (!succeeds(() => sample[name] !== undefined)) return undefined;
  const spare = (): Instance => planConstruction(shape).sample;
  // An ORM's model lists the keys of its store, and would save one that is merely set to undefined.
  const store = Object.keys(sample).find(
    (key) => hasKey(sample[key], name) && isEmptiedThrough(key, name, spare(), sample),
  );
  if (store !== undefined) return { by: 'store', store };
  if (takesUndefined(spare(), name)) return { by: 'setter' };
  if (!isPartial) return undefined;
  return refuse(
    fieldName(shape.target, name),
    'under "partial" an absent field must stay absent, but this accessor starts with a value that setting it to ' +
      'undefined does not take away; let its setter take undefined, or validate a class with plain properties',
  );
}

function hasKey(store: unknown, name: string): store is Instance {
  return isPlainObject(store) && Object.hasOwn(store, name);
}

/** A store that instances share is no one's to change. */
function isEmptiedThrough(key: string, name: string, spare: Instance, sample: Instance): boolean {
  const store = spare[key];
  return (
    store !== sample[key] && hasKey(store, name) && succeeds(() => delete store[name] && spare[name] === undefined)
  );
}

function takesUndefined(spare: Instance, name: string): boolean {
  return succeeds(() => {
    spare[name] = undefined;
    return spare[name] === undefined;
  });
}

/** Getters and setters are the class's own code, and may throw at a value that they do not expect. */
function succeeds(attempt: () => boolean): boolean {
  try {
    return attempt();
  } catch {
    return false;
  }
}
