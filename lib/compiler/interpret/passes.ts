import { standingOf } from '../../plan/position';
import { notedArrivals } from '../../plan/presence';
import type { Pass, ValuePlan } from '../../plan/types';
import { valueAsArrived } from '../runtime/note';
import { OnDemand } from '../runtime/on-demand';
import { isExcluded } from './arrive';
import { choose } from './choice';
import type { Frame } from './frame';
import { checkLate } from './late-checks';
import { replace } from './store';
import { comeTo, drop, isPresent, visitWithin, type VisitClass, type Visited } from './visited';

/** All that one pass does with a value of the result, and with those within it. */
export function visitValue(frame: Frame, plan: ValuePlan, index: number, pass: Pass): void {
  const visited = comeTo(frame, plan, index);
  if (pass === 'checks') checkLate(visited);
  else if (pass === 'choices') makeChoices(visited);
  else if (plan.presence.excludedIn === pass && isToBeDropped(visited)) drop(visited);
  else enter(pass, visited);
}

/** Makes the choices of `AnyOf` that had to wait. Until then the result holds their values as they came. */
function makeChoices(visited: Visited): void {
  const { frame, plan, index, note, value } = visited;
  if (plan.contents?.type !== 'choice') visitWithin('choices', visited);
  else if (isPresent(visited) && !note?.isClosed) {
    const isDefault = note?.isDefault === true;
    const chosen = choose(frame, plan, plan.contents, index, value, isDefault);
    replace(frame, plan, index, chosen);
    if (chosen === undefined) {
      const closed = frame.place.noteAt(index);
      closed.isClosed = true;
      if (notedArrivals(plan)) closed.arrived ??= { arrival: 'filled', value, wasSent: !isDefault, hasDefault: false };
    }
  }
  if (frame.run.stopped && standingOf(plan) !== 'firm') frame.run.goOn(frame.place, index);
}

function isToBeDropped({ frame, plan, index, note, value }: Visited): boolean {
  return isExcluded(frame, plan, index, valueAsArrived(value, note));
}

/** Takes a round of exclusions into a value. */
function enter(pass: Pass, visited: Visited): void {
  if (visited.plan.contents !== undefined) visitWithin(pass, visited, pass === 'onDemand' ? decideOnDemand : undefined);
}

/** With several undecided fields, a condition's reading of one must decide that one first. */
const decideOnDemand: VisitClass = (instance, fields) => {
  if (fields.length === 1) return visitValue(instance, fields[0].value, fields[0].index, 'onDemand');
  const undecided = fields.map(({ value: plan, index }) => ({
    name: plan.storedBy === 'aside' ? undefined : plan.name,
    isExcluded: () => plan.presence.excludedIn === 'onDemand' && isToBeDropped(comeTo(instance, plan, index)),
    drop: () => drop(comeTo(instance, plan, index)),
    enter: () => enter('onDemand', comeTo(instance, plan, index)),
  }));
  (instance.run.onDemand ??= new OnDemand()).decide(instance.holder, undecided);
};
