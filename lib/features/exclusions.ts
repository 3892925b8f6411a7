import { isExcluded, visitExclusions } from '../compiler/interpret/exclusions';
import { provide } from '../model/features';
import { reportRulesBeforeExclude } from '../model/resolve/doubts';
import { orderExclusions, planExclusions } from '../plan/exclusions';

const exclusions = { reportRulesBeforeExclude, planExclusions, orderExclusions, isExcluded, visitExclusions };

declare module '../model/features' {
  interface Features {
    readonly exclusions: typeof exclusions;
  }
}

/** Presence rules that drop their field. */
export const EXCLUSIONS = provide({ exclusions });
