import { classesIn, declarationsOf, fieldsOf, has, keyOf, lineageOf, valuesIn } from './plans';
import type { ClassPlan, FieldPlan, Use, ValuePlan } from './plans';

/** A value of a plan, and where it stands. */
export interface Place {
  value: ValuePlan;
  /** Set if the value is a field's own, and no item or branch. */
  field?: FieldPlan;
  /** The class whose instance holds it. */
  holder: ClassPlan;
  /** Where its references start: the holder, or the schema around an inline one. */
  owner: ClassPlan;
  outer?: Place;
  /** From the outermost class, with `*` for any item. */
  path: string[];
}

/** Every value of a class at any depth, each before those within it. */
export function placesOf(holder: ClassPlan, outer?: Place): Place[] {
  const owner = outer?.value.type === 'inline' ? outer.owner : holder;
  return declarationsOf(holder).flatMap((field) =>
    placesFrom({ value: field.value, field, holder, owner, outer, path: [...(outer?.path ?? []), field.name] }),
  );
}

function placesFrom(outer: Place): Place[] {
  const { value, holder, owner, path } = outer;
  const stepTo = (index: number) => (value.type === 'anyOf' ? [] : value.type === 'tuple' ? [`${index}`] : ['*']);
  return [
    outer,
    ...valuesIn(value).flatMap((inner, index) =>
      placesFrom({ value: inner, holder, owner, outer, path: [...path, ...stepTo(index)] }),
    ),
    ...classesIn(value).flatMap((inner) => placesOf(inner, outer)),
  ];
}

/** A place and those around it, the innermost first. */
export const chainOf = (place: Place | undefined): Place[] => (place ? [place, ...chainOf(place.outer)] : []);

/** Every class of a plan, with those that are only derived from. */
export function classesOf(plan: ClassPlan): ClassPlan[] {
  const within = (value: ValuePlan): ClassPlan[] => [
    ...valuesIn(value).flatMap(within),
    ...classesIn(value).flatMap(classesOf),
  ];
  return lineageOf(plan).flatMap((link) => [...link.fields.flatMap(({ value }) => within(value)), link]);
}

/** The places of all that the classes of a holder declare for the same value. */
export const twinsOf = (place: Place, all: Place[]): Place[] =>
  all.filter(
    (other) =>
      other === place ||
      (other.holder === place.holder &&
        `${other.path}` === `${place.path}` &&
        !isInChoice(place) &&
        !isInChoice(other)),
  );

const isInChoice = ({ outer, holder }: Place) =>
  chainOf(outer).some((around) => around.holder === holder && around.value.type === 'anyOf');

/** Whether any class declares such a use for the value. */
export const isDeclared = (place: Place, all: Place[], name: RegExp): boolean =>
  twinsOf(place, all).some(({ value }) => has(value, name));

/** The places within a value, its own included, and through recursion too. */
export function placesWithin(start: Place, all: Place[]): Place[] {
  const found = new Set([start]);
  for (const { value } of found) {
    for (const place of all) {
      const isWithin =
        value.type === 'recursive' ? place.holder.name === value.className : place.outer?.value === value;
      if (isWithin) found.add(place);
    }
  }
  return [...found];
}

/** Whether a payload has a place once at most: not in a list or a dictionary, a choice, or a class that recurs. */
export function isSingle(place: Place, all: Place[]): boolean {
  const recurs = ({ holder }: Place) =>
    all.some(({ value }) => 'className' in value && value.className === holder.name);
  const multiplies = ({ value }: Place) => 'item' in value || value.type === 'anyOf';
  return !chainOf(place).some(recurs) && !chainOf(place.outer).some(multiplies);
}

/** The path of a single place by the keys of the input. */
export const keysTo = (place: Place): string[] =>
  chainOf(place)
    .reverse()
    .map(({ field, holder, path }) =>
      field ? keyOf(fieldsOf(holder).find(({ name }) => name === field.name)!) : path.at(-1)!,
    );

export const readAt = (data: any, path: string[]): unknown => path.reduce((value, key) => value?.[key], data);

/** The places that are walked while a branch of an `AnyOf` is tried. */
export const placesInBranches = (all: Place[]): Set<Place> =>
  new Set(all.filter(({ outer }) => outer?.value.type === 'anyOf').flatMap((branch) => placesWithin(branch, all)));

export const pathsReadBy = ({ other, condition, when }: Use): string[] =>
  [other, condition?.path, when?.path].filter((path) => path !== undefined);

/** The names of the fields that a use reads, or passes on the way to those. */
export const namesReadBy = (use: Use): string[] =>
  pathsReadBy(use)
    .flatMap((path) => path.split('.'))
    .filter((step) => /^[a-z]/.test(step));
