import { refuse } from '../../model/errors/definition-error';
import { walkComplaint } from '../../model/resolve/complaint';
import { classesIn, reachableFrom, shapesIn, type Shape, type Structure } from '../../model/shapes';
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
  checkBranches(anyOf.branches);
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
  // A branch's rules may refer to fields that the walk has not reached. A branch of a branch has waited already.
  return slot.role !== 'branch' && anyOf.branches.some(hasLateWork)
    ? js`run.afterWalk(${slot.key}, () => { ${choose} });`
    : choose;
}

/** Refuses what a choice cannot wait for, since it would otherwise be made on the wrong values. */
function checkBranches(branches: readonly Shape[]): void {
  // Other shapes are within a class of their own, and only a reference from the root leads out of that.
  const bare = new Set(branches);
  for (const { structure } of bare) {
    const inline = classesIn(structure).filter(({ settings }) => settings.inline);
    for (const inner of [...shapesIn(structure), ...inline.flatMap(({ fields }) => fields.map(({ shape }) => shape))])
      bare.add(inner);
  }
  for (const shape of branches.flatMap(reachableFrom)) {
    const waiting = shape.filters.before.find(({ isAsync }) => isAsync);
    if (waiting)
      refuse(
        waiting.where,
        'AnyOf cannot wait for a filter to choose a branch; put the filter before AnyOf, or use Union',
      );
    const early = shape.references.find(
      ({ fromRoot, through }) => (fromRoot || bare.has(shape)) && through.some(isSettledLate),
    );
    if (early)
      refuse(
        shape.where,
        `"${early.path}" is not settled when AnyOf chooses a branch; put the rule beside AnyOf, or use Union`,
      );
  }
}

function isSettledLate({ presence, structure }: Shape): boolean {
  return (
    presence.some(({ demand }) => demand === 'excluded') ||
    (structure?.type === 'anyOf' && structure.branches.some(hasLateWork))
  );
}
