import { features } from '../model/features';
import { classesIn, type Shape } from '../model/shapes';
import { planFor } from '../plan';
import type { Input, Layout, Mode } from '../plan/types';
import { generate } from './emit';
import { interpret } from './interpret';
import type { Entries } from './runtime/entries';
import type { CheckWithLoneRule } from './runtime/lone-rule';

export type { Mode };
export { allowCodeGeneration } from './code';

/** A plan that is ready to run. */
export interface Validator extends Entries {
  /** Set if it needs a `NotingRun`: the layout of that run's outermost place. */
  readonly layout: Layout | undefined;
  /** Its first async rule or filter, if it has one. */
  readonly asyncAt: string | undefined;
  /** Set if its only async work is a lone rule: makes the walk, and then awaits that rule. */
  readonly loneRule: CheckWithLoneRule | undefined;
  readonly shape: Shape;
}

/** Whether this build has the back end that generates code. A browser's has not, and never tries. */
export function hasEmitter(): boolean {
  return generate !== undefined;
}

/** Plans a model, and hands the plan to a back end. */
export function compile(shape: Shape, mode: Mode, input: Input): Validator {
  const plan = planFor(shape, mode, input);
  // A browser's bundle has no `generate`: see ../platform/browser.ts.
  const { walk: plain, passes } = generate?.(plan) ?? interpret(plan);
  const nullIsEmpty = classesIn(shape.structure).some(({ settings }) => settings.nullIsEmpty);
  const walk: Entries['walk'] = nullIsEmpty ? (payload, run) => plain(payload ?? {}, run) : plain;
  const loneRule = plan.loneRule && features.asyncRules.withLoneRule(walk, plan.loneRule, plan.layout);
  return { walk, passes, layout: plan.keepsNotes ? plan.layout : undefined, asyncAt: plan.asyncAt, loneRule, shape };
}
