import { allWithin, classesWithin, valuesWithin } from './graph';
import { standingOf } from './position';
import { hasRules } from './rules';
import type { ChoicePlan, ClassPlan, Pass, Probe, ValuePlan, Work } from './types';

/**
 * Finds what must wait. It orders the exclusions by their references, and then gives each value and class the work
 * that it needs besides the walk, so that a pass visits only those.
 */
export function schedule(values: readonly ValuePlan[], classes: readonly ClassPlan[], postponesSetters: boolean): void {
  orderExclusions(values);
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
  markRevisitedChoices(values);
  for (const plan of classes) markCompanions(plan, values);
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

/**
 * An exclusion goes into the first round by which every field that it names is decided. What a function reads is not
 * known, and a cycle has no order, so those and all that name them are left to be decided on demand.
 */
function orderExclusions(values: readonly ValuePlan[]): void {
  let open = values.filter(({ presence }) => presence.excludedIn === 'onDemand');
  for (let round = 0; open.length > 0; round++) {
    const undecided = new Set(open.map(({ name }) => name));
    const isReady = ({ takes, reads }: Probe): boolean =>
      takes === 'fields' &&
      reads.every(({ reference }) => reference.route.steps.every((step) => step === '*' || !undecided.has(step.name)));
    const ready = open.filter(({ presence }) => presence.exclusions.every(isReady));
    if (ready.length === 0) return;
    for (const { presence } of ready) presence.excludedIn = round;
    open = open.filter((value) => !ready.includes(value));
  }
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
  const work = contents?.type === 'choice' ? workOfChoice(contents, inner) : inner;
  // A rule on a container sees its contents as they end up, and a setter gets only what has passed.
  if (isLate(work) && hasRules(value.rules)) value.rulesAreLate = true;
  const isUndecided =
    isLate(work) || value.rulesAreLate || value.presence.demandsAreLate || standingOf(value) !== 'firm';
  value.isHeldBack = value.storedBy === 'setter' && isUndecided;
  if (value.rulesAreLate || value.isHeldBack) work.add('checks');
  return [...work];
}

/** A branch on trial has all its passes there and then. One that is chosen by kind has them with the rest. */
function workOfChoice(choice: ChoicePlan, inner: ReadonlySet<Work>): Set<Work> {
  if (inner.size === 0) return new Set();
  choice.isLate = true;
  return new Set(['choices', ...[...inner].filter((one) => choice.byKind || one === 'checks' || one === 'asyncRules')]);
}

/** A companion is read as its field is, but never checked. */
function workAround({ role, work }: ValuePlan): Work[] {
  return [...work].filter((one) => role !== 'companion' || (one !== 'checks' && one !== 'asyncRules'));
}

function markRevisitedChoices(values: readonly ValuePlan[]): void {
  const withinChoices = allWithin(values.filter(({ contents }) => contents?.type === 'choice'));
  const isCopied = withinChoices.some(({ filters, contents }) => contents && filters.length > 0);
  for (const { contents } of withinChoices) {
    if (contents?.type === 'choice') Object.assign(contents, { isRevisited: true, isCopied });
  }
}

function markCompanions({ fields }: ClassPlan, values: readonly ValuePlan[]): void {
  for (const companion of fields) {
    const { repeats, shape } = companion.field;
    if (repeats === undefined) continue;
    const isNamed = values.some((value) => value.shape.references.some(({ through }) => through.includes(shape)));
    companion.isReadLater = isNamed || fields.some(({ field, value }) => field === repeats && value.work.size > 0);
  }
}

function addAll(work: Set<Work>, more: readonly Work[]): boolean {
  const { size } = work;
  for (const one of more) work.add(one);
  return work.size > size;
}
