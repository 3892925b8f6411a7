import { features, isProvided } from '../model/features';
import { classesWithin, valuesWithin } from './graph';
import { standingOf } from './position';
import { hasRules } from './rules';
import type { ClassPlan, Pass, ValuePlan, Work } from './types';

/**
 * Finds what must wait. It orders the exclusions by their references, and then gives each value and class the work
 * that it needs besides the walk, so that a pass visits only those.
 */
export function schedule(values: readonly ValuePlan[], classes: readonly ClassPlan[], postponesSetters: boolean): void {
  if (values.some(({ presence }) => presence.excludedIn === 'onDemand')) features.exclusions.orderExclusions(values);
  for (const value of values) addAll(value.work, ownWork(value, postponesSetters));
  for (const { checks, work } of classes) {
    if (hasRules(checks)) work.add('checks');
    if (checks.asyncStages.length > 0) work.add('asyncRules');
  }
  // Classes can hold each other, so the work spreads outwards until nothing changes.
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const value of values) hasGrown = addAll(value.work, workFromContents(value)) || hasGrown;
    for (const { fields, work } of classes)
      for (const { value } of fields) hasGrown = addAll(work, workAround(value)) || hasGrown;
  }
  if (isProvided('choices')) features.choices.markRevisitedChoices(values);
  for (const plan of classes)
    if (plan.fields.some(({ field }) => field.repeats)) features.references.markCompanions(plan, values);
}

/** The passes among some work, in the order in which they run. */
export function passesOf(work: ReadonlySet<Work>): Pass[] {
  const rounds = [...work].filter((one) => typeof one === 'number').sort((a, b) => a - b);
  return (['choices', ...rounds, 'onDemand', 'checks'] as const).filter((pass) => work.has(pass));
}

/** Whether contents with this work may still change or fail once the walk has left them. */
function isLate(work: ReadonlySet<Work>): boolean {
  return work.size > (work.has('contextFilters') ? 1 : 0);
}

function ownWork(value: ValuePlan, postponesSetters: boolean): Work[] {
  const { filters, presence, rules, rulesAreLate, afterFilters } = value;
  const work: Work[] = [];
  if (filters.some(({ isAsync }) => isAsync)) work.push('asyncFilters');
  if (filters.some(({ needsContext }) => needsContext)) work.push('contextFilters');
  if (presence.excludedIn !== undefined && presence.excludedIn !== 'walk') work.push(presence.excludedIn);
  if (rules.asyncStages.length > 0) work.push('asyncRules');
  const holdsSetters = postponesSetters && standingOf(value) === 'droppable';
  if (presence.demandsAreLate || rulesAreLate || afterFilters.length > 0 || holdsSetters) work.push('checks');
  return work;
}

function workFromContents(value: ValuePlan): Work[] {
  const { contents } = value;
  const classes = classesWithin(contents);
  const inner = new Set(
    classes.length > 0 ? classes.flatMap(({ work }) => [...work]) : valuesWithin(contents).flatMap(workAround),
  );
  const work = contents?.type === 'choice' && inner.size > 0 ? features.choices.workOfChoice(contents, inner) : inner;
  // A rule on a container sees its contents as they end up, and a setter gets only what has passed.
  if (isLate(work) && hasRules(value.rules)) value.rulesAreLate = true;
  const isUndecided =
    isLate(work) || value.rulesAreLate || value.presence.demandsAreLate || standingOf(value) !== 'firm';
  value.isHeldBack = value.storedBy === 'setter' && isUndecided;
  if (value.rulesAreLate || value.isHeldBack) work.add('checks');
  return [...work];
}

/** A companion is read as its field is, but never checked. */
function workAround({ role, work }: ValuePlan): Work[] {
  return [...work].filter((one) => role !== 'companion' || (one !== 'checks' && one !== 'asyncRules'));
}

function addAll(work: Set<Work>, more: readonly Work[]): boolean {
  const { size } = work;
  for (const one of more) work.add(one);
  return work.size > size;
}
