import { judgesAbsenceLate } from '../../../plan/presence';
import type { Pass } from '../../../plan/types';
import { join, js, type Code } from '../../code';
import { OnDemand } from '../../runtime/on-demand';
import { addressOf } from '../frame';
import { emitErase } from '../store';
import { callProbe } from '../tests';
import { visitWithin, type VisitClass } from './contents';
import { asArrived, emitVisit, type Visited } from './visited';

/** A round of exclusions, or the pass for those that are decided on demand. */
export function emitExclusions(pass: Pass, visited: Visited): Code {
  const within = enter(pass, visited);
  if (visited.plan.presence.excludedIn !== pass) return js`${within}`;
  return js`if (${isExcluded(visited)}) { ${emitDrop(visited)} } else { ${within} }`;
}

/** Takes the subject off the result, with its errors. It gets a note only if a later pass would miss it. */
export function emitDrop(visited: Visited): Code {
  const { plan, value, note } = visited;
  const isNoted = judgesAbsenceLate(plan) ? js`true` : js`${note} !== undefined`;
  return js`if (${isNoted}) run.drop(${addressOf(visited)});
  if (${value} !== undefined || ${note} !== undefined) { ${emitErase(visited)} }`;
}

function isExcluded(visited: Visited): Code {
  return join(
    visited.plan.presence.exclusions.map((probe) => callProbe(asArrived(visited), probe)),
    js` || `,
  );
}

function enter(pass: Pass, visited: Visited): Code | false {
  return (
    visited.plan.contents !== undefined && visitWithin(pass, visited, pass === 'onDemand' ? decideOnDemand : undefined)
  );
}

/** With several undecided fields, a condition's reading of one must decide that one first. */
const decideOnDemand: VisitClass = (program, _plan, _at, frame, fields) => {
  if (fields.length === 1) return program.visit('onDemand', fields[0].plan, fields[0].slot);
  const undecided = fields.map(({ plan, slot }) => {
    const step = (body: (visited: Visited) => Code): Code => js`() => ${emitVisit(program, plan, slot, body)}`;
    const isOwn = plan.presence.excludedIn === 'onDemand';
    return js`{
      name: ${plan.storedBy === 'aside' ? js`undefined` : plan.name},
      isExcluded: ${isOwn ? step((visited) => js`return ${isExcluded(visited)};`) : js`() => false`},
      drop: ${isOwn ? step(emitDrop) : js`() => {}`},
      enter: ${step((visited) => js`${enter('onDemand', visited)}`)},
    }`;
  });
  return js`(run.onDemand ??= new ${program.constant(OnDemand)}()).decide(${frame.holder}, [${join(undecided, js`,\n`)}]);`;
};
