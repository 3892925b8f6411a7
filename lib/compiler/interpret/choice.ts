import { features } from '../../model/features';
import { BRANCH, TRIAL } from '../../plan/position';
import type { ChoicePlan, ValuePlan } from '../../plan/types';
import { Frame } from './frame';
import { isOfKinds } from './tests';

/** What the first branch that accepts a value makes of it, or `undefined`. */
export function choose(
  frame: Frame,
  plan: ValuePlan,
  choice: ChoicePlan,
  index: number,
  value: unknown,
  isDefault: boolean,
): unknown {
  if (frame.run.stopped) return undefined;
  const ofItsKind = choice.byKind
    ? choice.branches.findIndex(({ shape: { kind } }) => kind !== undefined && isOfKinds([kind], value))
    : -1;
  const result =
    ofItsKind === -1
      ? tryBranches(frame, choice, index, value, isDefault)
      : takeBranch(new Frame(frame, index, BRANCH, [undefined], isDefault), choice, ofItsKind, value);
  if (result === null && plan.work.has('checks')) frame.place.noteAt(index).isMadeNull = true;
  return result;
}

/** The errors of a branch that is chosen by kind are shown, and its passes are those of the run. */
function takeBranch(branch: Frame, { branches }: ChoicePlan, chosen: number, value: unknown): unknown {
  const plan = branches[chosen];
  branch.interpreter.walk(branch, plan, 0, value, true);
  if (plan.work.size > 0) features.choices.followBranch(branch, plan, chosen);
  return branch.holder[0];
}

function tryBranches(frame: Frame, choice: ChoicePlan, index: number, value: unknown, isDefault: boolean): unknown {
  const { run } = frame;
  const { branches } = choice;
  const { count } = run;
  const made = choice.isRevisited ? run.recall(choice, frame.place, index, value) : undefined;
  if (made?.isReusable) return made.result;

  for (let at = 0; at < branches.length && !run.stopped; at++) {
    if (made && made.branch > at) continue;
    const trial = new Frame(frame, index, TRIAL, [undefined], isDefault);
    frame.interpreter.walk(trial, branches[at], 0, value, true);
    if (branches[at].work.size > 0) features.choices.visitTrial(trial, branches[at]);
    const hasPassed = run.endTrial(count, trial.known);
    const hasQueued =
      branches[at].work.has('checks') && features.choices.takeQueued(run, hasPassed ? trial.known : undefined);
    if (!hasPassed) continue;
    if (made) Object.assign(made, { branch: at, result: trial.holder[0], isReusable: !hasQueued });
    return trial.holder[0];
  }
  if (made) made.branch = branches.length;
  return run.fail(choice.fault, frame.place, index, value);
}
