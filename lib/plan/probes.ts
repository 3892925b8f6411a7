import { fieldTestOf } from '../model/definitions/field-test';
import type { RoutedReference } from '../model/resolve/reading';
import { reachableFrom, type Shape } from '../model/shapes';
import { standingOf, type Siblings } from './position';
import type { FieldPlan, Probe, Read } from './types';

/** How a test or a condition is called. One that is a field test is given the fields' values, and no context. */
export function planProbe(call: Probe['call'], needsOnlyValue: boolean, siblings: Siblings | undefined): Probe {
  if (needsOnlyValue) return { call, takes: 'nothing', reads: [] };
  const fieldTest = fieldTestOf(call);
  if (fieldTest === undefined) return { call, takes: 'context', reads: [] };
  const reads = fieldTest.fields.map((reference) => planRead(reference as RoutedReference, siblings));
  return { call: fieldTest.test, takes: 'fields', reads };
}

/** Whether the walk can call it as soon as it reaches the value. */
export function isEarly({ takes, reads }: Probe): boolean {
  return takes !== 'context' && reads.every(({ isFinal }) => isFinal);
}

function planRead(reference: RoutedReference, siblings: Siblings | undefined): Read {
  const sibling = siblings && siblingOf(reference, siblings);
  const walked = siblings?.walked.find(({ index }) => index === sibling);
  const isFinal = walked !== undefined && isFinalOnceWalked(walked);
  if (isFinal) walked.isReadInWalk = true;
  return { reference, sibling, isFinal };
}

/** In a schema, `lines.*.kind` names a sibling of `lines.*.qty` too. */
function siblingOf({ route, gathers }: RoutedReference, { fields, trail, hasDefault }: Siblings): number | undefined {
  const last = route.steps[route.steps.length - 1];
  if (gathers || last === '*' || route.start === 'root') return undefined;
  const exact = fields.findIndex((field) => field === last);
  const index = exact === -1 ? fields.findIndex(({ name }) => name === last.name) : exact;
  if (index === -1) return undefined;
  if (route.start === 'holder') return index;

  const way = route.steps.slice(0, -1).map((step) => (step === '*' ? undefined : step.name));
  const leadsHere = trail?.steps.length === way.length && trail.steps.every((step, at) => step === way[at]);
  // The defaults of an implied object that is absent are not on the result, so no reference sees them.
  return leadsHere && !(trail.isImplied && hasDefault(fields[index])) ? index : undefined;
}

function isFinalOnceWalked({ field, value }: FieldPlan): boolean {
  if (value.storedBy === 'setter' || standingOf(value) === 'droppable') return false;
  const [own, ...within] = reachableFrom((field.repeats ?? field).shape);
  return !mayWait(own) && !within.some((shape) => mayWait(shape) || mayBeDropped(shape));
}

function mayWait({ kind, filters, structure }: Shape): boolean {
  return kind === 'file' || structure?.type === 'anyOf' || filters.before.some(({ isAsync }) => isAsync);
}

export function mayBeDropped({ presence }: Shape): boolean {
  return presence.some(({ demand }) => demand === 'excluded' || demand === 'prohibited');
}
