import { chainOf, isDeclared, namesReadBy, placesOf, placesWithin, type Place } from '../hardening/generate/places';
import { classesIn, has, isInstanceCall, isLeaf, lineageOf, type Scenario } from '../hardening/generate/plans';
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
    const order = orderButForLateChoices(placesOf(scenario.plan));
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
  const added = extra.filter(({ site }) => !asksForDefault(site) && !isWalkRuleOnDroppable(site, placesOf(plan)));
  const isSpared = missing.length > 0 && sparedSites(scenario);
  const lost = isSpared ? missing.filter(({ site }) => !isSpared(site)) : [];
  if (added.length + lost.length === 0) return undefined;
  const list = (calls: Call[], by: string) => calls.map((call) => `\n  only ${by}: ${describe(call)}`).join('');
  return `the calls of own functions${list(lost, 'the release')}${list(added, 'the working tree')}`;
}

/**
 * A rule that takes only the value runs in the walk, before it is known whether a field around it is dropped.
 * The release did so too, but for such a rule on a list or an object.
 */
function isWalkRuleOnDroppable({ use, value }: Call['site'], all: Place[]): boolean {
  if (use?.name !== 'OwnRule' || use.when || isLeaf(value!)) return false;
  return all
    .filter((place) => isDeclared(place, all, /^(Exclude|Prohibited)/))
    .some((place) => placesWithin(place, all).some((inner) => inner.value === value));
}

/** A setter may be spared a value, but is given none that the release did not give it. */
function differenceInSetters(released: Outcome, current: Outcome): string | undefined {
  if (released.errors) return undefined;
  const describe = ({ field, value }: Outcome['received'][number]) => `${field} = ${snapshot(value, sorted)}`;
  const known = new Set(released.received.map(describe));
  const added = current.received.map(describe).find((text) => !known.has(text));
  return added && `what a setter is given: ${added}`;
}

/** The release stores an `AnyOf` with work for after the walk behind the other keys. That place is no promise. */
function orderButForLateChoices(all: Place[]): KeyOrder {
  const isLate = ({ value }: Place) =>
    has(value, /^(Custom|OwnBatch|Confirmed|Prohibited|AfterAll|Vanish)/) ||
    value.uses?.some((use) => namesReadBy(use).length > 0 || use.withContext) ||
    classesIn(value).some((inner) => lineageOf(inner).some((link) => link.checks?.length || link.hasMessages));
  const choices = all.filter(
    (place) =>
      place.value.type === 'anyOf' && placesWithin(place, all).some((inner) => inner !== place && isLate(inner)),
  );
  const names = new Set(choices.map(({ field }) => field?.name));
  const isInDictionary = choices.some((place) => chainOf(place)[1]?.value.type === 'dictionary');
  return (keys, holder) =>
    isInDictionary && Object.getPrototypeOf(holder) === Object.prototype
      ? keys.toSorted()
      : [...keys.filter((key) => !names.has(key)), ...keys.filter((key) => names.has(key)).sort()];
}
