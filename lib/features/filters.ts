import { filterAndArrive } from '../compiler/interpret/filters';
import { queueAfterFilters } from '../compiler/runtime/queue';
import { resumeWalk, runAfterFilters, runAfterFiltersSync } from '../compiler/runtime/queued-filters';
import { provide } from '../model/features';
import { bindFilter } from '../model/resolve/bind-filter';

const filters = { bindFilter, filterAndArrive, resumeWalk, queueAfterFilters, runAfterFilters, runAfterFiltersSync };

declare module '../model/features' {
  interface Features {
    readonly filters: typeof filters;
  }
}

/** Filters, before the rules and after them, sync and async. */
export const FILTERS = provide({ filters });
