import type { ClassPlan, ContentsPlan, ValuePlan } from './types';

/** The classes that contents hold directly. */
export function classesWithin(contents: ContentsPlan | undefined): ClassPlan[] {
  if (contents?.type === 'class') return [contents.plan];
  return contents?.type === 'union' ? contents.branches.map(({ plan }) => plan) : [];
}

/** The fields, items or branches that contents hold directly. */
export function valuesWithin(contents: ContentsPlan | undefined): ValuePlan[] {
  switch (contents?.type) {
    case 'list':
      return [...contents.positions.values(), ...(contents.items ? [contents.items] : [])];
    case 'dictionary':
      return [contents.items];
    case 'choice':
      return [...contents.branches];
    default:
      return classesWithin(contents).flatMap(({ fields }) => fields.map(({ value }) => value));
  }
}

/** Every value that lies within one of these, at any depth. */
export function allWithin(values: readonly ValuePlan[]): ValuePlan[] {
  const found = new Set(values.flatMap(({ contents }) => valuesWithin(contents)));
  for (const { contents } of found) for (const inner of valuesWithin(contents)) found.add(inner);
  return [...found];
}
