import type { ValuePlan } from '../../../plan/types';
import { js, type Code } from '../../code';
import type { Program } from '../../program';
import { valueAsArrived } from '../../runtime/note';
import { noteOf, type Slot, type Subject } from '../frame';

/** A value that a pass has come to. */
export interface Visited extends Subject {
  /** The variable with its note, if it had one then. */
  readonly note: Code;
}

/** Reads a value and its note, for `body`. */
export function emitVisit(program: Program, plan: ValuePlan, slot: Slot, body: (visited: Visited) => Code): Code {
  const [value, note] = [program.name(js`value`), program.name(js`note`)];
  // An accessor that is not held back has its value already, unless that failed or waits for what is around it.
  const noted =
    plan.storedBy === 'setter' && !plan.isHeldBack
      ? js`(${note}?.hidden === undefined ? ${slot.target} : ${note}.value)`
      : js`${note}?.value`;
  return js`{
    const ${note} = ${noteOf(slot)};
    let ${value} = ${plan.storedBy === 'assignment' ? slot.read : noted}, verdict;
    ${body({ ...slot, program, plan, value, note, isDefault: undefined })}
  }`;
}

/** The subject of a presence rule, which is told what arrived even if that was not stored. */
export function asArrived(visited: Visited): Visited {
  const { program, value, note } = visited;
  return { ...visited, value: js`${program.constant(valueAsArrived)}(${value}, ${note})` };
}

export function isPresent({ value }: Subject): Code {
  return js`${value} !== undefined && ${value} !== null`;
}
