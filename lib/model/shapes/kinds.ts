import type { Shape } from '.';
import { KINDS, SCALAR_KINDS, type Kind } from '../values/kinds';

/** The kinds that a value can have when the rules see it. */
export function kindsOf({ kind, settings, structure }: Shape): readonly Kind[] {
  if (kind) return [kind];
  return settings.any || structure?.type === 'anyOf' ? KINDS : SCALAR_KINDS;
}

/** The kinds that a value can have once its after-filters have run. */
export function kindsAfter(shape: Shape): readonly Kind[] {
  return shape.filters.after.reduce((kinds, filter): readonly Kind[] => {
    const { accepts = KINDS, yields, facts } = filter.use.definition;
    const untouched = kinds.filter((kind) => !accepts.includes(kind));
    if (untouched.length === kinds.length || facts?.keepsKind) return kinds;
    if (kinds === KINDS && untouched.length > 0) return KINDS;
    if (facts?.givesText) return [...untouched, 'string'];
    // A conversion leaves what it cannot convert as it is.
    return yields && kinds !== KINDS ? [...kinds, yields === 'integer' ? 'number' : yields] : KINDS;
  }, kindsOf(shape));
}
