import type { RuleContext } from 'dtogate';
import type { Site } from '../hardening/generate/decorators';
import { chainOf, placesInBranches, placesOf, twinsOf, type Place } from '../hardening/generate/places';
import { has, isLeaf, lineageOf, type ClassPlan } from '../hardening/generate/plans';
import { snapshot, sortedWithoutStandIns } from '../hardening/generate/snapshot';

/**
 * Tells what a user's function sees of `parent` and `root`. A rule is promised all of both. A function that runs while
 * they are still being made is held only to the fields that are final by then.
 */
export function viewsFor(plan: ClassPlan): (site: Site, context: RuleContext) => string {
  const all = placesOf(plan);
  const inBranches = [...placesInBranches(all)];
  const isFinal = (place: Place) =>
    twinsOf(place, all).every(
      ({ value }) =>
        !has(value, /^(Exclude|Prohibited)/) && !value.uses?.some(({ name, async }) => name === 'Before' && async),
    );
  const leaves = all.filter((place) => place.field && isLeaf(place.value) && isFinal(place));
  const unfiltered = leaves.filter(
    (place) => !twinsOf(place, all).some(({ value }) => has(value, /^(AfterAll|Vanish)/)),
  );

  function finalFor({ role, value, className }: Site): Place[] | 'all' {
    if (role === 'after') return unfiltered;
    if (role === 'before') {
      const own = chainOf(all.find((place) => place.value === value)).find(({ field }) => field);
      const position = all.findIndex(({ field }) => field?.name === own?.field?.name);
      return leaves.filter((place) => place.holder === own?.holder && all.indexOf(place) < position);
    }
    const isInBranch = inBranches.some(
      (place) =>
        place.value === value || (place.field && lineageOf(place.holder).some(({ name }) => name === className)),
    );
    return role === 'exclusion' || isInBranch ? leaves : 'all';
  }

  const known = new Map<Site, Place[] | 'all'>();
  return (site, { parent, root }) => {
    const final = known.get(site) ?? known.set(site, finalFor(site)).get(site)!;
    const show = (instance: any) => {
      if (final === 'all' || instance === undefined) return snapshot(instance, sortedWithoutStandIns);
      const seen = final.map(({ field }) => [field!.name, instance[field!.name]]);
      return snapshot(Object.fromEntries(seen.filter(([, value]) => value !== undefined)));
    };
    return `parent ${show(parent)}${site.role === 'before' ? '' : `, root ${show(root)}`}`;
  };
}
