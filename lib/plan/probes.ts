import { fieldTestOf } from '../model/definitions/field-test';
import { features } from '../model/features';
import type { RoutedReference } from '../model/resolve/reading';
import type { Shape } from '../model/shapes';
import type { Siblings } from './position';
import type { Probe } from './types';

/** How a test or a condition is called. One that is a field test is given the fields' values, and no context. */
export function planProbe(call: Probe['call'], needsOnlyValue: boolean, siblings: Siblings | undefined): Probe {
  if (needsOnlyValue) return { call, takes: 'nothing', reads: [] };
  const fieldTest = fieldTestOf(call);
  if (fieldTest === undefined) return { call, takes: 'context', reads: [] };
  const reads = fieldTest.fields.map((reference) =>
    features.references.planRead(reference as RoutedReference, siblings),
  );
  return { call: fieldTest.test, takes: 'fields', reads };
}

/** Whether the walk can call it as soon as it reaches the value. */
export function isEarly({ takes, reads }: Probe): boolean {
  return takes !== 'context' && reads.every(({ isFinal }) => isFinal);
}

export function mayBeDropped({ presence }: Shape): boolean {
  return presence.some(({ demand }) => demand === 'excluded' || demand === 'prohibited');
}
