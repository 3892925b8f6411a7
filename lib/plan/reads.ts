import type { RoutedReference } from '../model/resolve/reading';
import { reachableFrom, type Shape } from '../model/shapes';
import { standingOf, type Siblings } from './position';
import { mayBeDropped } from './probes';
import type { ClassPlan, FieldPlan, Read, ValuePlan } from './types';

/** How a test gets at another field. */
export function planRead(reference: RoutedReference, siblings: Siblings | undefined): Read {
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

/** Finds the companions that more than the walk reads. */
export function markCompanions({ fields }: ClassPlan, values: readonly ValuePlan[]): void {
  for (const companion of fields) {
    const { repeats, shape } = companion.field;
    if (repeats === undefined) continue;
    const isNamed = values.some((value) => value.shape.references.some(({ through }) => through.includes(shape)));
    companion.isReadLater = isNamed || fields.some(({ field, value }) => field === repeats && value.work.size > 0);
  }
}
