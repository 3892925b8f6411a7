import { walkComplaint } from '../../model/resolve/complaint';
import type { Shape } from '../../model/shapes';
import { js, type Code } from '../code';
import { descend, ownNodes, within, type EmitValue, type Subject } from './slot';

/** Turns the subject, an object with any keys, into a new object of checked values. */
export function emitDictionary(subject: Subject, items: Shape, emitValue: EmitValue): Code {
  const { program, slot, value } = subject;
  const [out, keys, key] = [js`dictionary`, js`keys`, js`key`].map((prefix) => program.name(prefix));
  const depth = js`${slot.depth} + 1`;
  const item = emitValue(program, items, {
    role: 'item',
    read: js`${value}[${key}]`,
    depth,
    key,
    name: key,
    store: (checked) => js`${out}[${key}] = ${checked};`,
    partial: false,
    unknownKeys: slot.unknownKeys,
  });
  // Such a key would set the prototype or hide a method.
  const loop = js`for (const ${key} of ${keys}) {
    if (run.stopped) break;
    if (${key} in Object.prototype) run.fail(${program.failure(walkComplaint('reservedKey'))}, ${depth}, ${key});
    else ${item}
  }`;
  const body = js`const ${out} = {};\n${within(subject, out, loop)}\n${value} = ${out};`;
  return js`const ${keys} = Object.keys(${value});\n${descend(subject, js`${keys}.length + ${ownNodes(slot) ?? 0}`, body)}`;
}
