// A class's lone async rule follows a walk that keeps no notes, and so needs no pass and no queue.

import type { Call } from '../../model/definitions/call';
import type { FieldError } from '../../model/errors/validation-error';
import type { Layout, LoneRulePlan } from '../../plan/types';
import { Container } from './container';
import type { Entries } from './entries';
import { NODES } from './queue';
import { Run } from './run';

type Instance = Record<string, unknown>;
type Outcome = { valid: true; value: unknown } | { valid: false; errors: FieldError[] };

/** Checks a payload. It never throws, but rejects. */
export type CheckWithLoneRule = (input: unknown, call: Call) => Promise<Outcome>;

/** Follows a walk with the rule that was taken out of its plan. `outermost` is the layout around the payload. */
export function withLoneRule(walk: Entries['walk'], plan: LoneRulePlan, outermost: Layout): CheckWithLoneRule {
  const { layout, index, name } = plan;
  const test = plan.test.rule.test as (value: unknown) => unknown;
  // It weighs as a queued rule does, so that a limit means the same for both.
  const nodes = NODES.task;
  const placeOf = (result: Instance): Container =>
    new Container(new Container(undefined, 0, outermost, [result]), 0, layout, result);

  function failInTurn(run: Run, result: Instance, value: unknown, verdict: unknown): void {
    const errors = (run.errors ??= []);
    const later = errors.splice(countEarlier(errors, plan));
    run.stopped = false;
    run.fail(plan.test.fault, placeOf(result), index, value, verdict);
    run.errors = errors.concat(later);
  }

  function ask(run: Run, result: Instance, value: unknown): Promise<Outcome> {
    return Promise.resolve(test(value)).then((verdict) => {
      if (verdict !== true) failInTurn(run, result, value, verdict);
      return outcomeOf(run, result);
    });
  }

  return (input, call) => {
    const run = new Run(call);
    try {
      const result = walk(input, run) as Instance;
      const value = run.count === 0 || isStillAsked(run, plan) ? result?.[name] : undefined;
      if (value !== undefined && value !== null) {
        if ((run.nodesLeft -= nodes) >= 0) return ask(run, result, value);
        run.overLimit(placeOf(result), index);
      }
      return Promise.resolve(outcomeOf(run, result));
    } catch (thrown) {
      return recover(run, thrown);
    }
  };
}

/** After a failure: whether the field has passed so far, and its error would be shown. */
function isStillAsked({ errors = [], limitError, stopped, call }: Run, plan: LoneRulePlan): boolean {
  if (limitError || errors.some(({ path }) => path[0] === plan.key)) return false;
  return call.bail ? countEarlier(errors, plan) === 0 : !stopped;
}

function countEarlier(errors: readonly FieldError[], { earlierKeys }: LoneRulePlan): number {
  return errors.filter(({ path }) => path.length === 0 || earlierKeys.has(path[0])).length;
}

async function recover(run: Run, thrown: unknown): Promise<Outcome> {
  run.recover(thrown);
  return outcomeOf(run, undefined);
}

function outcomeOf(run: Run, value: unknown): Outcome {
  return run.count === 0 ? { valid: true, value } : { valid: false, errors: run.finish() as FieldError[] };
}
