import { KIND_TESTS, type Kind } from '../../model/values/kinds';
import { join, js, type Code } from '../code';
import type { Program } from '../program';

/** Whether a value is of one of these kinds, or with none of any. Each test is written out, for its own type feedback. */
export function isOfKinds(program: Program, kinds: readonly Kind[] | undefined, value: Code): Code {
  if (kinds === undefined) return js`(${value} !== undefined && ${value} !== null)`;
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
