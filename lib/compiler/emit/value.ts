import type { Shape } from '../../model/shapes';
import { js, type Code } from '../code';
import type { Program } from '../program';
import { emitAnyOf } from './any-of';
import { emitDictionary } from './dictionary';
import { emitAfterFilters, emitFilters } from './filters';
import { emitInstance } from './instance';
import { emitConversion, isOfOwnKind, isOpen, kindComplaint } from './kinds';
import { emitList } from './list';
import { emitAbsent, emitDefault, emitEmpty, emitGate, emitNull, type Arrived } from './presence';
import { emitRules, emitRulesAround, emitTypeTests } from './rules';
import { fail, type Slot, type Subject } from './slot';
import { emitUnion } from './union';

/** All that happens to one value: read, filter, default, convert, presence, kind, rules, contents, store. */
export function emitValue(program: Program, shape: Shape, slot: Slot): Code {
  const value = program.name(js`value`);
  const subject: Arrived = { program, shape, slot, value, sent: program.name(js`sent`) };
  const rest =
    slot.role === 'payload'
      ? emitPayload(subject)
      : js`${emitDefault(subject)}\n${emitGate(subject, emitChecks(subject))}`;
  return js`{
    let ${value} = ${slot.read}, verdict;
    ${program.mode.text && isScalar(shape) && js`if (Array.isArray(${value}) && ${value}.length === 1) ${value} = ${value}[0];`}
    ${emitFilters(subject, rest)}
  }`;
}

function isScalar(shape: Shape): boolean {
  if (shape.structure?.type === 'anyOf') return shape.structure.branches.every(isScalar);
  return !isOpen(shape) && shape.kind !== 'array' && shape.kind !== 'object';
}

/** A payload has no presence rules: whatever is not of its kind is told so. */
function emitPayload(subject: Subject): Code {
  return js`if (${isOfOwnKind(subject)}) { ${emitAccepted(subject)} } else { ${fail(subject, kindComplaint(subject.shape))} }`;
}

/** The kind is tested first, so that a good value passes one test. The errors are those of the documented order. */
function emitChecks(arrived: Arrived): Code {
  const { program, shape, slot, value } = arrived;
  const setAside = program.isLate && slot.role === 'field' && js`run.setAside(${slot.key}, ${value});`;
  return js`${emitConversion(arrived)}
  if (${isOfOwnKind(arrived)}) {
    ${emitEmpty(arrived, true)}${emitTypeTests(arrived)}{ ${emitAccepted(arrived)} }
  } else if (${value} === undefined) { ${emitAbsent(arrived, () => emitContents(arrived))} }
  else if (${value} === null) { ${emitNull(arrived)} }
  else ${emitEmpty(arrived, false)}{ ${fail(arrived, kindComplaint(shape))} ${setAside} }`;
}

function emitAccepted(subject: Subject): Code {
  const { shape, slot, value } = subject;
  const keep = js`${slot.store(value)} ${emitAfterFilters(subject)}`;
  const around = (contents: Code): Code => emitRulesAround(subject, contents, keep);
  if (shape.structure?.type === 'anyOf') return emitAnyOf(subject, shape.structure, emitValue, around);
  const contents = emitContents(subject);
  if (contents) return around(contents);
  const body = js`${emitRules(subject)}\n${keep}`;
  const isFreeForm = isOpen(shape) || shape.kind === 'object';
  return isFreeForm ? js`if (run.admits(${value}, ${slot.depth}, ${slot.key})) { ${body} }` : body;
}

function emitContents(subject: Subject): Code | undefined {
  const { structure } = subject.shape;
  switch (structure?.type) {
    case 'class':
      return emitInstance(subject, structure.shape, emitValue);
    case 'list':
      return emitList(subject, structure, emitValue);
    case 'dictionary':
      return emitDictionary(subject, structure.items, emitValue);
    case 'union':
      return emitUnion(subject, structure, emitValue);
    default:
      return undefined;
  }
}
