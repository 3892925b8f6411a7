import {
  chainOf,
  classesOf,
  isDeclared,
  namesReadBy,
  placesOf,
  placesWithin,
  twinsOf,
  type Place,
} from '../hardening/generate/places';
import {
  classesIn,
  has,
  isInstanceCall,
  isLeaf,
  lineageOf,
  type ClassPlan,
  type Scenario,
  type ValuePlan,
} from '../hardening/generate/plans';
import { snapshot, sorted, type KeyOrder } from '../hardening/generate/snapshot';
import type { Call, Outcome } from './outcomes';
import { sparedSites } from './spared-work';

/** The limit that ended the list of errors, if one did. */
export const cutOf = ({ errors }: Outcome): string | undefined =>
  errors?.map(({ rule }) => rule).find((rule) => /^max(Errors|Depth|Nodes)$/.test(rule));

/** How the working tree's outcome differs from the release's, beyond what an engine is free to choose. */
export function differenceBetween(released: Outcome, current: Outcome, scenario: Scenario): string | undefined {
  if (released.thrown || current.thrown) return released.thrown === current.thrown ? undefined : 'what is thrown';
  if (!released.errors !== !current.errors) return 'validity';
  // Which errors are found before a limit ends the work depends on when each rule is decided.
  if (cutOf(released) || cutOf(current)) return cutOf(released) && cutOf(current) ? undefined : 'reaching a limit';
  if (snapshot(released.errors, sorted) !== snapshot(current.errors, sorted)) return 'the errors';
  if (snapshot(released.value) !== snapshot(current.value)) {
    if (snapshot(released.value, sorted) !== snapshot(current.value, sorted)) return 'the result';
    const order = promisedOrder(scenario.plan);
    if (snapshot(released.value, order) !== snapshot(current.value, order)) return 'the order of keys';
  }
  return differenceInCalls(released, current, scenario) ?? differenceInSetters(released, current);
}

function differenceInCalls(released: Outcome, current: Outcome, scenario: Scenario): string | undefined {
  const { plan, options } = scenario;
  const isValid = !released.errors;
  const describe = ({ text, view }: Call) => (isValid && view ? `${text} seeing ${view}` : text);
  // Under `bail` an engine may stop as soon as it knows the first error.
  if (!isValid && options.bail) return undefined;
  const missing = [...released.calls];
  const extra = current.calls.filter((call) => {
    const index = missing.findIndex((other) => describe(other) === describe(call));
    return index === -1 || !missing.splice(index, 1);
  });
  // To accept an instance's default as its own, an engine must ask what the default is.
  const asksForDefault = ({ role }: Call['site']) => role === 'default' && isInstanceCall(scenario);
  const all = placesOf(plan);
  const isFirst = ({ text }: Call) => !released.calls.some((other) => other.text === text);
  const added = extra.filter(
    (call) =>
      !asksForDefault(call.site) &&
      !isWalkRuleOnDroppable(call.site, all) &&
      !(call.site.role === 'rule' && isFirst(call) && isInBranchWithDroppable(call.site, all)),
  );
  const isSpared = missing.length > 0 && sparedSites(scenario);
  const lost = isSpared ? missing.filter(({ site }) => !isSpared(site)) : [];
  if (added.length + lost.length === 0) return undefined;
  const list = (calls: Call[], by: string) => calls.map((call) => `\n  only ${by}: ${describe(call)}`).join('');
  return `the calls of own functions${list(lost, 'the release')}${list(added, 'the working tree')}`;
}

/**
 * A rule that takes only the value runs in the walk, before it is known whether a field around it is dropped.
 * The release did so too, but for such a rule on a list or an object, or beside a rule that reads another field.
 */
function isWalkRuleOnDroppable({ use, value }: Call['site'], all: Place[]): boolean {
  if (use?.name !== 'OwnRule' || use.when) return false;
  if (isLeaf(value!) && !isBesideReference(value!, all)) return false;
  return all
    .filter((place) => isDeclared(place, all, /^(Exclude|Prohibited)/))
    .some((place) => placesWithin(place, all).some((inner) => inner.value === value));
}

function isBesideReference(value: ValuePlan, all: Place[]): boolean {
  return all
    .filter((place) => place.value === value)
    .flatMap((place) => twinsOf(place, all).flatMap((twin) => twin.value.uses ?? []))
    .some((use) => use.name === 'Confirmed' || use.other !== undefined || use.name === 'AcceptedIf');
}

/** A branch is tried to its end if its only failure so far lies in a field that might have been dropped. */
function isInBranchWithDroppable({ value, className }: Call['site'], all: Place[]): boolean {
  return all
    .filter(({ outer }) => outer?.value.type === 'anyOf')
    .map((branch) => placesWithin(branch, all))
    .some(
      (within) =>
        within.some((place) => has(place.value, /^(Exclude|Prohibited)/)) &&
        within.some((place) => place.value === value || lineageOf(place.holder).some(({ name }) => name === className)),
    );
}

/** A setter may be spared a value, but is given none that the release did not give it. */
function differenceInSetters(released: Outcome, current: Outcome): string | undefined {
  if (released.errors) return undefined;
  const describe = ({ field, value }: Outcome['received'][number]) => `${field} = ${snapshot(value, sorted)}`;
  const known = new Set(released.received.map(describe));
  const added = current.received.map(describe).find((text) => !known.has(text));
  return added && `what a setter is given: ${added}`;
}

/**
 * The release stores an `AnyOf` with work for after the walk behind the other keys, and a null under an async filter too.
 * That place is no promise. Nor is that of an undecorated property in a class that omits an accessor.
 */
function promisedOrder(plan: ClassPlan): KeyOrder {
  const all = placesOf(plan);
  const isLate = ({ value }: Place) =>
    has(value, /^(Custom|OwnBatch|Confirmed|Prohibited|AfterAll|Vanish)/) ||
    value.uses?.some((use) => namesReadBy(use).length > 0 || use.withContext) ||
    classesIn(value).some((inner) => lineageOf(inner).some((link) => link.checks?.length || link.hasMessages));
  const choices = all.filter(
    (place) =>
      place.value.type === 'anyOf' &&
      all.some((branch) => branch.outer === place && placesWithin(branch, all).some(isLate)),
  );
  const waitingNulls = all.filter(
    (place) =>
      isDeclared(place, all, /^Nullable/) && place.value.uses?.some((use) => use.name === 'Before' && use.async),
  );
  const names = new Set([...choices, ...waitingNulls].map(({ field }) => field?.name));
  const classes = classesOf(plan);
  const omitted = classes.flatMap(({ base }) => base?.omitted ?? []);
  if (classes.some(({ fields }) => fields.some(({ name, accessor }) => accessor && omitted.includes(name))))
    names.add('undecorated');
  const isInDictionary = choices.some((place) => chainOf(place)[1]?.value.type === 'dictionary');
  return (keys, holder) =>
    isInDictionary && Object.getPrototypeOf(holder) === Object.prototype
      ? keys.toSorted()
      : [...keys.filter((key) => !names.has(key)), ...keys.filter((key) => names.has(key)).sort()];
}
