import { BRANCH, TRIAL } from '../../plan/position';
import { passesOf } from '../../plan/schedule';
import type { ChoicePlan, Layout, Pass, ValuePlan } from '../../plan/types';
import { js, type Code } from '../code';
import { takeQueued } from '../runtime/queue';
import { addressOf, ensureNote, fail, openFrame, type Frame, type Subject } from './frame';
import { isOfKinds } from './kinds';

/** A branch in the code: its walk, and then `result` holds what it made of the value. */
interface Branch {
  readonly frame: Frame;
  readonly walk: Code;
  readonly result: Code;
  visit(pass: Pass): Code;
}

/** Replaces the subject with what the first branch that accepts it makes of it, or with `undefined`. */
export function emitChoice(subject: Subject, choice: ChoicePlan): Code {
  const { program, value } = subject;
  const ofItsKind = choice.branches.map((plan, index) => {
    const { kind } = plan.shape;
    return (
      choice.byKind &&
      kind &&
      js`if (${isOfKinds(program, [kind], value)}) { ${emitByKind(subject, plan, index)} } else `
    );
  });
  return js`if (run.stopped) ${value} = undefined; else ${ofItsKind}{ ${emitTrials(subject, choice)} }
  ${subject.plan.work.has('checks') && js`if (${value} === null) ${ensureNote(subject)}.isMadeNull = true;`}`;
}

/** The errors of such a branch are shown, and its passes are those of the run. */
function emitByKind(subject: Subject, plan: ValuePlan, index: number): Code {
  const branch = openBranch(subject, plan, BRANCH);
  const isVisited = passesOf(plan.work).some((pass) => pass !== 'choices');
  return js`${branch.walk}
  ${plan.work.has('choices') && branch.visit('choices')}
  ${isVisited && js`${branch.frame.place}.link(); ${ensureNote(subject)}.branch = ${index};`}
  ${subject.value} = ${branch.result};`;
}

function emitTrials(subject: Subject, choice: ChoicePlan): Code {
  const { program, value } = subject;
  const [label, count, made] = [js`choice`, js`count`, js`made`].map((prefix) => program.name(prefix));
  const trials = choice.branches.map((plan, index) => {
    const branch = openBranch(subject, plan, TRIAL);
    const passes = passesOf(plan.work).map(
      (pass) => js`if (!run.stopped) {
        ${pass === 'checks' && js`run.stage = 'trial';`} ${branch.visit(pass)} ${pass === 'checks' && js`run.stage = 'open';`}
      }`,
    );
    const take = (chosen: Code): Code | false =>
      plan.work.has('checks') && js`${program.constant(takeQueued)}(run, ${chosen})`;
    const hasQueued = take(branch.frame.known) || js`false`;
    const accept = choice.isRevisited
      ? js`const hasQueued = ${hasQueued};
        if (${made}) { ${made}.branch = ${index}; ${made}.result = ${value}; ${made}.isReusable = !hasQueued; }`
      : js`${take(branch.frame.known)};`;
    return js`if (!run.stopped${choice.isRevisited && js` && !(${made}?.branch > ${index})`}) {
      ${branch.walk}
      ${passes}
      if (run.endTrial(${count}, ${branch.frame.known})) { ${value} = ${branch.result}; ${accept} break ${label}; }
      ${take(js`undefined`)};
    }`;
  });
  const recall = js`const ${made} = run.recall(${program.constant(choice)}, ${addressOf(subject)}, ${value});
  if (${made}?.isReusable) { ${value} = ${made}.result; break ${label}; }`;
  return js`${label}: {
    const ${count} = run.count;
    ${choice.isRevisited && recall}
    ${trials}
    ${choice.isRevisited && js`if (${made}) ${made}.branch = ${choice.branches.length};`}
    ${fail(subject, choice.fault)}
    ${value} = undefined;
  }`;
}

function openBranch(subject: Subject, plan: ValuePlan, layout: Layout): Branch {
  const { program, value, isDefault } = subject;
  const variable = program.name(js`branch`);
  // Passes find a value in its container, so a branch that has some is given a list of one.
  const isBoxed = plan.work.size > 0;
  const { frame, declaration } = openFrame(program, subject, {
    layout,
    holder: isBoxed ? variable : js`undefined`,
    isDefault,
  });
  const result = isBoxed ? js`${variable}[0]` : variable;
  const slot = { frame, index: js`0`, target: result };
  return {
    frame,
    result,
    walk: js`let ${variable}${isBoxed && js` = [undefined]`}; ${declaration}
    ${program.walk(plan, { ...slot, read: value, isNeeded: js`true` })}`,
    visit: (pass) => program.visit(pass, plan, { ...slot, read: result }),
  };
}
