import { filePreparationFor } from '../files/prepare';
import { classesIn, reachableFrom, type BoundFilter, type Shape } from '../model/shapes';

/** A value's own filters are given an `Upload`, and may make a new file, so files are prepared on both sides of them. */
export function beforeFiltersOf(shape: Shape): readonly BoundFilter[] {
  const { before } = shape.filters;
  const prepare = filePreparationFor(shape);
  if (prepare === undefined) return before;
  return before.length > 0 ? [prepare, ...before, prepare] : [prepare];
}

/** Whether any value within has work for after the walk, or needs to know its place during it. */
export function hasLateWork(start: Shape): boolean {
  return reachableFrom(start).some(
    ({ kind, rules, presence, filters, structure }) =>
      kind === 'file' ||
      rules.some(({ timing }) => timing !== 'walk') ||
      presence.some(isDecidedLate) ||
      filters.before.some(({ isAsync, needsContext }) => isAsync || needsContext) ||
      filters.after.length > 0 ||
      classesIn(structure).some(({ checks, settings }) => checks.length > 0 || settings.messages !== undefined),
  );
}

/** A presence rule that has a condition, or that may take its field out of the result. */
export function isDecidedLate({ applies, demand }: Shape['presence'][number]): boolean {
  return applies !== undefined || demand === 'prohibited' || demand === 'excluded';
}

/** The first async rule or filter within, as a `DefinitionError` names it. */
export function findAsync(start: Shape): string | undefined {
  for (const shape of reachableFrom(start)) {
    const { rules, filters, structure } = shape;
    const checks = classesIn(structure).flatMap((shape) => shape.checks.map(({ rule }) => rule));
    const rule = [...rules, ...checks].find(({ timing }) => timing === 'async');
    const where =
      rule?.complaint.where ?? [...beforeFiltersOf(shape), ...filters.after].find(({ isAsync }) => isAsync)?.where;
    if (where) return where;
  }
  return undefined;
}
