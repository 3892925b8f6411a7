import type { UnknownKeysPolicy } from '../../model/declarations';
import type { Complaint, Shape } from '../../model/shapes';
import { js, type Code } from '../code';
import type { Program } from '../program';

/** Where a value comes from and goes to, in the code around it. */
export interface Slot {
  readonly role: 'payload' | 'value' | 'field' | 'item' | 'branch';
  /** The input's value. */
  readonly read: Code;
  /** The number of objects and lists around the value. */
  readonly depth: Code;
  /** Its key in the input, and its key in the result. */
  readonly key: Code;
  readonly name: Code;
  readonly store: (value: Code) => Code;
  /** What the constructor put there, and how to take that out again. */
  readonly initial?: Code;
  readonly clear?: Code;
  /** When an absent value is an error even without `Required`, as a list has no holes. */
  readonly isNeeded?: Code;
  /** On a field, whether it may be absent; on any other value, how its fields are treated. */
  readonly partial: boolean | 'deep';
  /** What the class around it does with unknown keys. */
  readonly unknownKeys?: UnknownKeysPolicy;
  /** Whether there is no class around it. */
  readonly isOutermost?: boolean;
}

/** A value in hand: its description, its slot, and the variable that holds it. */
export interface Subject {
  readonly program: Program;
  readonly shape: Shape;
  readonly slot: Slot;
  readonly value: Code;
}

/** Emits the whole handling of a value. Structures are given it, so that they need not import it. */
export type EmitValue = (program: Program, shape: Shape, slot: Slot) => Code;

/** Reports an error on the subject. */
export function fail({ program, slot, value }: Subject, complaint: Complaint, verdict?: Code): Code {
  // Late rules must not take the constructor's value for that of a field that was refused.
  return js`run.fail(${program.failure(complaint)}, ${slot.depth}, ${slot.key}, ${value}${verdict && js`, ${verdict}`});
  ${program.isLate && slot.clear}`;
}

/** Runs `body` one level further in, if the limits allow that level and `nodes` more nodes. */
export function descend({ program, slot }: Subject, nodes: Code | undefined, body: Code): Code {
  const isRoot = slot.role === 'payload' || slot.role === 'value';
  program.usesPath ||= !isRoot || program.isLate;
  return js`if (${slot.depth} >= run.maxDepth${nodes && js` || (run.nodesLeft -= ${nodes}) < 0`}) run.overLimit(${slot.depth}, ${slot.key});
  else if (!run.stopped) {
    ${!isRoot && js`run.path[${slot.depth}] = ${slot.key};`}
    ${body}
  }`;
}

/** An object that is a list's item was counted with the list. */
export function ownNodes(slot: Slot): Code | undefined {
  return slot.role === 'item' ? undefined : js`1`;
}

/** Tells a late run that `body` fills this list or dictionary. */
export function within({ program, slot }: Subject, container: Code, body: Code): Code {
  return program.isLate ? js`run.enter(${container}, ${slot.key});\n${body}\nrun.leave();` : body;
}

/** Reads a property, but never from `Object.prototype`. While that lacks the key, V8 folds the test away. */
export function readOwn(program: Program, object: Code, key: string): Code {
  const hasOwn = js`Object.hasOwn(${object}, ${key})`;
  const isSafe =
    key in Object.prototype ? hasOwn : js`${program.constant(Object.prototype)}[${key}] === undefined || ${hasOwn}`;
  return js`(${isSafe} ? ${object}[${key}] : undefined)`;
}

/** How `partial` reaches the fields of an object in this slot. */
export function partialWithin({ role, partial }: Slot): boolean | 'deep' {
  return role === 'field' && partial !== 'deep' ? false : partial;
}
