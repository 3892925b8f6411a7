import type { NotingRun } from './noting-run';
import type { Run } from './run';

/** What a back end makes of a plan. */
export interface Entries {
  /** Walks the input. It returns the result, unless it keeps notes: then its run holds that. */
  readonly walk: (input: unknown, run: Run) => unknown;
  /** Runs the passes over the result of the walk. */
  readonly passes: (run: NotingRun) => void;
}
