import { noteKeptKeys } from '../../../model/comparison/contents';
import { isEqual } from '../../../model/comparison/equality';
import type { ClassPlan } from '../../../plan/types';
import { join, js, type Code } from '../../code';
import type { Program } from '../../program';
import type { Frame } from '../frame';

/** Copies or refuses the keys of `input` that the class does not know. Those of a default are not the client's fault. */
export function emitUnknownKeys(
  program: Program,
  { unknownKeys, fields }: ClassPlan,
  frame: Frame,
  input: Code,
): Code | false {
  const { holder, place, depth, isDefault } = frame;
  if (unknownKeys.policy === 'strip') return false;
  if (unknownKeys.policy === 'keep') {
    const keep = js`run.keepUnknown(${input}, ${place}, ${program.constant(unknownKeys.taken)}, ${depth})`;
    const hasSetters = fields.some(({ value }) => value.storedBy === 'setter');
    return hasSetters ? js`${program.constant(noteKeptKeys)}(${holder}, ${keep});` : js`${keep};`;
  }

  const { known, defaulted, allowsOwnProperties, fault } = unknownKeys;
  const isKnown = [
    js`${program.constant(known)}.has(key) || !Object.hasOwn(${input}, key) || ${input}[key] === undefined`,
    ...defaulted.map(({ key }) => js`(key === ${key} && ${program.constant(isEqual)}(${holder}[key], ${input}[key]))`),
    allowsOwnProperties &&
      js`(Object.hasOwn(${holder}, key) && !${program.constant(new Set(fields.map(({ key }) => key)))}.has(key))`,
  ];
  return js`${isDefault && js`if (!${isDefault}) `}for (const key in ${input}) {
    if (${join(isKnown, js` || `)}) continue;
    run.fail(${program.constant(fault)}, ${place}, ${fields.length}, ${input}[key], undefined, key);
    if (run.stopped) break;
  }`;
}
