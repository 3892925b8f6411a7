import type { Pass, ValuePlan } from '../../../plan/types';
import type { Code } from '../../code';
import type { Program } from '../../program';
import type { Slot } from '../frame';
import { emitChecks } from './checks';
import { emitChoices } from './choices';
import { emitExclusions } from './exclusions';
import { emitVisit } from './visited';

/** All that one pass does with a value of the result, and with those within it. */
export function emitPass(program: Program, pass: Pass, plan: ValuePlan, slot: Slot): Code {
  return emitVisit(program, plan, slot, (visited) => {
    if (pass === 'choices') return emitChoices(visited);
    return pass === 'checks' ? emitChecks(visited) : emitExclusions(pass, visited);
  });
}
