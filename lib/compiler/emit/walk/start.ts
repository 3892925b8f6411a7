import type { ClassPlan, FieldPlan } from '../../../plan/types';
import { js, type Code } from '../../code';
import type { Program } from '../../program';
import { clearProperty } from '../store';
import { defaultOf } from './defaults';

/** The instance that a blank result takes its computed initial values from. */
export function emitSpareInstance(program: Program, { start, shape }: ClassPlan): Code | false {
  return (
    start.type === 'blank' && start.needsSpareInstance && js`const spare = new ${program.constant(shape.target)}();`
  );
}

/** Makes the result, with none of its fields filled. */
export function emitCreation(program: Program, plan: ClassPlan, out: Code): Code {
  const { start } = plan;
  const target = program.constant(plan.shape.target);
  if (start.type === 'constructed') {
    return js`${out} = new ${target}();
    ${start.removedIfUnset.map((key) => js`if (${out}[${key}] === undefined) delete ${out}[${key}];`)}
    ${[...start.omitted].map(([name, clearing]) => clearProperty(out, name, clearing))}`;
  }
  const blank = program.functionFor(
    plan,
    'blank',
    (name) => js`function ${name}() {}\n${name}.prototype = ${target}.prototype;`,
  );
  const copies = start.copies.map(({ name, source }) => {
    const initial = defaultOf(program, source, out);
    return js`if (${initial} !== undefined) ${out}[${name}] = ${initial};`;
  });
  return js`${out} = new ${blank}();\n${copies}`;
}

/** The fields, from the first on, that every valid instance has, and that nothing looks for on it during their walk. */
export function leadingRequired({ start, fields }: ClassPlan): readonly FieldPlan[] {
  const isSure = ({ isRead, value: { role, presence, work } }: FieldPlan): boolean =>
    isRead &&
    (role === 'companion' ||
      (presence.faults.absent !== undefined &&
        presence.faults.blank !== undefined &&
        presence.excludedIn !== 'walk')) &&
    !work.has('contextFilters') &&
    !work.has('asyncFilters');
  const end = start.type === 'blank' ? fields.findIndex((field) => !isSure(field)) : 0;
  return end === -1 ? fields : fields.slice(0, end);
}
