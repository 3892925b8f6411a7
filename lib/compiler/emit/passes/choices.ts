import { standingOf } from '../../../plan/position';
import { notedArrivals } from '../../../plan/presence';
import type { ChoicePlan } from '../../../plan/types';
import { js, type Code } from '../../code';
import { emitChoice } from '../choice';
import { addressOf, ensureNote } from '../frame';
import { emitReplace } from '../store';
import { visitWithin } from './contents';
import { isPresent, type Visited } from './visited';

/** The pass that makes the choices of `AnyOf` that had to wait. Until then the result holds their values as they came. */
export function emitChoices(visited: Visited): Code {
  const { plan } = visited;
  const body =
    plan.contents?.type === 'choice' ? emitLateChoice(visited, plan.contents) : visitWithin('choices', visited);
  return js`${body}\n${standingOf(plan) !== 'firm' && js`if (run.stopped) run.goOn(${addressOf(visited)});`}`;
}

function emitLateChoice(visited: Visited, choice: ChoicePlan): Code {
  const { program, plan, value, note } = visited;
  const [given, isDefault] = [program.name(js`given`), program.name(js`isDefault`)];
  const arrived = js`{ arrival: 'filled', value: ${given}, wasSent: !${isDefault}, hasDefault: false }`;
  return js`if (${isPresent(visited)} && !${note}?.isClosed) {
    const ${given} = ${value}, ${isDefault} = ${note}?.isDefault === true;
    ${emitChoice({ ...visited, isDefault }, choice)}
    ${emitReplace(visited, value)}
    if (${value} === undefined) {
      ${ensureNote(visited)}.isClosed = true;
      ${notedArrivals(plan) && js`${ensureNote(visited)}.arrived ??= ${arrived};`}
    }
  }`;
}
