import type { Container } from './container';
import type { Run } from './run';

/** The items of `container`, the list or dictionary at this address, in which something has failed. */
export function failedItems(run: Run, place: Container, index: number, container: unknown): Set<unknown> {
  const items = new Set<unknown>();
  const add = (holder: Container, at: number): unknown => items.add(holder.value[holder.nameAt(at)]);
  const noted = place.notes?.[index]?.place;
  if (noted && noted.value === container) noted.notes?.forEach((note, at) => note?.failures && add(noted, at));

  // A run that keeps no notes has just walked these items, so their failures are its latest.
  for (let failed = run.failedAt; failed; failed = failed.earlier) {
    let [around, at]: [Container | undefined, number] = [failed.place, failed.index];
    if (around === place && at === index) continue;
    while (around && around.value !== container) [around, at] = [around.outer, around.index];
    if (around === undefined) break;
    add(around, at);
  }
  return items;
}
