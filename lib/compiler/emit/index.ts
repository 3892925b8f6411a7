import type { Plan } from '../../plan/types';
import { js, tryGenerating } from '../code';
import { Program } from '../program';
import { Container } from '../runtime/container';
import type { Entries } from '../runtime/entries';
import { givenFrame } from './frame';
import { emitPass } from './passes';
import { emitValue } from './walk/value';

/** Writes the source of a plan and evaluates it, unless that is forbidden. */
export function generate(plan: Plan): Entries | undefined {
  return tryGenerating(() => build(plan));
}

function build(plan: Plan): Entries {
  const { root, layout, keepsNotes, flatKeys } = plan;
  const program = new Program(plan, { walk: emitValue, visit: emitPass });
  // With no notes to keep, all runs can share the outermost place.
  const top = keepsNotes ? js`run.top` : program.constant(new Container(undefined, 0, layout, []));
  const target = keepsNotes ? js`run.top.value[0]` : js`result`;
  const slot = { frame: givenFrame(top, js`0`), index: js`0`, read: target, target };
  const read = flatKeys ? js`run.expand(input, ${program.constant(flatKeys)})` : js`input`;
  const passes = plan.passes.filter((pass) => pass !== 'checks');
  return program.build<Entries>(js`{
    walk(input, run) {
      let result;
      ${program.walk(root, { ...slot, read })}
      return result;
    },
    passes(run) {
      ${passes.map((pass) => js`if (run.stopped) return;\n${program.visit(pass, root, slot)}`)}
      if (run.stopped) return;
      run.beginChecks();
      ${root.work.has('checks') && program.visit('checks', root, slot)}
    },
  }`);
}
