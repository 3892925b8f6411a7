import { Failure } from '../messages/failure';
import { features } from '../model/features';
import { decide } from '../model/resolve/bind';
import type { BoundRule, ClassShape, Complaint, Shape } from '../model/shapes';
import { KINDS, type Kind } from '../model/values/kinds';
import type { Position, Siblings } from './position';
import { isEarly, planProbe } from './probes';
import type { Fault, RulesPlan, TestPlan, Turn, ValuePlan } from './types';

type Rules = Pick<ValuePlan, 'typeTests' | 'sizeTests' | 'maxItems' | 'rules' | 'absentRules' | 'rulesAreLate'>;

/** A rule, and what its place adds to it. */
export interface Placed {
  readonly rule: BoundRule;
  readonly fault: Fault;
  readonly kinds?: readonly Kind[];
}

export function faultOf(complaint: Complaint, turn: Turn): Fault {
  return { failure: new Failure(complaint), turn };
}

/** Sorts a value's rules by when they run. `kinds` are those that the value can then have. */
export function planRules(shape: Shape, kinds: readonly Kind[] | undefined, { role, siblings }: Position): Rules {
  const tested = role === 'companion' ? [] : shape.rules.filter(({ test, testAll }) => test ?? testAll);
  const onValue = tested.filter(({ timing }) => timing === 'walk');
  const typeRules = onValue.filter(({ use }) => use.definition.checksKind);
  const readsKeys = ({ use }: BoundRule): boolean => !!shape.structure && !!use.definition.facts?.readsKeys;
  const tooLate = tested.find((rule) => readsKeys(rule) && rule.timing !== 'walk');
  tooLate?.site.refuse('it is decided before the contents are read, so it takes no "when"; use PresentIf on those');
  const sizeRules = onValue.filter(
    (rule) =>
      (readsKeys(rule) && !typeRules.includes(rule)) || (shape.kind === 'array' && rule.use.definition.maxItems),
  );
  const others = tested.filter((rule) => !typeRules.includes(rule) && !sizeRules.includes(rule));

  const place = (some: readonly BoundRule[], turn: Turn): Placed[] =>
    some.map((rule) => ({ rule, fault: faultOf(rule.complaint, turn), kinds: kindsToGuard(rule, kinds) }));
  const implicit = others
    .filter(({ use }) => use.definition.implicit)
    .map((rule) => ({ rule, fault: faultOf(rule.complaint, 'early') }));
  const bail = shape.settings.bail ?? false;
  const rules = inStages(place(others, 'late'), bail, siblings);
  return {
    typeTests: place(typeRules, 'only').map((one) => planTest(one, siblings)),
    sizeTests: place(sizeRules, 'early').map((one) => planTest(one, siblings)),
    maxItems: Math.min(...sizeRules.map(({ use }) => use.definition.maxItems?.(...use.args) ?? Infinity)),
    rules,
    absentRules: inStages(implicit, bail, siblings),
    // A value's rules run together, so that they keep their order and `Bail` its meaning.
    rulesAreLate: rules.asyncStages.length > 0 || rules.tests.some(({ probe, when }) => when ?? !isEarly(probe)),
  };
}

/** The rules on a whole instance. */
export function planChecks({ checks, settings }: ClassShape): RulesPlan {
  const placed = checks.map(({ rule, field }) => ({
    rule,
    fault: { ...faultOf(rule.complaint, 'class'), key: field?.key, messages: settings.messages },
  }));
  return inStages(placed, false, undefined);
}

export function hasRules({ tests, asyncStages }: RulesPlan): boolean {
  return tests.length + asyncStages.length > 0;
}

function inStages(all: readonly Placed[], bail: boolean, siblings: Siblings | undefined): RulesPlan {
  const tests = all.filter(({ rule }) => rule.timing !== 'async').map((one) => planTest(one, siblings));
  const waited = all
    .filter(({ rule }) => rule.timing === 'async')
    .map((one) => features.asyncRules.planAsyncTest(one, siblings));
  return { tests, asyncStages: bail ? waited.map((test) => [test]) : waited.length > 0 ? [waited] : [], bail };
}

function planTest({ rule, fault, kinds }: Placed, siblings: Siblings | undefined): TestPlan {
  const { site, use } = rule;
  const call = rule.test as NonNullable<BoundRule['test']>;
  const despiteContents = use.definition.despiteItems ?? false;
  return {
    probe: despiteContents
      ? { call, takes: 'failedItems', reads: [] }
      : planProbe(call, rule.timing === 'walk', siblings),
    kinds,
    when: whenOf(rule),
    despiteContents,
    refusesBlank:
      site.kind === 'string' && rule.timing === 'walk' && use.definition.facts?.refusesBlank?.(site, use.args) === true,
    fault,
  };
}

export function whenOf({ use: { options }, complaint }: BoundRule): TestPlan['when'] {
  return options.when && ((value, context) => decide(options.when?.(value, context), complaint.where));
}

/** On a value of no one kind, a kind that a rule does not accept fails that rule. */
function kindsToGuard({ use }: BoundRule, possible: readonly Kind[] = KINDS): readonly Kind[] | undefined {
  const { accepts } = use.definition;
  return accepts === undefined || possible.every((kind) => accepts.includes(kind)) ? undefined : accepts;
}
