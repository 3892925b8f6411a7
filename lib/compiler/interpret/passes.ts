import { features } from '../../model/features';
import type { Pass, ValuePlan } from '../../plan/types';
import type { Frame } from './frame';
import { checkLate } from './late-checks';
import { comeTo } from './visited';

/** All that one pass does with a value of the result, and with those within it. */
export function visitValue(frame: Frame, plan: ValuePlan, index: number, pass: Pass): void {
  const visited = comeTo(frame, plan, index);
  if (pass === 'checks') checkLate(visited);
  else if (pass === 'choices') features.choices.makeChoices(visited);
  else features.exclusions.visitExclusions(pass, visited);
}
