import type { ListPlan, ValuePlan } from '../../plan/types';
import { join, js, type Code } from '../code';
import type { Program } from '../program';

/** Goes over a list: first each position that has rules of its own, whether it is there or not, then the other items. */
export function forEachItem(
  program: Program,
  { positions, items }: ListPlan,
  length: Code,
  emitItem: (plan: ValuePlan, index: Code, isPosition: boolean) => Code | false,
): Code {
  const index = program.name(js`index`);
  const isPosition = join(
    [...positions.keys()].map((at) => js`${index} === ${at}`),
    js` || `,
  );
  const item = items && emitItem(items, index, false);
  const loop =
    item &&
    js`for (let ${index} = 0; ${index} < ${length} && !run.stopped; ${index}++) {
      ${positions.size > 0 && js`if (${isPosition}) continue;`}
      ${item}
    }`;
  return js`${[...positions].map(([at, plan]) => emitItem(plan, js`${at}`, true))}\n${loop}`;
}
