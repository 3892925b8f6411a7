import { refusePromise } from '../../../model/resolve/bind';
import type { BoundFilter } from '../../../model/shapes';
import { js, type Code } from '../../code';
import { afterAsyncFilters } from '../../runtime/queued-filters';
import { contextOf, type Subject } from '../frame';
import { isOfKinds } from '../kinds';

/** Runs the before-filters and then `rest`. With an async one among them, both wait until the walk is over. */
export function emitFilters(subject: Subject, rest: Code): Code {
  const { program, plan, frame, index, value } = subject;
  const { isDefault } = frame;
  if (plan.filters.length === 0) return rest;
  if (!plan.filters.some(({ isAsync }) => isAsync)) {
    const all = plan.filters.map((filter) => emitFilter(subject, filter));
    return js`${isDefault ? js`if (!${isDefault}) { ${all} }` : all}\n${rest}`;
  }
  const filters = js`${isDefault && js`${isDefault} ? ${program.constant(plan.filtersOfDefaults)} : `}${program.constant(plan.filters)}`;
  return js`${program.constant(afterAsyncFilters)}(run, {
    filters: ${filters}, place: ${frame.place}, index: ${index}, value: ${value}, resume: (${value}) => { ${rest} },
  });`;
}

function emitFilter(subject: Subject, { use, filter, needsContext, where }: BoundFilter): Code {
  const { program, value } = subject;
  return js`if (${isOfKinds(program, use.definition.accepts, value)}) {
    const filtered = ${program.constant(filter)}(${value}${needsContext && js`, ${contextOf(program, subject)}`});
    if (typeof filtered === 'object' && filtered !== ${value} && typeof filtered?.then === 'function') {
      ${program.constant(refusePromise)}(filtered, ${program.constant(where)});
    }
    ${value} = filtered;
  }`;
}
