// The back end for places where code generation is forbidden. It does what the code of ../emit/ does, step for step, on
// the same plan and with the same runtime.

import type { Plan } from '../../plan/types';
import type { NotingRun } from '../runtime/noting-run';
import type { Entries } from '../runtime/entries';
import { walkValue } from './arrive';
import { Frame, type Interpreter } from './frame';
import { visitValue } from './passes';

/** The functions that follow a plan with no generated code. */
export function interpret(plan: Plan): Entries {
  const { root, layout, keepsNotes, flatKeys, passes } = plan;
  const interpreter: Interpreter = { plan, walk: walkValue, visit: visitValue };

  function topOf(run: NotingRun): Frame {
    const frame = new Frame({ interpreter, run }, 0, layout, keepsNotes ? run.top.value : [undefined], false);
    if (keepsNotes) frame.known = run.top;
    return frame;
  }

  return {
    walk(input, run) {
      const top = topOf(run as NotingRun);
      walkValue(top, root, 0, flatKeys ? run.expand(input, flatKeys) : input, false);
      return top.holder[0];
    },
    passes(run) {
      const top = topOf(run);
      for (const pass of passes) if (pass !== 'checks' && !run.stopped) visitValue(top, root, 0, pass);
      if (run.stopped) return;
      run.beginChecks();
      if (root.work.has('checks')) visitValue(top, root, 0, 'checks');
    },
  };
}
