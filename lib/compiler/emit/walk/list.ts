import { SENT_KEYS } from '../../../model/conversion/lists';
import type { ListPlan, ValuePlan } from '../../../plan/types';
import { js, type Code } from '../../code';
import { descend, fail, openFrame, type Subject } from '../frame';
import { forEachItem } from '../items';

/** Turns the subject, a list, into a new list of checked items. */
export function emitList(subject: Subject, list: ListPlan): Code {
  const { program, plan, value, isDefault } = subject;
  const [out, length, input] = [js`list`, js`length`, js`input`].map((prefix) => program.name(prefix));
  const keys = program.plan.mode.text ? js`${input}[${program.constant(SENT_KEYS)}]` : undefined;
  const { frame, declaration } = openFrame(program, subject, { layout: list.layout, holder: out, keys, isDefault });
  const emitItem = (item: ValuePlan, index: Code, isPosition: boolean): Code => {
    const isNeeded = isPosition ? js`${index} < ${length}` : js`true`;
    return program.walk(item, { frame, index, read: js`${input}[${index}]`, target: js`${out}[${index}]`, isNeeded });
  };
  const body = js`const ${input} = ${value}, ${out} = new Array(${length});
  ${declaration}
  ${keys && plan.work.size > 0 && js`if (${keys} !== undefined) ${frame.place}.link();`}
  ${forEachItem(program, list, length, emitItem)}
  ${value} = ${out};`;
  const wrongLength =
    list.length &&
    js`if (${length} < ${list.length.min} || ${length} > ${list.length.max}) { ${fail(subject, list.length.fault)} ${value} = []; } else `;
  return js`const ${length} = ${value}.length;\n${wrongLength}${descend(subject, length, body)}`;
}
