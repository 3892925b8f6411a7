import { refuse } from '../../model/errors/definition-error';
import { walkComplaint } from '../../model/resolve/complaint';
import type { Shape, Structure } from '../../model/shapes';
import { join, js, type Code } from '../code';
import { descend, fail, within, type EmitValue, type Subject } from './slot';

type List = Extract<Structure, { type: 'list' }>;

/** Turns the subject, a list, into a new list of checked items. */
export function emitList(subject: Subject, list: List, emitValue: EmitValue): Code {
  const { program, slot, value } = subject;
  const [out, length, index] = [js`list`, js`length`, js`index`].map((prefix) => program.name(prefix));

  // A top-level list stands for its class, so `partial` is meant for its items.
  const isPayload = slot.role === 'payload';
  const emitItem = (shape: Shape, at: Code, isNeeded: Code): Code =>
    emitValue(program, shape, {
      role: 'item',
      read: js`${value}[${at}]`,
      depth: js`${slot.depth} + 1`,
      key: at,
      name: at,
      store: (item) => js`${out}[${at}] = ${item};`,
      isNeeded,
      partial: isPayload && slot.partial,
      unknownKeys: slot.unknownKeys,
    });

  const positions = [...list.positions].map(([at, shape]) => emitItem(shape, js`${at}`, js`${at} < ${length}`));
  const isPositioned = join(
    [...list.positions.keys()].map((at) => js`${index} === ${at}`),
    js` || `,
  );
  const items =
    list.items &&
    js`for (let ${index} = 0; ${index} < ${length} && !run.stopped; ${index}++) {
      ${positions.length > 0 && js`if (${isPositioned}) continue;`}
      ${emitItem(list.items, index, js`true`)}
    }`;
  const walk = descend(
    subject,
    length,
    js`const ${out} = new Array(${length});
    ${within(subject, out, js`${positions}\n${items}`)}
    ${value} = ${out};`,
  );
  return js`const ${length} = ${value}.length;\n${!list.items && emitTupleLength(subject, list, length)}${walk}`;
}

/** The start of an `if` chain that refuses a tuple of the wrong length. Only its last items can be optional. */
function emitTupleLength(subject: Subject, { positions, options }: List, length: Code): Code {
  const mayBeAbsent = ({ presence, settings }: Shape): boolean =>
    settings.default !== undefined || presence.some(({ demand }) => demand === 'optional');
  const max = positions.size;
  const min = [...positions.values()].findLastIndex((shape) => !mayBeAbsent(shape)) + 1;
  const hasDefault = [...positions.values()].slice(min).map(({ settings }) => settings.default !== undefined);
  if (hasDefault.some((has, index) => has && hasDefault[index - 1] === false)) {
    refuse(
      subject.shape.where,
      'in a Tuple, a Default after an Optional item would leave a hole; give that item a Default too',
    );
  }
  const { label } = subject.shape.settings;
  const complaint = walkComplaint('tuple', {
    label,
    options,
    params: { min, max },
    variant: min < max ? 'range' : undefined,
  });
  return js`if (${length} < ${min} || ${length} > ${max}) { ${fail(subject, complaint)} ${subject.value} = []; } else `;
}
