import { isThenable, KIND_TESTS } from '../../model/values/kinds';
import { pathOf, PlacedContext } from '../../model/shapes/place';
import { refusePromise } from '../../model/resolve/bind';
import type { BoundFilter } from '../../model/shapes';
import type { Call } from '../../model/definitions/call';
import { inParallel } from './parallel';
import { AfterFilters, stepsWithin, type Step } from './steps';

/** Runs filters on the value of a step, and waits for those that are async. */
export async function filterInTurn(
  filters: readonly BoundFilter[],
  start: unknown,
  step: Step,
  call: Call,
): Promise<{ value: unknown }> {
  let value = start;
  for (const filter of filters) {
    const filtered = applyFilter(filter, value, step, call);
    value = filter.isAsync && filtered !== value ? await filtered : filtered;
  }
  return { value };
}

/** Runs just the filters that answer at once. */
export function filterAtOnce(filters: readonly BoundFilter[], start: unknown, step: Step, call: Call): unknown {
  return filters.reduce((value, filter) => (filter.isAsync ? value : applyFilter(filter, value, step, call)), start);
}

/** Runs the after-filters within a tree, none of which is async. */
export function runAfterFiltersSync(tree: Step, call: Call): void {
  for (const step of innermostFirst(tree).flat()) {
    const container = step.place.value;
    store(
      step,
      step.filters.reduce((value, filter) => applyFilter(filter, value, step, call), container[step.name]),
    );
  }
}

export async function runAfterFilters(tree: Step, call: Call): Promise<void> {
  for (const level of innermostFirst(tree)) {
    // One value can have two steps: its branch's, in an `AnyOf`, and its own.
    const running = new Map<object, Map<unknown, Promise<void>>>();
    const jobs = level.map((step) => () => {
      const ofContainer = running.get(step.place) ?? new Map<unknown, Promise<void>>();
      const job = Promise.resolve(ofContainer.get(step.name)).then(async () => {
        store(step, (await filterInTurn(step.filters, step.place.value[step.name], step, call)).value);
      });
      running.set(step.place, ofContainer.set(step.name, job));
      return job;
    });
    const hasEffects = level.some(({ filters }) => filters.some(({ use }) => use.definition.hasEffects));
    await inParallel(jobs, hasEffects ? 1 : call.limits.maxConcurrency);
  }
}

/** The steps by depth, so that a container's filter sees its contents filtered. */
function innermostFirst(tree: Step): AfterFilters[][] {
  const levels: AfterFilters[][] = [];
  for (const step of stepsWithin(tree, AfterFilters)) (levels[pathOf(step.place, step.key).length] ??= []).push(step);
  return levels.filter(Boolean).reverse();
}

function applyFilter(
  { use, filter, needsContext, isAsync, where }: BoundFilter,
  value: unknown,
  step: Step,
  call: Call,
): unknown {
  const isAccepted =
    use.definition.accepts?.some((kind) => KIND_TESTS[kind](value)) ?? (value !== undefined && value !== null);
  if (!isAccepted) return value;
  const filtered = filter(value, needsContext ? new PlacedContext(step.place, step.key, call) : undefined);
  return !isAsync && filtered !== value && isThenable(filtered) ? refusePromise(filtered, where) : filtered;
}

function store({ place, name }: AfterFilters, value: unknown): void {
  if (value === undefined && !Array.isArray(place.value)) delete place.value[name];
  else place.value[name] = value;
}
