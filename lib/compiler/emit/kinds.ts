import { STRICT_CONVERSIONS, TEXT_CONVERSIONS } from '../../model/conversion';
import { KIND_TESTS, SCALAR_KINDS, type Kind } from '../../model/values/kinds';
import { walkComplaint } from '../../model/resolve/complaint';
import type { Complaint, Shape } from '../../model/shapes';
import { join, js, type Code } from '../code';
import type { Program } from '../program';
import { toList } from '../../model/conversion/brackets';
import type { Subject } from './slot';

/** Whether the shape takes a value of any kind. */
export function isOpen({ kind, settings, structure }: Shape): boolean {
  return kind === undefined && (settings.any === true || structure?.type === 'anyOf');
}

/** Whether a value is of one of these kinds. The tests are written out, so that each has its own type feedback. */
export function isOfKinds(program: Program, kinds: readonly Kind[], value: Code): Code {
  const tests = kinds.map((kind) => {
    if (kind === 'number') return js`Number.isFinite(${value})`;
    if (kind === 'array') return js`Array.isArray(${value})`;
    if (kind === 'date' || kind === 'file') return js`${program.constant(KIND_TESTS[kind])}(${value})`;
    if (kind !== 'object') return js`typeof ${value} === ${kind}`;
    const isLiteral = js`${value}.constructor === Object && !Array.isArray(${value})`;
    return js`typeof ${value} === 'object' && ${value} !== null && (${isLiteral} || ${program.constant(KIND_TESTS.object)}(${value}))`;
  });
  return js`(${join(tests, js` || `)})`;
}

export function isOfOwnKind({ program, shape, value }: Subject): Code {
  if (isOpen(shape)) return js`${value} !== undefined && ${value} !== null`;
  return isOfKinds(program, shape.kind ? [shape.kind] : SCALAR_KINDS, value);
}

/** Converts the value to its kind, where that can be done exactly. */
export function emitConversion({ program, shape, slot, value }: Subject): Code | false {
  const { text } = program.mode;
  const byRules = shape.rules.flatMap(({ convert }) => convert ?? []);
  const byKind =
    shape.kind === 'array'
      ? text && slot.role !== 'payload' && toList
      : shape.kind && (text ? TEXT_CONVERSIONS : STRICT_CONVERSIONS)[shape.kind];
  const conversions = byRules.length > 0 ? byRules : byKind ? [byKind] : [];
  if (conversions.length === 0) return false;
  const steps = conversions.map((convert) => js`${value} = ${program.constant(convert)}(${value});`);
  return js`if (${value} !== undefined && ${value} !== null) { ${steps} }`;
}

/** The rule that reports a value of the wrong kind: the one that says most about what is wanted. */
export function kindComplaint({ rules, settings }: Shape): Complaint {
  const typeRules = rules.filter(({ use }) => use.definition.checksKind);
  const reporter =
    rules.findLast(({ convert, timing }) => convert && timing === 'walk') ??
    typeRules.find(({ test }) => test) ??
    typeRules.at(0);
  return reporter?.complaint ?? walkComplaint('scalar', { label: settings.label });
}
