import { callWithOthers, readCompanion } from '../compiler/interpret/references';
import { failedItems } from '../compiler/runtime/failed-items';
import { provide } from '../model/features';
import { companionsOf } from '../model/resolve/companions';
import { doubtAboutReferences } from '../model/resolve/doubts';
import { declares, itemPath, itemsDeclare, referTo, repeatsOf } from '../model/resolve/site-references';
import { markCompanions, planRead } from '../plan/reads';

const references = {
  declares,
  referTo,
  repeatsOf,
  itemPath,
  itemsDeclare,
  companionsOf,
  doubtAboutReferences,
  planRead,
  markCompanions,
  callWithOthers,
  readCompanion,
  failedItems,
};

declare module '../model/features' {
  interface Features {
    readonly references: typeof references;
  }
}

/** Rules and filters that name other fields. */
export const REFERENCES = provide({ references });
