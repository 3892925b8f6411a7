import { BRANCH, standingOf } from '../../plan/position';
import { notedArrivals } from '../../plan/presence';
import { passesOf } from '../../plan/schedule';
import type { ChoicePlan, Pass, ValuePlan } from '../../plan/types';
import { adopt } from '../runtime/queue';
import { choose } from './choice';
import type { Frame } from './frame';
import { replace } from './store';
import { isPresent, visitWithin, type Visited } from './visited';

/** Makes the choices of `AnyOf` that had to wait. Until then the result holds their values as they came. */
export function makeChoices(visited: Visited): void {
  const { frame, plan, index, note, value } = visited;
  if (plan.contents?.type !== 'choice') visitWithin('choices', visited);
  else if (isPresent(visited) && !note?.isClosed) {
    const isDefault = note?.isDefault === true;
    const chosen = choose(frame, plan, plan.contents, index, value, isDefault);
    replace(frame, plan, index, chosen);
    if (chosen === undefined) {
      const closed = frame.place.noteAt(index);
      closed.isClosed = true;
      if (notedArrivals(plan)) closed.arrived ??= { arrival: 'filled', value, wasSent: !isDefault, hasDefault: false };
    }
  }
  if (frame.run.stopped && standingOf(plan) !== 'firm') frame.run.goOn(frame.place, index);
}

/** A branch that was chosen on trial has had its passes, and brings what they queued. One chosen by kind has them now. */
export function visitChosen(pass: Pass, { frame, index, note }: Visited, { byKind, branches }: ChoicePlan): void {
  const chosen = byKind && note?.branch !== undefined ? branches[note.branch] : undefined;
  if (chosen?.work.has(pass))
    frame.interpreter.visit(frame.revisit(index, BRANCH, note?.place?.value), chosen, 0, pass);
  if (pass === 'checks' && note?.queued) adopt(frame.run, note.queued);
}

/** Makes the choices within a branch that was chosen by kind, and lets the other passes find it. */
export function followBranch(branch: Frame, plan: ValuePlan, chosen: number): void {
  if (plan.work.has('choices')) branch.interpreter.visit(branch, plan, 0, 'choices');
  if (passesOf(plan.work).some((pass) => pass !== 'choices')) {
    branch.place.link();
    (branch.outer as Frame).place.noteAt(branch.index).branch = chosen;
  }
}

/** A branch on trial has all its passes at once. */
export function visitTrial(trial: Frame, plan: ValuePlan): void {
  const { run, interpreter } = trial;
  for (const pass of passesOf(plan.work)) {
    if (run.stopped) return;
    if (pass === 'checks') run.stage = 'trial';
    interpreter.visit(trial, plan, 0, pass);
    if (pass === 'checks') run.stage = 'open';
  }
}
