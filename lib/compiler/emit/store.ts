import type { Clearing } from '../../plan/types';
import { js, type Code } from '../code';
import { hold, offer, standIn, withdraw } from '../runtime/setters';
import { addressOf, apartOnceFailed, type Subject } from './frame';

/** Stores a value that the walk has found. `hasPassed` says whether it did so without an error. */
export function emitStore(subject: Subject, value: Code, hasPassed: Code): Code {
  const { program, plan, seen, target } = subject;
  const show = seen && js`${seen} = ${value};`;
  if (plan.storedBy !== 'setter') return js`${show} ${emitReplace(subject, value)}`;
  const isChosen = plan.contents?.type !== 'choice' || !plan.contents.isLate;
  if (plan.isHeldBack) return isChosen ? emitReplace(subject, value) : emitStandIn(subject, value);
  const set = program.plan.postponesSetters
    ? js`${program.constant(offer)}(run, ${addressOf(subject)}, ${value});`
    : js`${target} = ${value};`;
  return js`if (${hasPassed}) { ${set} } else { ${program.plan.keepsNotes && emitReplace(subject, value)} }`;
}

/** Puts a value where passes and references find it, without calling a setter. */
export function emitReplace(subject: Subject, value: Code): Code {
  const { program, plan, frame, target } = subject;
  if (plan.storedBy === 'assignment') {
    if (!subject.isProperty) return js`${target} = ${value};`;
    return js`${apartOnceFailed(frame.holder, (instance) => js`${instance}[${plan.name}] = ${value}`)};`;
  }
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
export function emitClear({ plan, frame }: Subject): Code | false {
  return plan.clearing !== undefined && clearProperty(frame.holder, plan.name as string, plan.clearing);
}

export function clearProperty(instance: Code, name: string, clearing: Clearing): Code {
  if (clearing.by === 'store') return js`delete ${instance}[${clearing.store}][${name}];`;
  const property = js`${instance}[${name}]`;
  if (clearing.by === 'delete') return js`delete ${property};`;
  return js`if (${property} !== undefined) ${clearing.by === 'setter' ? js`${property} = undefined` : js`delete ${property}`};`;
}

/** Later passes must not take the constructor's value for that of a field that failed and was not stored. */
export function emitHide(subject: Subject): Code | false {
  if (!subject.program.plan.keepsNotes) return false;
  return subject.plan.storedBy === 'setter' ? emitStandIn(subject, js`undefined`) : emitClear(subject);
}

/** Takes a value that is dropped off the result. */
export function emitErase(subject: Subject): Code {
  const { program, plan, target } = subject;
  if (plan.storedBy === 'setter')
    return js`${program.constant(withdraw)}(${addressOf(subject)}); ${emitClear(subject)}`;
  return plan.role === 'value' ? js`${target} = undefined;` : js`delete ${target};`;
}

/** Shows something in the place of an accessor that its setter must never get. */
function emitStandIn(subject: Subject, value: Code): Code {
  return js`${subject.program.constant(standIn)}(${addressOf(subject)}, ${value});`;
}
