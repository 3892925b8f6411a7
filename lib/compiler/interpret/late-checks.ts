import { features } from '../../model/features';
import { standingOf } from '../../plan/position';
import { hasRules } from '../../plan/rules';
import type { ClassPlan, RulesPlan, Turn } from '../../plan/types';
import { valueAsArrived } from '../runtime/note';
import { countTasks, queueRules } from '../runtime/queue';
import { release } from '../runtime/setters';
import type { Frame } from './frame';
import { callProbe, runTests } from './tests';
import { drop, isPresent, visitContents, type VisitClass, type Visited } from './visited';

type Subject = Pick<Visited, 'frame' | 'index' | 'value'>;

/** The last pass: the presence rules and the rules that had to wait, in declaration order. It queues what is async. */
export function checkLate(visited: Visited): void {
  const { frame, plan, note } = visited;
  const { demandsAreLate } = plan.presence;
  if (demandsAreLate) stopIfPast(visited, 'early');
  if (frame.run.stopped || (demandsAreLate && (note?.isDropped || meetsDemand(visited)))) return;
  if (!note?.isClosed) checkKept(visited);
}

/** Whether a presence rule has failed or dropped the value. The first that is broken replaces all else. */
function meetsDemand(visited: Visited): boolean {
  const { frame, plan, index, note, value } = visited;
  const arrived = note?.arrived;
  const arrival =
    arrived?.arrival ?? (value === undefined ? 'absent' : value === null && !note?.isMadeNull ? 'null' : 'filled');
  const asArrived = valueAsArrived(value, note);
  for (const { isProhibition, forbidsKey, brokenBy, condition, fault } of plan.presence.demands) {
    const isSent = (forbidsKey ? arrived?.hadKey : arrived?.wasSent) ?? value !== undefined;
    const isConcerned = isProhibition ? isSent : brokenBy.includes(arrival);
    if (!isConcerned || (condition && !callProbe(frame, index, condition, asArrived))) continue;
    // A prohibited value may be sent empty, and is then dropped. But that would lose a default, or leave a hole in a list.
    const isInList = plan.role === 'item' && Array.isArray(frame.holder);
    if (forbidsKey || brokenBy.includes(arrival) || arrived?.hasDefault || isInList)
      frame.run.overrule(fault, frame.place, index, asArrived);
    else drop(visited);
    return true;
  }
  return false;
}

function checkKept(visited: Visited): void {
  const { frame, plan, index, note, value } = visited;
  const { run } = frame;
  const { rulesAreLate, afterFilters } = plan;
  const onPass = plan.isHeldBack ? (): void => release(frame.place, index) : undefined;
  if (note?.postponed && standingOf(plan) === 'droppable') for (const address of note.postponed) release(...address);

  if (isPresent(visited) || note?.isMadeNull) {
    const before = countTasks(run);
    visitContents('checks', visited, checkClass);
    checkRules(visited, rulesAreLate ? plan.rules : undefined, 'late', plan.contents ? before : undefined, onPass);
    if (afterFilters.length > 0)
      features.filters.queueAfterFilters(run, { filters: afterFilters, place: frame.place, index });
  } else if (!note?.earlyFailures) {
    const isJudged = !plan.isPartial || value === null || note?.arrived?.arrival === 'blank';
    if (isJudged) checkRules(visited, rulesAreLate ? plan.absentRules : undefined, 'early', undefined, onPass);
    if (plan.isImplied && value === undefined && note?.value !== undefined)
      visitContents('checks', { ...visited, value: note.value }, checkClass);
  }
}

/** A class's own checks run once its fields have passed, as rules on the value that the instance is. */
const checkClass: VisitClass = (instance, fields) => {
  const before = countTasks(instance.run);
  for (const { value, index } of fields) instance.interpreter.visit(instance, value, index, 'checks');
  const subject = { frame: instance.outer as Frame, index: instance.index, value: instance.holder };
  checkRules(subject, (instance.plan as ClassPlan).checks, 'class', before, undefined);
};

/** Runs `rules` and then `onPass`. For a value with contents, `before` is the number of tasks from before those. */
function checkRules(
  subject: Subject,
  rules: RulesPlan | undefined,
  turn: Turn,
  before: number | undefined,
  onPass: (() => void) | undefined,
): void {
  const { frame, index, value } = subject;
  const { run } = frame;
  if (onPass === undefined && !(rules && hasRules(rules))) return;
  stopIfPast(subject, turn);
  const syncRules = (): void => {
    if (rules === undefined) return;
    const note = frame.noteOf(index);
    const hasPassed = before === undefined || note === undefined || note.failures === note.earlyFailures;
    runTests(
      frame,
      index,
      rules.tests,
      rules.bail,
      value,
      (test) => !run.stopped && (hasPassed || test.despiteContents),
    );
  };
  const tests = rules?.tests.length ? syncRules : undefined;
  queueRules(run, rules?.asyncStages ?? [], frame.place, index, value, before ?? countTasks(run), tests, onPass);
}

/** Under `bail` only the first error is shown, so nothing is asked about what comes after one that the walk found. */
function stopIfPast({ frame, index }: Subject, turn: Turn): void {
  if (frame.interpreter.plan.mode.bail && frame.run.count !== 0) frame.run.stopIfPast(frame.place, index, turn);
}
