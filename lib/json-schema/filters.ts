import type { JsonSchema } from '../model/definitions';
import { KINDS, SCALAR_KINDS, type Kind } from '../model/values/kinds';
import { isUsersDefinition } from '../model/declarations/registry';
import type { BoundFilter, Shape } from '../model/shapes';
import { NOT_NULL } from './combine';
import { ofTypes, WIRE_TYPES } from './keywords';
import type { Job } from './position';

/** The filters whose result is the canonical form: a client can send it, and they leave it as it is. */
const TIDYING = new Set(
  `trim trimStart trimEnd toLowercase toUppercase normalize normalizeEmail emptyToNull split removeDuplicates
  toInteger toNumber toBoolean toBigInt toDate`.split(/\s+/),
);

/** The built-in filters that make text, whatever they are given. */
const GIVING_TEXT = new Set(
  `trim trimStart trimEnd toLowercase toUppercase normalize normalizeEmail replace escape
  hash md5 sha1 sha256 sha512 toJson`.split(/\s+/),
);

/** The kinds that a value can have when the rules see it. */
export function kindsOf({ kind, settings, structure }: Shape): readonly Kind[] {
  if (kind) return [kind];
  return settings.any || structure?.type === 'anyOf' ? KINDS : SCALAR_KINDS;
}

export function isTrimmed({ filters }: Shape): boolean {
  return filters.before.some((filter) => builtInName(filter).startsWith('trim'));
}

/** Whether a filter stands between the JSON and the value that the rules see, so that they say nothing of the JSON. */
export function isObscured(shape: Shape, io: Job['io']): boolean {
  return io === 'output' ? shape.filters.after.length > 0 : obscuring(shape) !== undefined;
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
  const reached = shape.filters.before.filter((filter) => {
    const accepts = builtInName(filter) === 'parseJson' ? ['string'] : filter.use.definition.accepts;
    return !TIDYING.has(builtInName(filter)) && (accepts?.some((kind) => sent.includes(kind)) ?? true);
  });
  return reached.find(({ use }) => !use.definition.accepts) ?? reached[0];
}

function kindsAfter(shape: Shape): readonly Kind[] {
  return shape.filters.after.reduce((kinds, filter): readonly Kind[] => {
    const { accepts = KINDS, yields } = filter.use.definition;
    const untouched = kinds.filter((kind) => !accepts.includes(kind));
    if (untouched.length === kinds.length || builtInName(filter) === 'removeDuplicates') return kinds;
    if (kinds === KINDS && untouched.length > 0) return KINDS;
    if (GIVING_TEXT.has(builtInName(filter))) return [...untouched, 'string'];
    // A conversion leaves what it cannot convert as it is.
    return yields && kinds !== KINDS ? [...kinds, yields === 'integer' ? 'number' : yields] : KINDS;
  }, kindsOf(shape));
}

function builtInName({ use }: BoundFilter): string {
  return isUsersDefinition(use.definition) ? '' : use.definition.name;
}
