import type { ValuePlan } from '../../plan/types';
import { afterAsyncFilters, filterValue } from '../runtime/queued-filters';
import { arrive } from './arrive';
import type { Frame } from './frame';
import { contextOf, isOfKinds } from './tests';

/** Runs a value's before-filters, and then goes on with its walk. */
export function filterAndArrive(frame: Frame, plan: ValuePlan, index: number, given: unknown, isNeeded: boolean): void {
  let value = given;
  if (plan.filters.some(({ isAsync }) => isAsync)) {
    const filters = frame.isDefault ? plan.filtersOfDefaults : plan.filters;
    const resume = (filtered: unknown): void => arrive(frame, plan, index, filtered, isNeeded);
    return afterAsyncFilters(frame.run, { filters, place: frame.place, index, value, resume });
  }
  for (let at = 0; at < plan.filters.length && !frame.isDefault; at++) {
    const bound = plan.filters[at];
    if (isOfKinds(bound.use.definition.accepts, value))
      value = filterValue(bound, value, bound.needsContext ? contextOf(frame, index) : undefined);
  }
  arrive(frame, plan, index, value, isNeeded);
}
