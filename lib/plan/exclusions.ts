import { refuse } from '../model/errors/definition-error';
import type { Shape } from '../model/shapes';
import type { Position } from './position';
import { isEarly } from './probes';
import type { PresencePlan, Probe, ValuePlan } from './types';

const ALWAYS: Probe = { call: () => true, takes: 'nothing', reads: [] };

/** Plans a value's exclusions from their conditions. One that always applies has none. */
export function planExclusions(
  conditions: (Probe | undefined)[],
  { where }: Shape,
  { role }: Position,
): Pick<PresencePlan, 'exclusions' | 'excludedIn'> {
  if (role === 'item')
    refuse(where, 'an item cannot be excluded from its list; exclude the list, or filter it with Transform');
  const exclusions = conditions.every((condition) => condition !== undefined) ? conditions : [ALWAYS];
  // The schedule moves a late one to a round, if it finds an order.
  return { exclusions, excludedIn: exclusions.every(isEarly) ? 'walk' : 'onDemand' };
}

/**
 * An exclusion goes into the first round by which every field that it names is decided. What a function reads is not
 * known, and a cycle has no order, so those and all that name them are left to be decided on demand.
 */
export function orderExclusions(values: readonly ValuePlan[]): void {
  let open = values.filter(({ presence }) => presence.excludedIn === 'onDemand');
  for (let round = 0; open.length > 0; round++) {
    const undecided = new Set(open.map(({ name }) => name));
    const isReady = ({ takes, reads }: Probe): boolean =>
      takes === 'fields' &&
      reads.every(({ reference }) => reference.route.steps.every((step) => step === '*' || !undecided.has(step.name)));
    const ready = open.filter(({ presence }) => presence.exclusions.every(isReady));
    if (ready.length === 0) return;
    for (const { presence } of ready) presence.excludedIn = round;
    open = open.filter((value) => !ready.includes(value));
  }
}
