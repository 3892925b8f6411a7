import { isLate } from '../../plan/schedule';
import { js, type Code } from '../code';
import { hold, offer, withdraw } from '../runtime/setters';
import { addressOf, type Subject } from './frame';

/** Stores a value that the walk has found. `hasPassed` says whether it did so without an error. */
export function emitStore(subject: Subject, value: Code, hasPassed: Code): Code {
  const { program, plan, seen, target } = subject;
  const show = seen && js`${seen} = ${value};`;
  if (plan.storedBy !== 'setter' || isLate(plan.work)) return js`${show} ${emitReplace(subject, value)}`;
  const set = program.plan.postponesSetters
    ? js`${program.constant(offer)}(run, ${addressOf(subject)}, ${value});`
    : js`${target} = ${value};`;
  return js`if (${hasPassed}) { ${set} } else { ${program.plan.keepsNotes && emitReplace(subject, value)} }`;
}

/** Puts a value where passes and references find it, without calling a setter. */
export function emitReplace(subject: Subject, value: Code): Code {
  const { program, plan, frame, target } = subject;
  if (plan.storedBy === 'assignment') return js`${target} = ${value};`;
  if (plan.storedBy === 'setter') return js`${program.constant(hold)}(${addressOf(subject)}, ${value});`;
  const isReadLater = frame.instance?.plan.fields.some((field) => field.value === plan && field.isReadLater);
  return js`${isReadLater && program.plan.keepsNotes && js`run.setAside(${addressOf(subject)}, ${value});`}`;
}

/** Keeps a field of the wrong kind for references. */
export function emitSetAside(subject: Subject): Code {
  const { program, plan, seen, value } = subject;
  const isNoted = program.plan.keepsNotes && plan.role === 'field';
  return js`${seen && js`${seen} = ${value};`} ${isNoted && js`run.setAside(${addressOf(subject)}, ${value});`}`;
}

/** Takes out what the constructor put in the place of an absent field. */
export function emitClear({ plan, target }: Subject): Code | false {
  if (plan.clearedBy === 'delete') return js`delete ${target};`;
  if (plan.clearedBy === 'deleteIfSet') return js`if (${target} !== undefined) delete ${target};`;
  return plan.clearedBy === 'setter' && js`if (${target} !== undefined) ${target} = undefined;`;
}

/** Later passes must not take the constructor's value for that of a field that failed and was not stored. */
export function emitHide(subject: Subject): Code | false {
  if (!subject.program.plan.keepsNotes) return false;
  return subject.plan.storedBy === 'setter' ? emitReplace(subject, js`undefined`) : emitClear(subject);
}

/** Takes a value that is dropped off the result. */
export function emitErase(subject: Subject): Code {
  const { program, plan, target } = subject;
  if (plan.storedBy === 'setter')
    return js`${program.constant(withdraw)}(${addressOf(subject)}); ${emitClear(subject)}`;
  return plan.role === 'value' ? js`${target} = undefined;` : js`delete ${target};`;
}
