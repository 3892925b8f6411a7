import { isEmpty } from '../../model/values/kinds';
import type { ValuePlan } from '../../plan/types';
import { walkContents } from './contents';
import type { Frame } from './frame';
import { clear, erase, hide, reject, setAside, store } from './store';
import { isOfKinds, runTests, verdictOf } from './tests';

/** What is known of a value that has been filtered and given its default. */
export interface Arrived {
  /** The value before the default. In text input `''` there means blank. */
  readonly sent: unknown;
  /** Whether even `sent` is the programmer's: it lies within a default, or is an instance's own default. */
  readonly isPreset: boolean;
  /** Whether it is, or lies within, a default. */
  readonly isDefault: boolean;
  readonly isNeeded: boolean;
  /** The run's count of failures before the value. */
  readonly count: number;
}

/** Converts a value, and checks its presence, its kind, its contents and its rules. */
export function checkValue(frame: Frame, plan: ValuePlan, index: number, given: unknown, arrived: Arrived): void {
  // A payload has no presence rules: whatever is not of its kind is told so.
  if (plan.role === 'payload') {
    if (isOfKinds(plan.kinds, given)) return accept(frame, plan, index, given, arrived);
    return frame.run.fail(plan.wrongKind, frame.place, index, given);
  }
  if (given === undefined) return checkAbsent(frame, plan, index, arrived);
  const value = plan.conversions.length === 0 ? given : convert(plan, given);
  if (value === undefined) return checkAbsent(frame, plan, index, arrived);
  if (value === null) return checkNull(frame, plan, index, arrived);

  const { empty } = plan.presence.faults;
  // `[]` for an object is better told that it is no object.
  if (empty !== undefined && isEmpty(value) && (plan.shape.kind !== 'object' || typeof value === 'string'))
    return reject(frame, plan, index, empty, value);
  if (!isOfKinds(plan.kinds, value)) {
    reject(frame, plan, index, plan.wrongKind, value);
    return setAside(frame, plan, index, value);
  }
  for (let at = 0; at < plan.typeTests.length; at++) {
    const test = plan.typeTests[at];
    const verdict = verdictOf(frame, index, test, value);
    if (verdict !== true) return reject(frame, plan, index, test.fault, value, verdict);
  }
  accept(frame, plan, index, value, arrived);
}

export function convert({ conversions, convertsOwnKind, kinds }: ValuePlan, given: unknown): unknown {
  if (given === undefined || given === null || (!convertsOwnKind && isOfKinds(kinds, given))) return given;
  let value: unknown = given;
  for (let at = 0; at < conversions.length; at++) value = conversions[at](value);
  return value;
}

/** Size rules go before the contents. The others are given only contents that passed, unless they can do without. */
function accept(frame: Frame, plan: ValuePlan, index: number, given: unknown, { count, isDefault }: Arrived): void {
  const { run } = frame;
  const { tests, bail } = plan.rules;
  let value = given;
  if (plan.contents === undefined) {
    if (plan.isFreeForm && typeof value === 'object' && (run.stopped || !run.fits(value, frame.depth)))
      return run.overLimit(frame.place, index);
    if (!plan.rulesAreLate) runTests(frame, index, tests, bail, value);
  } else {
    if (plan.sizeTests.length > 0) {
      runTests(frame, index, plan.sizeTests, bail, value);
      const isTooLong = plan.maxItems < Infinity && (value as unknown[]).length > plan.maxItems;
      if (isTooLong || (bail && run.count !== count)) return hide(frame, plan, index);
    }
    const before = run.count;
    value = walkContents(frame, plan, index, value, isDefault);
    if (!plan.rulesAreLate && tests.length > 0) testAfterContents(frame, plan, index, value, before);
  }
  store(frame, plan, index, value, run.count === count && !run.stopped);
  // Contents that failed may leave nothing, and a later function must not find the key on `parent`.
  if (value === undefined && plan.role === 'field' && plan.storedBy === 'assignment') erase(frame, plan, index);
}

function testAfterContents(frame: Frame, { rules }: ValuePlan, index: number, value: unknown, before: number): void {
  const { run } = frame;
  const hasPassed = run.count === before && !run.stopped;
  runTests(frame, index, rules.tests, rules.bail, value, ({ despiteContents }) =>
    despiteContents ? !run.stopped && value !== undefined : hasPassed,
  );
}

function checkAbsent(frame: Frame, plan: ValuePlan, index: number, { sent, isNeeded, isDefault }: Arrived): void {
  const { faults, required } = plan.presence;
  const isBlank = sent === '' && plan.blank !== 'kept';
  const fault = (isBlank ? faults.blank : faults.absent) ?? (isNeeded ? required : undefined);
  if (fault) return reject(frame, plan, index, fault, undefined);
  clear(frame, plan);
  if (isBlank || !plan.isPartial) testAbsent(frame, plan, index, undefined);
  if (!plan.isImplied) return;
  // An implied container wants its contents walked even when it is absent.
  const contents = walkContents(frame, plan, index, plan.shape.kind === 'array' ? [] : {}, isDefault);
  if (plan.work.size > 0) frame.place.noteAt(index).value = contents;
}

function checkNull(frame: Frame, plan: ValuePlan, index: number, { sent, isPreset, count }: Arrived): void {
  const { faults, notNull } = plan.presence;
  // A default of null is the programmer's choice, and no fault of the client's.
  const fault = faults.null ?? (sent === null && !isPreset ? notNull : undefined);
  if (fault) return reject(frame, plan, index, fault, null);
  testAbsent(frame, plan, index, null);
  store(frame, plan, index, null, frame.run.count === count && !frame.run.stopped);
}

function testAbsent(frame: Frame, { absentRules, rulesAreLate }: ValuePlan, index: number, value: unknown): void {
  if (!rulesAreLate && absentRules.tests.length > 0) runTests(frame, index, absentRules.tests, absentRules.bail, value);
}
