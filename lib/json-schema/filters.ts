import type { JsonSchema } from '../model/definitions';
import { KINDS } from '../model/values/kinds';
import type { BoundFilter, Shape } from '../model/shapes';
import { kindsAfter, kindsOf } from '../model/shapes/kinds';
import { NOT_NULL } from './combine';
import { ofTypes, WIRE_TYPES } from './keywords';
import type { Job } from './position';

export function isTrimmed({ filters }: Shape): boolean {
  return filters.before.some(({ use }) => use.definition.facts?.trims);
}

/** Whether a filter stands between the JSON and the value that the rules see, so that they say nothing of the JSON. */
export function isObscured(shape: Shape, io: Job['io']): boolean {
  return io === 'input' ? obscuring(shape) !== undefined : shape.filters.after.length > 0;
}

/** The little that is known of such a value. */
export function obscuredSchema(shape: Shape, io: Job['io']): JsonSchema {
  const kinds = io === 'output' ? kindsAfter(shape) : obscuring(shape)?.use.definition.accepts && kindsOf(shape);
  if (kinds && kinds !== KINDS && !kinds.includes('file')) return ofTypes(kinds.flatMap((kind) => WIRE_TYPES[kind]));
  return io === 'output' ? {} : NOT_NULL;
}

/** A filter that takes only other kinds, as `ParseJson` on a list does, is never given the canonical form. */
function obscuring(shape: Shape): BoundFilter | undefined {
  // Nothing but a file can become one.
  if (shape.kind === 'file') return undefined;
  const sent = kindsOf(shape).flatMap((kind) => (kind === 'date' || kind === 'bigint' ? [kind, 'string'] : [kind]));
  const reached = shape.filters.before.filter(({ use: { definition } }) => {
    const changed = definition.facts?.changes ?? definition.accepts;
    return !definition.facts?.tidies && (changed?.some((kind) => sent.includes(kind)) ?? true);
  });
  return reached.find(({ use }) => !use.definition.accepts) ?? reached[0];
}
