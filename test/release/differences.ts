import { chainOf, namesReadBy, placesOf, placesWithin, twinsOf, type Place } from '../hardening/generate/places';
import { classesIn, fieldsOf, has, lineageOf, type Scenario } from '../hardening/generate/plans';
import { snapshot, sorted, type KeyOrder } from '../hardening/generate/snapshot';
import type { Call, Outcome } from './outcomes';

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

function differenceInCalls(released: Outcome, current: Outcome, { plan, options }: Scenario): string | undefined {
  const isValid = !released.errors;
  const describe = ({ text, view }: Call) => (isValid && view ? `${text} seeing ${view}` : text);
  // Under `bail` an engine may stop as soon as it knows the first error.
  if (!isValid && options.bail) return undefined;
  const missing = [...released.calls];
  const added = current.calls.filter((call) => {
    const index = missing.findIndex((other) => describe(other) === describe(call));
    return index === -1 || !missing.splice(index, 1);
  });
  const skippable = missing.length > 0 ? skippablePlaces(placesOf(plan)) : [];
  const lost = missing.filter(
    ({ site }) => site.role !== 'before' || !skippable.some(({ value }) => value === site.value),
  );
  if (added.length + lost.length === 0) return undefined;
  const list = (calls: Call[], by: string) => calls.map((call) => `\n  only ${by}: ${describe(call)}`).join('');
  return `the calls of own functions${list(lost, 'the release')}${list(added, 'the working tree')}`;
}

/** A setter may be spared a value, but is given none that the release did not give it. */
function differenceInSetters(released: Outcome, current: Outcome): string | undefined {
  if (released.errors) return undefined;
  const describe = ({ field, value }: Outcome['received'][number]) => `${field} = ${snapshot(value, sorted)}`;
  const known = new Set(released.received.map(describe));
  const added = current.received.map(describe).find((text) => !known.has(text));
  return added && `what a setter is given: ${added}`;
}

/** The values within fields that an earlier sibling may exclude. Those need not be read at all. */
export function skippablePlaces(all: Place[]): Place[] {
  const isExcludedEarly = ({ value, field, holder }: Place) => {
    const names = fieldsOf(holder).map(({ name }) => name);
    const earlier = names.slice(0, names.indexOf(field!.name));
    return value.uses?.some(
      (use) => /^Exclude/.test(use.name) && !use.condition?.byPredicate && earlier.includes(namesReadBy(use)[0]),
    );
  };
  return all
    .filter((place) => place.field && isExcludedEarly(place))
    .flatMap((place) => twinsOf(place, all))
    .flatMap((place) => placesWithin(place, all));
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
