import type { Probe, ValuePlan } from './types';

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
