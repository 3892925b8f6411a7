import { isEmpty } from '../../model/values/kinds';
import { pathOf, PlacedContext } from '../../model/shapes/place';
import { breaks, type Arrival } from '../demands';
import type { Call } from '../../model/definitions/call';
import { Gate, stepsWithin, type GatePlan, type Step } from './steps';

export function arrivalOf(value: unknown, sent: unknown): Arrival {
  if (value === undefined) return sent === '' ? 'blank' : 'absent';
  return value === null ? 'null' : isEmpty(value) ? 'empty' : 'filled';
}

/** Whether one of a field's rules could take it out of the result, or refuse it whatever it holds. */
export function mayDrop({ rules }: GatePlan, field: Gate['field']): boolean {
  return rules.some(({ rule }) => rule.demand === 'excluded' || (rule.demand === 'prohibited' && field.wasSent));
}

/** Drops the excluded fields. All conditions are read first, so their order does not matter. */
export function excludeFields(tree: Step, call: Call): void {
  const isExcluded = (gate: Gate): boolean =>
    !gate.isDecided && gate.plan.rules.some((one) => one.rule.demand === 'excluded' && holds(gate, one.rule, call));
  for (const gate of stepsWithin(tree, Gate).filter(isExcluded)) drop(gate);
}

/** Applies the first of a field's other late presence rules that it breaks. */
export function decideGate(gate: Gate, call: Call): void {
  const { plan, field, place, key } = gate;
  gate.isDecided = true;
  for (const { rule, failure } of plan.rules) {
    const isProhibition = rule.demand === 'prohibited';
    // Dropping an item would leave a hole, and dropping a field would lose its default. There empty is refused too.
    const isBroken =
      breaks(rule.demand, field.arrival, plan) || (isProhibition && (field.hasDefault || Array.isArray(place.value)));
    if (!(isProhibition ? field.wasSent : isBroken) || !holds(gate, rule, call)) continue;
    // A prohibited field may be sent empty, but then it must not wipe anything either.
    if (!isBroken) return drop(gate);
    gate.entries = [failure.toError(pathOf(place, key), field.value, false, call, place)];
    return;
  }
}

function holds({ place, key, field }: Gate, { applies }: GatePlan['rules'][number]['rule'], call: Call): boolean {
  if (applies === undefined) return true;
  const stored =
    field.arrival === 'filled' && Object.hasOwn(place.value, field.name) ? place.value[field.name] : undefined;
  return applies(stored ?? field.value, new PlacedContext(place, key, call));
}

function drop(gate: Gate): void {
  const { place, key, field } = gate;
  gate.isDecided = true;
  gate.entries = [];
  place.aside?.delete(key);
  delete place.value[field.name];
}
