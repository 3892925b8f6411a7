import { walkComplaint } from '../../model/resolve/complaint';
import { findField } from '../../model/resolve/references';
import type { Structure } from '../../model/shapes';
import { js, type Code } from '../code';
import { callWalker } from './instance';
import { descend, ownNodes, readOwn, type EmitValue, type Subject } from './slot';

/** Turns the subject, an object, into an instance of the class that its tag names. */
export function emitUnion(subject: Subject, union: Extract<Structure, { type: 'union' }>, emitValue: EmitValue): Code {
  const { program, slot, value } = subject;
  const declared = [...union.branches.values()].map(({ fields }) => findField(fields, union.tag)).find(Boolean);
  const { key, name } = declared ?? { key: union.tag, name: union.tag };
  const tag = program.name(js`tag`);

  const cases = [...union.branches].map(([spelling, shape]) => {
    const isDeclared = findField(shape.fields, union.tag)?.role === 'declared';
    // A class may give its tag by a getter.
    const keepTag =
      name in shape.target.prototype ? js`Reflect.set(${value}, ${name}, ${tag});` : js`${value}[${name}] = ${tag};`;
    return js`case ${spelling}:
      ${callWalker(subject, shape, emitValue, key)}
      ${!isDeclared && keepTag}
      break;`;
  });
  const params = { values: [...union.branches.keys()] };
  const complaint = walkComplaint('union', { label: declared?.shape.settings.label, options: union.options, params });
  const body = js`const ${tag} = ${readOwn(program, value, key)};
  switch (typeof ${tag} === 'number' || typeof ${tag} === 'boolean' ? String(${tag}) : ${tag}) {
    ${cases}
    default:
      run.fail(${program.failure(complaint)}, ${slot.depth} + 1, ${key}, ${tag});
      ${value} = undefined;
  }`;
  return descend(subject, ownNodes(slot), body);
}
