import { runAsyncRules } from '../compiler/runtime/async-rules';
import { provide } from '../model/features';
import { planAsyncTest } from '../plan/async-tests';

const asyncRules = { planAsyncTest, runAsyncRules };

declare module '../model/features' {
  interface Features {
    readonly asyncRules: typeof asyncRules;
  }
}

/** Rules that return a promise. */
export const ASYNC_RULES = provide({ asyncRules });
