import { PlacedContext } from '../../model/shapes/place';
import type { ClassPlan, Fault, Layout, TestPlan, ValuePlan } from '../../plan/types';
import { js, type Code } from '../code';
import type { Program } from '../program';
import { Container } from '../runtime/container';

/** A container of the result, in the code around its values. */
export interface Frame {
  /** The variable that holds it. */
  readonly holder: Code;
  /** Its place, which this makes at the first need. */
  readonly place: Code;
  /** The variable with its place, if that has been made. */
  readonly known: Code;
  /** The number of objects and lists around its values. */
  readonly depth: Code;
  /** Set where it may be, or lie within, a default. */
  readonly isDefault: Code | undefined;
  /** The nearest instance, whose fields are the siblings of its values. */
  readonly instance: InstanceFrame | undefined;
}

export interface InstanceFrame extends Pick<Frame, 'holder' | 'place' | 'known'> {
  readonly plan: ClassPlan;
  /** In the instance's own walk: the variables with the fields that later ones read, by index. */
  readonly seen: ReadonlyMap<number, Code> | undefined;
}

/** Where a value is. */
export interface Address {
  readonly frame: Frame;
  readonly index: Code;
}

/** Where a value comes from and goes to. */
export interface Slot extends Address {
  /** The input's value in the walk, and the stored one in a pass. */
  readonly read: Code;
  /** What it is assigned to. */
  readonly target: Code;
  /** Set if `target` is a property of the instance that the walk is filling. */
  readonly isProperty?: boolean;
  /** The variable for the siblings that read it in the walk. */
  readonly seen?: Code;
  /** When an absent value is an error even without `Required`, as a list has no holes. */
  readonly isNeeded?: Code;
}

/** A value in hand: its plan, its slot, and the variable that holds it. */
export interface Subject extends Slot {
  readonly program: Program;
  readonly plan: ValuePlan;
  readonly value: Code;
  /** A test that has been asked ahead of its turn, and the variable with its answer. */
  readonly asked?: { readonly test: TestPlan; readonly verdict: Code };
  /** Set where it may be, or lie within, a default. */
  readonly isDefault: Code | undefined;
}

interface Opening {
  readonly layout: Layout;
  readonly holder: Code;
  readonly keys?: Code;
  readonly isDefault?: Code;
  /** Whether it is opened by a pass, which finds the place that the walk left. */
  readonly isRevisit?: boolean;
}

/** The frame of the container at an address, and the code that declares it. */
export function openFrame(program: Program, at: Address, opening: Opening): { frame: Frame; declaration: Code } {
  const { layout, holder, keys, isDefault, isRevisit } = opening;
  const known = program.name(js`place`);
  const made = js`new ${program.constant(Container)}(${addressOf(at)}, ${program.constant(layout)}, ${holder}${keys && js`, ${keys}`})`;
  const isBranch = layout.type === 'branch' || layout.type === 'trial';
  const depth = isBranch ? at.frame.depth : js`${at.frame.depth} + 1`;
  return {
    frame: { holder, known, place: js`(${known} ??= ${made})`, depth, isDefault, instance: at.frame.instance },
    declaration: js`let ${known}${isRevisit && js` = ${noteOf(at)}?.place`};`,
  };
}

/** The frame of a container that a function is handed by its place. */
export function givenFrame(place: Code, depth: Code): Frame {
  return { holder: js`${place}.value`, place, known: place, depth, isDefault: undefined, instance: undefined };
}

/** The arguments by which the runtime finds a value. */
export function addressOf({ frame, index }: Address): Code {
  return js`${frame.place}, ${index}`;
}

/** The value's note, if it has one. This makes nothing. */
export function noteOf({ frame, index }: Address): Code {
  return js`${frame.known}?.notes?.[${index}]`;
}

/** The value's note, which is made if need be. */
export function ensureNote({ frame, index }: Address): Code {
  return js`${frame.place}.noteAt(${index})`;
}

export function contextOf(program: Program, at: Address): Code {
  return js`new ${program.constant(PlacedContext)}(${addressOf(at)}, run.call)`;
}

/** Reports an error on the subject. */
export function fail(subject: Address & Pick<Subject, 'program' | 'value'>, fault: Fault, verdict?: Code): Code {
  return js`run.fail(${subject.program.constant(fault)}, ${addressOf(subject)}, ${subject.value}${verdict && js`, ${verdict}`});`;
}

/** Runs `body` one level further in, if the limits allow that level and `nodes` more nodes. */
export function descend(subject: Subject, nodes: Code | undefined, body: Code): Code {
  // Whatever is not walked must not be stored, since a later pass would take the input's own object for a result.
  return js`if (run.stopped || ${subject.frame.depth} >= run.maxDepth${nodes && js` || (run.nodesLeft -= ${nodes}) < 0`}) {
    run.overLimit(${addressOf(subject)});
    ${subject.value} = undefined;
  } else { ${body} }`;
}

/** An object that is a list's item was counted with the list. */
export function ownNodes({ role }: ValuePlan): Code | undefined {
  return role === 'item' ? undefined : js`1`;
}

/** Reads a property, but never from `Object.prototype`. While that lacks the key, V8 folds the test away. */
export function readOwn(program: Program, object: Code, key: string, isShadowing = key in Object.prototype): Code {
  return js`(${isSafeToRead(program, object, key, isShadowing)} ? ${object}[${key}] : undefined)`;
}

/** Reads a field of the input, as `readOwn` does. */
export function readSent(program: Program, input: Code, key: string): Code {
  const read = apartOnceFailed(input, (object) => js`${object}[${key}]`);
  return js`(${isSafeToRead(program, input, key, key in Object.prototype)} ? ${read} : undefined)`;
}

function isSafeToRead(program: Program, object: Code, key: string, isShadowing: boolean): Code {
  const hasOwn = js`Object.hasOwn(${object}, ${key})`;
  return isShadowing ? hasOwn : js`${program.constant(Object.prototype)}[${key}] === undefined || ${hasOwn}`;
}

/**
 * Writes an access to a property twice, once for runs that have failed. V8 slows an access down for good when it has met
 * more than four layouts of object, and bad input, like the half-filled result made of it, comes in many. The comma
 * keeps V8 from taking the two for one.
 */
export function apartOnceFailed(object: Code, access: (object: Code) => Code): Code {
  return js`(run.count === 0 ? ${access(object)} : ${access(js`(0, ${object})`)})`;
}

/** Reads a field that was stored by assignment, and not a method of its name. */
export function readStored(program: Program, { holder, plan }: InstanceFrame, name: string): Code {
  return readOwn(program, holder, name, name in plan.shape.target.prototype);
}

/** V8 does not inline a function of a class's size, and a call costs as much as a field. A flat class cannot recur. */
export function isWrittenOut({ role }: ValuePlan, { fields }: ClassPlan): boolean {
  return role === 'payload' || (role === 'item' && fields.every(({ value }) => value.contents === undefined));
}
