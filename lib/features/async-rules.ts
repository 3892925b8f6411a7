import { runAsyncRules } from '../compiler/runtime/async-rules';
import { withLoneRule } from '../compiler/runtime/lone-rule';
import { provide } from '../model/features';
import { planAsyncTest } from '../plan/async-tests';
import { takeLoneRule } from '../plan/lone-rule';

const asyncRules = { planAsyncTest, takeLoneRule, runAsyncRules, withLoneRule };

declare module '../model/features' {
  interface Features {
    readonly asyncRules: typeof asyncRules;
  }
}

/** Rules that return a promise. */
export const ASYNC_RULES = provide({ asyncRules });
