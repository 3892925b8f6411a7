import type { DictionaryPlan } from '../../../plan/types';
import { js, type Code } from '../../code';
import { descend, openFrame, ownNodes, type Subject } from '../frame';

/** Turns the subject, an object with any keys, into a new object of checked values. */
export function emitDictionary(subject: Subject, { layout, items, reservedKey }: DictionaryPlan): Code {
  const { program, plan, value, isDefault } = subject;
  const [out, keys, key, index] = [js`dictionary`, js`keys`, js`key`, js`index`].map((prefix) => program.name(prefix));
  const { frame, declaration } = openFrame(program, subject, { layout, holder: out, keys, isDefault });
  // A pass needs the keys of the absent values too. A reserved key would set the prototype or hide a method.
  const body = js`const ${out} = {};
  ${declaration}
  ${items.work.size > 0 && js`${frame.place}.link();`}
  for (let ${index} = 0; ${index} < ${keys}.length && !run.stopped; ${index}++) {
    const ${key} = ${keys}[${index}];
    if (${key} in Object.prototype) run.fail(${program.constant(reservedKey)}, ${frame.place}, ${index});
    else ${program.walk(items, { frame, index, read: js`${value}[${key}]`, target: js`${out}[${key}]` })}
  }
  ${value} = ${out};`;
  return js`const ${keys} = Object.keys(${value});\n${descend(subject, js`${keys}.length + ${ownNodes(plan) ?? 0}`, body)}`;
}
