import { SCALAR_KINDS, type Kind } from '../../model/values/kinds';
import { refusePromise } from '../../model/resolve/bind';
import type { BoundFilter } from '../../model/shapes';
import { js, type Code } from '../code';
import { beforeFiltersOf } from '../traits';
import { isOfKinds } from './kinds';
import type { Subject } from './slot';

/** Runs the before-filters and then `rest`. With an async one among them, both wait until the walk is over. */
export function emitFilters(subject: Subject, rest: Code): Code {
  const { program, shape, slot, value } = subject;
  const before = beforeFiltersOf(shape);
  if (!before.some(({ isAsync }) => isAsync))
    return js`${before.map((filter) => emitFilter(subject, filter))}\n${rest}`;
  return js`run.suspend(${program.constant(before)}, ${slot.key}, ${value}, (${value}) => { ${rest} });`;
}

/** Notes the after-filters of a stored value. */
export function emitAfterFilters({ program, shape, slot }: Subject): Code | false {
  const { after } = shape.filters;
  return after.length > 0 && js`run.filterLater(${program.constant(after)}, ${slot.key}, ${slot.name});`;
}

function emitFilter({ program, shape, slot, value }: Subject, { use, filter, needsContext, where }: BoundFilter): Code {
  const { accepts } = use.definition;
  // Two values for a scalar field are an error, and no surprise for a filter that expects text.
  const isRepeated = program.mode.text && SCALAR_KINDS.includes(shape.kind as Kind) && js` && !Array.isArray(${value})`;
  return js`if (${accepts ? isOfKinds(program, accepts, value) : js`${value} !== undefined && ${value} !== null${isRepeated}`}) {
    const filtered = ${program.constant(filter)}(${value}${needsContext && js`, run.contextAt(${slot.key})`});
    if (typeof filtered === 'object' && filtered !== ${value} && typeof filtered?.then === 'function') {
      ${program.constant(refusePromise)}(filtered, ${program.constant(where)});
    }
    ${value} = filtered;
  }`;
}
