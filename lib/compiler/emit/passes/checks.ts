import { standingOf } from '../../../plan/position';
import { hasRules } from '../../../plan/rules';
import type { DemandPlan, RulesPlan, TestPlan, Turn } from '../../../plan/types';
import { join, js, type Code } from '../../code';
import { countTasks, queueAfterFilters, queueRules } from '../../runtime/queue';
import { release } from '../../runtime/setters';
import { addressOf, noteOf } from '../frame';
import { callProbe, emitTests, isAmong, type Tested } from '../tests';
import { visitContents, type VisitClass } from './contents';
import { emitDrop } from './exclusions';
import { asArrived, isPresent, type Visited } from './visited';

/** The last pass: the presence rules and the rules that had to wait, in declaration order. It queues what is async. */
export function emitChecks(visited: Visited): Code {
  const { plan, note } = visited;
  const rest = js`if (!${note}?.isClosed) { ${emitKept(visited)} }`;
  if (!plan.presence.demandsAreLate) return js`if (!run.stopped) ${rest}`;
  return js`${stopIfPast(visited, 'early')}
  if (!run.stopped && !${note}?.isDropped) { ${emitDemands(visited, rest)} }`;
}

/** The first presence rule that is broken replaces all else. */
function emitDemands(visited: Visited, rest: Code): Code {
  const { program, plan, frame, value, note } = visited;
  const arrival = program.name(js`arrival`);
  const subject = asArrived(visited);
  const emitDemand = ({ isProhibition, forbidsKey, brokenBy, condition, fault }: DemandPlan): Code => {
    const overrule = js`run.overrule(${program.constant(fault)}, ${addressOf(visited)}, ${subject.value});`;
    const holds = condition && js` && ${callProbe(subject, condition)}`;
    if (!isProhibition) return js`if (${isAmong(arrival, brokenBy)}${holds}) { ${overrule} } else `;
    if (forbidsKey) return js`if ((${note}?.arrived?.hadKey ?? ${value} !== undefined)${holds}) { ${overrule} } else `;
    // A prohibited value may be sent empty, and is then dropped. But that would lose a default, or leave a hole in a list.
    const isList = plan.role === 'item' && js`Array.isArray(${frame.holder})`;
    const isBroken = join([isAmong(arrival, brokenBy), js`${note}?.arrived?.hasDefault`, isList], js` || `);
    return js`if ((${note}?.arrived?.wasSent ?? ${value} !== undefined)${holds}) {
      if (${isBroken}) { ${overrule} } else { ${emitDrop(visited)} }
    } else `;
  };
  return js`const ${arrival} = ${note}?.arrived?.arrival ?? (${value} === undefined ? 'absent' : ${value} === null && !${note}?.isMadeNull ? 'null' : 'filled');
  ${plan.presence.demands.map(emitDemand)}{ ${rest} }`;
}

function emitKept(visited: Visited): Code {
  const { program, plan, frame, index, value, note } = visited;
  const onPass = plan.isHeldBack ? js`${program.constant(release)}(${addressOf(visited)});` : undefined;
  const late = (rules: RulesPlan): RulesPlan | undefined => (plan.rulesAreLate ? rules : undefined);
  const postponed =
    program.plan.postponesSetters &&
    standingOf(plan) === 'droppable' &&
    js`for (const address of ${note}?.postponed ?? []) ${program.constant(release)}(...address);`;
  const filters = program.constant(plan.afterFilters);
  const afterFilters =
    plan.afterFilters.length > 0 &&
    js`${program.constant(queueAfterFilters)}(run, { filters: ${filters}, place: ${frame.place}, index: ${index} });`;
  const inner = visitContents('checks', visited, checkClass);
  const waits = inner !== false && plan.work.has('asyncRules');
  // Contents that this pass has no work for may still have failed in the walk.
  const contents = plan.contents !== undefined && js`${inner}`;

  const isJudged = plan.isPartial ? js`(${value} === null || ${note}?.arrived?.arrival === 'blank')` : js`true`;
  const implied =
    plan.isImplied &&
    js`if (${value} === undefined && (${value} = ${note}?.value) !== undefined) { ${visitContents('checks', visited, checkClass)} }`;
  return js`${postponed}
  if (${isPresent(visited)}${plan.contents?.type === 'choice' && js` || ${note}?.isMadeNull`}) { ${emitRulesAfter(visited, contents, waits, late(plan.rules), 'late', onPass)} ${afterFilters} }
  else if (!${note}?.earlyFailures) {
    if (${isJudged}) { ${emitRulesAfter(visited, false, false, late(plan.absentRules), 'early', onPass)} }
    ${implied}
  }`;
}

/** A class's own checks run once its fields have passed, as rules on the value that the instance is. */
const checkClass: VisitClass = (program, plan, at, frame, fields) => {
  const contents = js`${fields.map((field) => program.visit('checks', field.plan, field.slot))}`;
  const subject = { ...at, program, value: frame.holder };
  return js`let verdict;\n${emitRulesAfter(subject, contents, plan.work.has('asyncRules'), plan.checks, 'class', undefined)}`;
};

/** Checks `contents`, and then runs `rules` and `onPass`. If `mayWait`, the contents may queue what those must wait for. */
function emitRulesAfter(
  subject: Tested,
  contents: Code | false,
  mayWait: boolean,
  rules: RulesPlan | undefined,
  turn: Turn,
  onPass: Code | undefined,
): Code {
  const { program, value } = subject;
  const own = rules && hasRules(rules) ? rules : undefined;
  if (own === undefined && onPass === undefined) return js`${contents}`;
  const tests = own && own.tests.length > 0 && emitSyncRules(subject, own, contents !== false);
  const stages = own?.asyncStages ?? [];
  const stop = stopIfPast(subject, turn);
  if (!mayWait && stages.length === 0) {
    return js`${contents} ${stop} ${tests} ${onPass && js`if (!run.stopped && !${noteOf(subject)}?.failures) ${onPass}`}`;
  }
  const before = program.name(js`tasks`);
  const closure = (body: Code | false | undefined): Code => (body ? js`() => { ${body} }` : js`undefined`);
  return js`const ${before} = ${program.constant(countTasks)}(run);
  ${contents} ${stop} ${!mayWait && tests}
  ${program.constant(queueRules)}(run, ${program.constant(stages)}, ${addressOf(subject)}, ${value}, ${before}, ${closure(mayWait && tests)}, ${closure(onPass)});`;
}

function emitSyncRules(subject: Tested, { tests, bail }: RulesPlan, hasContents: boolean): Code {
  if (!hasContents) return js`{ ${emitTests(subject, tests, bail, () => js`!run.stopped`)} }`;
  const { program } = subject;
  const [note, hasPassed] = [program.name(js`note`), program.name(js`hasPassed`)];
  const isReady = ({ despiteContents }: TestPlan): Code =>
    despiteContents ? js`!run.stopped` : js`${hasPassed} && !run.stopped`;
  return js`{
    const ${note} = ${noteOf(subject)}, ${hasPassed} = ${note} === undefined || ${note}.failures === ${note}.earlyFailures;
    ${emitTests(subject, tests, bail, isReady)}
  }`;
}

/** Under `bail` only the first error is shown, so nothing is asked about what comes after one that the walk found. */
function stopIfPast(subject: Tested, turn: Turn): Code | false {
  return subject.program.plan.mode.bail && js`if (run.count !== 0) run.stopIfPast(${addressOf(subject)}, ${turn});`;
}
