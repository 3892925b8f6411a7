import { refuse } from '../../model/definition-error';
import { isFilePreparation } from '../../model/file-preparation';
import { walkComplaint } from '../../model/resolve/complaint';
import { reachableFrom, type Structure } from '../../model/shapes';
import { join, js, type Code } from '../code';
import { NO_BRANCH } from '../runtime/run';
import { hasLateWork } from '../traits';
import { isOfKinds } from './kinds';
import { fail, partialWithin, type EmitValue, type Subject } from './slot';

/** Replaces the subject with what the first branch that accepts it makes of it. `around` adds the field's own rules. */
export function emitAnyOf(
  subject: Subject,
  anyOf: Extract<Structure, { type: 'anyOf' }>,
  emitValue: EmitValue,
  around: (contents: Code) => Code,
): Code {
  const { program, shape, slot, value } = subject;
  const waiting = anyOf.branches
    .flatMap(reachableFrom)
    .flatMap(({ filters }) => filters.before)
    .find(({ isAsync, use }) => isAsync && !isFilePreparation(use));
  if (waiting)
    refuse(
      waiting.where,
      'AnyOf cannot wait for a filter to choose a branch; put the filter before AnyOf, or use Union',
    );

  const branches = anyOf.branches.map((branch) => {
    const result = program.name(js`result`);
    const body = emitValue(program, branch, {
      ...slot,
      role: 'branch',
      read: value,
      store: (checked) => js`${result} = ${checked};`,
      initial: undefined,
      clear: undefined,
      isNeeded: js`true`,
      partial: partialWithin(slot),
    });
    return js`() => { let ${result}; ${body} return ${result}; }`;
  });
  const chosen = program.name(js`chosen`);
  const complaint = walkComplaint('anyOf', { label: shape.settings.label, options: anyOf.options });
  const all = program.name(js`branches`);
  const ofItsKind = anyOf.branches.map(
    ({ kind }, index) => anyOf.byKind && kind && js`${isOfKinds(program, [kind], value)} ? ${all}[${index}]() : `,
  );
  const choose = around(js`const ${all} = [${join(branches, js`,\n`)}];
    const ${chosen} = ${ofItsKind} run.choose(${program.constant({})}, ${value}, ${all});
    if (${chosen} === ${program.constant(NO_BRANCH)}) { ${fail(subject, complaint)} ${value} = undefined; }
    else ${value} = ${chosen};`);
  // A branch's rules may refer to fields that the walk has not reached.
  return anyOf.branches.some(hasLateWork) ? js`run.afterWalk(${slot.key}, () => { ${choose} });` : choose;
}
