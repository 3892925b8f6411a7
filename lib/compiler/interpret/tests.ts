import type { RuleContext } from '../../model/definitions/context';
import { features } from '../../model/features';
import { PlacedContext } from '../../model/shapes/place';
import { KIND_TESTS, type Kind } from '../../model/values/kinds';
import type { Probe, TestPlan } from '../../plan/types';
import type { Frame } from './frame';

/** Whether a value is of one of these kinds, or with none of any. The usual ones need no call. */
export function isOfKinds(kinds: readonly Kind[] | undefined, value: unknown): boolean {
  if (kinds === undefined) return value !== undefined && value !== null;
  for (let at = 0; at < kinds.length; at++) {
    const kind = kinds[at];
    if (kind === 'string' ? typeof value === 'string' : isOfKind(kind, value)) return true;
  }
  return false;
}

function isOfKind(kind: Kind, value: unknown): boolean {
  if (kind === 'number') return Number.isFinite(value);
  if (kind === 'boolean') return typeof value === 'boolean';
  if (kind !== 'object') return KIND_TESTS[kind](value);
  const isObject = typeof value === 'object' && value !== null;
  return isObject && ((value.constructor === Object && !Array.isArray(value)) || KIND_TESTS.object(value));
}

export function contextOf(frame: Frame, index: number): RuleContext {
  return new PlacedContext(frame.place, index, frame.run.call);
}

/** Calls a test or a condition on a value. */
export function callProbe(frame: Frame, index: number, probe: Probe, value: unknown, context?: RuleContext): unknown {
  const { takes } = probe;
  const call = probe.call as (...args: unknown[]) => unknown;
  if (takes === 'nothing') return call(value);
  if (takes === 'context') return call(value, context ?? contextOf(frame, index));
  return features.references.callWithOthers(frame, index, probe, value);
}

/** A test's answer, of which only `true` passes. */
export function verdictOf(frame: Frame, index: number, test: TestPlan, value: unknown, context?: RuleContext): unknown {
  const { probe, kinds, when } = test;
  if (when !== undefined && !when(value, context as RuleContext)) return true;
  return (kinds === undefined || isOfKinds(kinds, value)) && callProbe(frame, index, probe, value, context);
}

/**
 * Runs tests in turn, and with `bail` only up to the first that fails. `isReady` may hold one back.
 */
export function runTests(
  frame: Frame,
  index: number,
  tests: readonly TestPlan[],
  bail: boolean,
  value: unknown,
  isReady?: (test: TestPlan) => boolean,
): void {
  let context: RuleContext | undefined;
  for (let at = 0; at < tests.length; at++) {
    const test = tests[at];
    if (isReady !== undefined && !isReady(test)) continue;
    if (test.when !== undefined || test.probe.takes === 'context') context ??= contextOf(frame, index);
    const verdict = verdictOf(frame, index, test, value, context);
    if (verdict === true) continue;
    frame.run.fail(test.fault, frame.place, index, value, verdict);
    if (bail) return;
  }
}
