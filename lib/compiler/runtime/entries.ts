import type { Conclude } from './async-rules';
import type { NotingRun } from './noting-run';
import type { Run } from './run';

/** What a back end makes of a plan. */
export interface Entries {
  /** Walks the input. It returns the result, unless it keeps notes: then its run holds that. */
  readonly walk: (input: unknown, run: Run) => unknown;
  /** Runs the passes over the result of the walk. If they start the only async rule themselves, they also conclude. */
  readonly passes: <Outcome>(run: NotingRun, conclude?: Conclude<Outcome>) => Promise<Outcome> | void;
}
