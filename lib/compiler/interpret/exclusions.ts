import type { Pass, ValuePlan } from '../../plan/types';
import { valueAsArrived } from '../runtime/note';
import { OnDemand } from '../runtime/on-demand';
import type { Frame } from './frame';
import { visitValue } from './passes';
import { callProbe } from './tests';
import { comeTo, drop, visitWithin, type VisitClass, type Visited } from './visited';

export function isExcluded(frame: Frame, { presence }: ValuePlan, index: number, value: unknown): boolean {
  return presence.exclusions.some((probe) => callProbe(frame, index, probe, value));
}

/** A round of exclusions drops a value, or goes into it. */
export function visitExclusions(pass: Pass, visited: Visited): void {
  if (visited.plan.presence.excludedIn === pass && isToBeDropped(visited)) drop(visited);
  else enter(pass, visited);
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
