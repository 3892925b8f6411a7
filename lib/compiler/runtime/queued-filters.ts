import type { RuleContext } from '../../model/definitions/context';
import { refusePromise } from '../../model/resolve/bind';
import type { BoundFilter } from '../../model/shapes';
import { pathOf, PlacedContext } from '../../model/shapes/place';
import { isThenable, KIND_TESTS } from '../../model/values/kinds';
import type { Container } from './container';
import type { NotingRun } from './noting-run';
import { inParallel } from './parallel';
import { suspend, type Filtering, type Suspension } from './queue';

/** Goes on with a value's walk once its filters, of which some are async, have run. */
export function afterAsyncFilters(run: NotingRun, suspension: Suspension): void {
  const { filters, value, resume } = suspension;
  if (filters.length === 0) return resume(value);
  if (!isInBranch(suspension.place)) return suspend(run, suspension);
  // In a branch the only async filter is the one that prepares a file, and the `AnyOf` has done that.
  resume(
    filters.reduce((given, filter) => (filter.isAsync ? given : applyFilter(run, filter, given, suspension)), value),
  );
}

/** Runs the async before-filters, and the parts of the walk that waited for them. Those may come upon more. */
export async function resumeWalk(run: NotingRun): Promise<void> {
  for (let { queue } = run; queue?.suspensions && !run.stopped; queue = run.queue) {
    const waiting = queue.suspensions;
    queue.suspensions = undefined;
    const calls = waiting.map((one) => async () => void (one.value = (await filterInTurn(run, one, one.value)).value));
    await inParallel(calls, run.call.limits.maxConcurrency);
    for (const { resume, value } of waiting) {
      if (!run.stopped) resume(value);
      run.goOn();
    }
  }
}

/** Runs the after-filters of a valid payload, none of which is async. */
export function runAfterFiltersSync(run: NotingRun, all: readonly Filtering[]): void {
  for (const level of innermostFirst(all)) {
    for (const one of level)
      store(
        one,
        one.filters.reduce((value, filter) => applyFilter(run, filter, value, one), load(one)),
      );
  }
}

export async function runAfterFilters(run: NotingRun, all: readonly Filtering[]): Promise<void> {
  for (const level of innermostFirst(all)) {
    // One value can have two turns: its branch's, in an `AnyOf`, and its own.
    const running = new Map<object, Map<number, Promise<void>>>();
    const calls = level.map((one) => () => {
      const ofContainer = running.get(one.place.value) ?? new Map<number, Promise<void>>();
      const call = Promise.resolve(ofContainer.get(one.index)).then(async () => {
        store(one, (await filterInTurn(run, one, load(one))).value);
      });
      running.set(one.place.value, ofContainer.set(one.index, call));
      return call;
    });
    const hasEffects = level.some(({ filters }) => filters.some(({ use }) => use.definition.hasEffects));
    await inParallel(calls, hasEffects ? 1 : run.call.limits.maxConcurrency);
  }
}

/** By depth, so that a container's filter sees its contents filtered. A branch's value is now that of its `AnyOf`. */
function innermostFirst(all: readonly Filtering[]): Filtering[][] {
  const levels: Filtering[][] = [];
  for (let one of all) {
    while (one.place.layout.type === 'branch')
      one = { ...one, place: one.place.outer as Container, index: one.place.index };
    (levels[pathOf(one.place, one.index).length] ??= []).push(one);
  }
  return levels.filter(Boolean).reverse();
}

/** The value is boxed, as it may be something with a `then` that is not to be waited for. */
async function filterInTurn(run: NotingRun, filtering: Filtering, start: unknown): Promise<{ value: unknown }> {
  let value = start;
  for (const filter of filtering.filters) {
    const filtered = applyFilter(run, filter, value, filtering);
    value = filter.isAsync && filtered !== value ? await filtered : filtered;
  }
  return { value };
}

function applyFilter(run: NotingRun, bound: BoundFilter, value: unknown, { place, index }: Filtering): unknown {
  const { use, needsContext } = bound;
  const isAccepted =
    use.definition.accepts?.some((kind) => KIND_TESTS[kind](value)) ?? (value !== undefined && value !== null);
  if (!isAccepted) return value;
  return filterValue(bound, value, needsContext ? new PlacedContext(place, index, run.call) : undefined);
}

/** Calls a filter on a value that it accepts. */
export function filterValue({ filter, isAsync, where }: BoundFilter, value: unknown, context?: RuleContext): unknown {
  const filtered = context ? filter(value, context) : filter(value);
  return !isAsync && filtered !== value && isThenable(filtered) ? refusePromise(filtered, where) : filtered;
}

function load({ place, index }: Filtering): unknown {
  return place.value[place.nameAt(index)];
}

/** A field or a key that a filter makes `undefined` goes. An accessor cannot be deleted, and a list has no holes. */
function store({ place, index }: Filtering, value: unknown): void {
  const [container, name] = [place.value, place.nameAt(index)];
  if (value === undefined && !Array.isArray(container) && Object.hasOwn(container, name)) delete container[name];
  else if (value !== undefined || container[name] !== undefined) container[name] = value;
}

function isInBranch(place: Container): boolean {
  for (let around: Container | undefined = place; around; around = around.outer) {
    if (around.layout.type === 'branch' || around.layout.type === 'trial') return true;
  }
  return false;
}
