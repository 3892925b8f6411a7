import { readSpelling } from '../../model/conversion';
import { refuse } from '../../model/errors/definition-error';
import { isBlank, isDate, isEmpty, isPlainObject, isThenable } from '../../model/values/kinds';
import { refusePromise } from '../../model/resolve/bind';
import { walkComplaint } from '../../model/resolve/complaint';
import type { Complaint, Shape } from '../../model/shapes';
import { js, type Code } from '../code';
import { breaks, type Arrival } from '../demands';
import { asInput } from '../runtime/as-input';
import { Failure } from '../../messages/failure';
import type { GatePlan } from '../runtime/steps';
import { isDecidedLate } from '../traits';
import { kindComplaint } from './kinds';
import { emitImplicitRules } from './rules';
import { fail, type Subject } from './slot';

/** A subject, and the variable with its value before the default. In text input `''` there means blank. */
export interface Arrived extends Subject {
  readonly sent: Code;
}

/** Reads `''` in text input as null or absent, and gives an absent field its default. */
export function emitDefault(arrived: Arrived): Code {
  const { program, shape, value, sent } = arrived;
  const given = defaultOf(arrived);
  const fallback =
    given && shape.structure ? js`${program.constant(asInput)}(${given}, ${program.constant(shape)})` : given;
  // A blank is sent, so a default must not hide it from a rule that refuses it.
  const isAbsent = shape.presence.some(({ demand }) => demand === 'filled') ? sent : value;
  const triggers = [
    !isPartial(arrived) && js`${isAbsent} === undefined`,
    shape.settings.default?.replaceNull && js`${value} === null`,
  ];
  return js`const ${sent} = ${value};
  ${program.mode.text && js`if (${value} === '') ${value} = ${shape.nullable ? js`null` : js`undefined`};`}
  ${fallback && triggers.map((trigger) => trigger && js`if (${trigger}) ${value} = ${fallback};`)}`;
}

/** The field's default: its `Default`, else its initialiser. */
export function defaultOf({ program, shape, slot }: Pick<Subject, 'program' | 'shape' | 'slot'>): Code | undefined {
  const { default: declared } = shape.settings;
  if (declared === undefined) return slot.initial;
  const value =
    declared.spelled && typeof declared.value === 'string'
      ? readSpelling(declared.value, shape.kind)[0]
      : declared.value;
  if (typeof value === 'function') return js`${program.constant(() => callDefault(value as () => unknown, shape))}()`;
  return typeof value === 'object'
    ? js`${program.constant(copy)}(${program.constant(value)})`
    : program.constant(value);
}

/** `contents` walks the subject's contents, which an implied container wants even when it is absent. */
export function emitAbsent(arrived: Arrived, contents: () => Code | undefined): Code {
  const { program, shape, slot, value, sent } = arrived;
  const empty = shape.kind === 'array' ? js`[]` : js`{}`;
  const implied = shape.settings.implied && !isPartial(arrived) && js`${value} = ${empty}; ${contents()}`;
  const handle = (arrival: Arrival): Code => {
    const complaint = brokenBy(arrived, arrival);
    if (complaint) return fail(arrived, complaint);
    const skip = js`${slot.clear} ${(arrival === 'blank' || !isPartial(arrived)) && emitImplicitRules(arrived)} ${implied}`;
    const required = walkComplaint('required', { label: shape.settings.label });
    return slot.isNeeded ? js`if (${slot.isNeeded}) { ${fail(arrived, required)} } else { ${skip} }` : skip;
  };
  return program.mode.text
    ? js`if (${sent} === '') { ${handle('blank')} } else { ${handle('absent')} }`
    : handle('absent');
}

export function emitNull(arrived: Arrived): Code {
  const { shape, slot, sent } = arrived;
  const complaint = brokenBy(arrived, 'null');
  if (complaint) return fail(arrived, complaint);
  const keep = js`${slot.store(js`null`)} ${emitImplicitRules(arrived)}`;
  if (shape.nullable) return keep;
  const { code, status } = kindComplaint(shape).options;
  // A default of null is the programmer's choice, and no fault of the client's.
  return js`if (${sent} === null) { ${fail(arrived, walkComplaint('notNull', { label: shape.settings.label, options: { code, status } }))} } else { ${keep} }`;
}

/** The start of an `if` chain that refuses an empty value, of the field's own kind or of another. */
export function emitEmpty(arrived: Arrived, isOwnKind: boolean): Code | false {
  const { program, shape, value } = arrived;
  const complaint = brokenBy(arrived, 'empty');
  const canBeEmpty = shape.kind === undefined || shape.kind === 'string' || shape.kind === 'array';
  if (!complaint || (isOwnKind && !canBeEmpty)) return false;
  let test = js`${program.constant(isEmpty)}(${value})`;
  if (isOwnKind && shape.kind === 'string') test = js`${program.constant(isBlank)}(${value})`;
  if (isOwnKind && shape.kind === 'array') test = js`${value}.length === 0`;
  // `[]` for an object is better told that it is no object.
  if (shape.kind === 'object') test = js`typeof ${value} === 'string' && ${test}`;
  return js`if (${test}) { ${fail(arrived, complaint)} } else `;
}

/** Puts `body` behind the presence rules that are decided after the walk. They may overrule what it finds. */
export function emitGate(arrived: Arrived, body: Code): Code {
  const { program, shape, slot, value, sent } = arrived;
  const late = shape.presence.filter(isDecidedLate);
  if (late.length === 0) return body;
  if (slot.role === 'item' && late.some(({ demand }) => demand === 'excluded')) {
    refuse(shape.where, 'an item cannot be excluded from its list; exclude the list, or filter it with Transform');
  }
  if (slot.role === 'branch' && late.some(({ demand }) => demand === 'excluded' || demand === 'prohibited')) {
    refuse(shape.where, 'a branch of AnyOf cannot exclude or prohibit its field; put that rule beside AnyOf');
  }
  const plan: GatePlan = {
    rules: late.map((rule) => ({ rule, failure: new Failure(rule.complaint) })),
    nullable: shape.nullable,
    partial: isPartial(arrived),
  };
  const gate = program.name(js`gate`);
  const fallback = !plan.partial && late.some(({ demand }) => demand === 'prohibited') && defaultOf(arrived);
  const hasDefault = fallback ? (shape.settings.default ? js`true` : js`${fallback} !== undefined`) : js`false`;
  return js`const ${gate} = run.openGate(${program.constant(plan)}, ${slot.key}, ${slot.name}, ${value}, ${sent}, ${hasDefault});
  ${body}
  run.closeGate(${gate});`;
}

function isPartial({ slot }: Subject): boolean {
  return slot.partial !== false && (slot.role === 'field' || slot.role === 'value');
}

/** The first presence rule without a condition that this arrival breaks. */
function brokenBy(subject: Subject, arrival: Arrival): Complaint | undefined {
  const field = { nullable: subject.shape.nullable, partial: isPartial(subject) };
  return subject.shape.presence.find((rule) => !isDecidedLate(rule) && breaks(rule.demand, arrival, field))?.complaint;
}

function callDefault(make: () => unknown, { where }: Shape): unknown {
  const value = make();
  return isThenable(value)
    ? refusePromise(value, `${where}: Default`, 'its function must return the value, not a promise')
    : value;
}

/** Each result gets its own default, so that changing one does not change the next. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  if (isDate(value)) return new Date(value);
  return isPlainObject(value)
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]))
    : value;
}
