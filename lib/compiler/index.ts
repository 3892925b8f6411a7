import type { Shape } from '../model/shapes';
import { planFor } from '../plan';
import type { Input, Layout, Mode } from '../plan/types';
import { js } from './code';
import { givenFrame } from './emit/frame';
import { emitPass } from './emit/passes';
import { emitValue } from './emit/walk/value';
import { Program } from './program';
import { Container } from './runtime/container';
import type { NotingRun } from './runtime/noting-run';
import type { Run } from './runtime/run';

export type { Mode };

/** A compiled plan. */
export interface Validator {
  /** Walks the input. It returns the result, unless it keeps notes: then its run holds that. */
  readonly walk: (input: unknown, run: Run) => unknown;
  /** Runs the passes over the result of the walk. */
  readonly passes: (run: NotingRun) => void;
  /** Set if it needs a `NotingRun`: the layout of that run's outermost place. */
  readonly layout: Layout | undefined;
  /** Its first async rule or filter, if it has one. */
  readonly asyncAt: string | undefined;
  readonly shape: Shape;
}

/** Plans a model, and compiles the plan. */
export function compile(shape: Shape, mode: Mode, input: Input): Validator {
  const plan = planFor(shape, mode, input);
  const { root, layout, keepsNotes, flatKeys, asyncAt } = plan;
  const program = new Program(plan, { walk: emitValue, visit: emitPass });
  // With no notes to keep, all runs can share the outermost place.
  const top = keepsNotes ? js`run.top` : program.constant(new Container(undefined, 0, layout, []));
  const target = keepsNotes ? js`run.top.value[0]` : js`result`;
  const slot = { frame: givenFrame(top, js`0`), index: js`0`, read: target, target };
  const read = flatKeys ? js`run.expand(input, ${program.constant(flatKeys)})` : js`input`;
  const passes = plan.passes.filter((pass) => pass !== 'checks');
  const entries = program.build<Pick<Validator, 'walk' | 'passes'>>(js`{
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
  return { walk: entries.walk, passes: entries.passes, layout: keepsNotes ? layout : undefined, asyncAt, shape };
}
