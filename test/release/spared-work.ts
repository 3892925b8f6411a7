import type { Site } from '../hardening/generate/decorators';
import {
  namesReadBy,
  placesInBranches,
  placesOf,
  placesWithin,
  twinsOf,
  type Place,
} from '../hardening/generate/places';
import { fieldsOf, has, isInstanceCall, keyOf, lineageOf, type Scenario } from '../hardening/generate/plans';
import type { Outcome } from './outcomes';

// The release does some work whose result it then throws away. An engine may leave that out, but may add none.

/** Tells the functions that may be called less often than in the release. */
export function sparedSites(scenario: Scenario): (site: Site) => boolean {
  const all = placesOf(scenario.plan);
  const inside = (place: Place) =>
    twinsOf(place, all).flatMap((twin) =>
      all
        .filter(
          ({ outer, holder }) => outer === twin || ('className' in twin.value && holder.name === twin.value.className),
        )
        .flatMap((inner) => placesWithin(inner, all)),
    );
  const unread = excludedEarly(all).flatMap((place) => [...twinsOf(place, all), ...inside(place)]);
  const inExcluded = all.filter(({ value }) => has(value, /^Exclude/)).flatMap(inside);
  const inDroppable = all.filter(({ value }) => has(value, /^(Exclude|Prohibited)/)).flatMap(inside);
  const withDefault = all.filter((place) => twinsOf(place, all).some(({ field }) => field?.fallback));
  const inBranches = [...placesInBranches(all)];
  const branchContents = all.filter(({ outer }) => outer?.value.type === 'anyOf').flatMap(inside);

  return ({ role, use, value, className }) => {
    const isIn = (places: Place[]) =>
      places.some((place) => place.value === value || lineageOf(place.holder).some(({ name }) => name === className));
    const runsInWalk = role === 'before' || role === 'default' || use?.name === 'OwnRule';
    const runsInTrial =
      isIn(inBranches) && role !== 'after' && !(role === 'rule' && (use?.async || use?.name === 'OwnBatch'));
    return (
      // A field that an earlier sibling excludes need not be read.
      ((runsInWalk || runsInTrial) && isIn(unread)) ||
      // Nothing within an excluded field needs to be excluded in its turn.
      (role === 'exclusion' && isIn(inExcluded)) ||
      // The errors within a field that is dropped or prohibited are never shown, but may end its walk.
      (runsInWalk && !!scenario.options.limits?.maxErrors && isIn(inDroppable)) ||
      // An instance's default breaks no prohibition, whatever the condition says.
      (isInstanceCall(scenario) && !!use?.name.startsWith('Prohibited') && isIn(withDefault)) ||
      // The trial of a branch may end at the first of its contents that fails.
      (runsInTrial && isIn(branchContents))
    );
  };
}

/** Whether the release reached a limit by work that an engine may spare. */
export function isCutBySparedWork({ errors = [] }: Outcome, all: Place[]): boolean {
  const keys = excludedEarly(all).flatMap((place) =>
    twinsOf(place, all).flatMap(({ field }) => [field!.name, keyOf(field!)]),
  );
  // The release counts its sync rules as nodes.
  return errors.some(
    ({ rule, path }) => rule === 'maxNodes' || (rule === 'maxDepth' && path.some((key) => keys.includes(`${key}`))),
  );
}

function excludedEarly(all: Place[]): Place[] {
  return all.filter(({ value, field, holder }) => {
    const names = fieldsOf(holder).map(({ name }) => name);
    const earlier = field ? names.slice(0, names.indexOf(field.name)) : [];
    return value.uses?.some(
      (use) =>
        /^Exclude/.test(use.name) &&
        !use.condition?.byPredicate &&
        namesReadBy(use).some((name) => earlier.includes(name)),
    );
  });
}
