import { features } from '../model/features';
import { walkComplaint } from '../model/resolve/complaint';
import type { BoundPresence, Complaint, Shape } from '../model/shapes';
import { ARRIVALS, breaks, type Arrival } from './arrival';
import type { Position } from './position';
import { isEarly, planProbe } from './probes';
import { faultOf, hasRules } from './rules';
import type { DemandPlan, PresencePlan, Probe, ValuePlan } from './types';

/** Sorts a value's presence rules by when they can be decided. `wrongKind` lends its code and status to null. */
export function planPresence(shape: Shape, position: Position, partial: boolean, wrongKind: Complaint): PresencePlan {
  const rules = position.role === 'companion' ? [] : shape.presence;
  if (position.role === 'branch' && rules.length > 0) features.choices.checkBranchPresence(shape);
  // `Nullable` makes null do for a plain `Required`. With a condition, it says what may be sent when that is false.
  const isBroken = ({ demand, use }: BoundPresence, arrival: Arrival): boolean =>
    use.definition.facts?.forbidsKey
      ? arrival !== 'absent'
      : breaks(demand, arrival, { nullable: shape.nullable && !use.definition.condition, partial });
  const conditionOf = ({ applies }: BoundPresence): Probe | undefined =>
    applies && planProbe(applies, false, position.siblings);

  const always = rules.filter(({ applies, demand }) => !applies && demand !== 'prohibited');
  const faultsOfAlways = always.map(({ complaint }) => faultOf(complaint, 'only'));
  const faults = ARRIVALS.map((arrival) => [
    arrival,
    faultsOfAlways[always.findIndex((rule) => isBroken(rule, arrival))],
  ]);
  const demands = rules
    .filter((rule) => !always.includes(rule) && rule.demand !== 'excluded')
    .map((rule): DemandPlan => ({
      isProhibition: rule.demand === 'prohibited',
      forbidsKey: rule.use.definition.facts?.forbidsKey ?? false,
      brokenBy: ARRIVALS.filter((arrival) => isBroken(rule, arrival)),
      condition: conditionOf(rule),
      fault: faultOf(rule.complaint, 'only'),
    }))
    .filter(({ brokenBy }) => brokenBy.length > 0);
  const excluding = rules.filter(({ demand }) => demand === 'excluded');

  const { label } = shape.settings;
  const { code, status } = wrongKind.options;
  return {
    faults: Object.fromEntries(faults),
    demands,
    demandsAreLate: demands.some(({ isProhibition, condition }) => isProhibition || (condition && !isEarly(condition))),
    ...(excluding.length > 0
      ? features.exclusions.planExclusions(excluding.map(conditionOf), shape, position)
      : { exclusions: [], excludedIn: undefined }),
    required: faultOf(walkComplaint('required', { label }), 'only'),
    notNull: shape.nullable
      ? undefined
      : faultOf(walkComplaint('notNull', { label, options: { code, status } }), 'only'),
  };
}

/** Whether a pass asks something of the value when it is absent, and so must be told if it was dropped. */
export function judgesAbsenceLate({ presence, rulesAreLate, absentRules }: ValuePlan): boolean {
  const isDemanded = presence.demands.some(({ brokenBy }) => brokenBy.includes('absent'));
  return (presence.demandsAreLate && isDemanded) || (rulesAreLate && hasRules(absentRules));
}

/**
 * The arrivals that a pass must be told of, as the result does not show them. A value that failed is always noted.
 * It is `undefined` if no pass asks how the value arrived.
 */
export function notedArrivals({ presence, isPartial, rulesAreLate, absentRules }: ValuePlan): Arrival[] | undefined {
  if (presence.demandsAreLate) {
    return presence.demands.some(({ isProhibition }) => isProhibition)
      ? ['blank', 'empty', 'null']
      : ['blank', 'empty'];
  }
  if (isPartial && rulesAreLate && hasRules(absentRules)) return ['blank'];
  return presence.excludedIn === 'onDemand' ? ['empty'] : undefined;
}
