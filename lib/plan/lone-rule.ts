import { MAX_KEY } from '../messages/failure';
import { standingOf } from './position';
import { isEarly } from './probes';
import { hasRules } from './rules';
import type { AsyncTestPlan, LoneRulePlan, ValuePlan } from './types';

/**
 * Many classes wait for one thing only, such as the look-up of an e-mail address. This takes such a rule out of a
 * scheduled plan, if the walk can then do all the rest with no notes and no pass.
 */
export function takeLoneRule(root: ValuePlan): LoneRulePlan | undefined {
  if (root.role !== 'payload' || root.contents?.type !== 'class') return undefined;
  const { fields, checks, layout, shape, work } = root.contents.plan;
  const waiting = fields.filter(({ value }) => value.work.size > 0);
  if (waiting.length !== 1 || hasRules(checks) || hasRules(root.rules) || !waitsOnlyForRules(root)) return undefined;
  const [{ value, index, field }] = waiting;
  const test = loneTestOf(value);
  const keys = fields.filter(({ isRead }) => isRead).map((one) => one.field.key);
  // An error's field is told by its key, and the value is read from the result, where it must not be inherited.
  const areKeysClear = new Set(keys).size === keys.length && keys.every(({ length }) => length <= MAX_KEY);
  if (test === undefined || !areKeysClear || field.name in shape.target.prototype) return undefined;

  value.rules = { ...value.rules, asyncStages: [] };
  value.rulesAreLate = false;
  for (const one of [value.work, work, root.work]) one.clear();
  const { name, key } = field;
  return { test, layout, index, name, key, earlierKeys: new Set(keys.slice(0, keys.indexOf(key))) };
}

/** The async rule of a value, if it has one, and no rule of that value asks about what comes later. */
function loneTestOf(value: ValuePlan): AsyncTestPlan | undefined {
  const { contents, storedBy, rules, absentRules } = value;
  const isPlain = contents === undefined && storedBy === 'assignment' && standingOf(value) === 'firm';
  const canWalk = rules.tests.every(({ probe, when, fault }) => isEarly(probe) && !when && !fault.failure.needsContext);
  const all = rules.asyncStages.flat();
  if (!isPlain || !canWalk || !waitsOnlyForRules(value) || absentRules.asyncStages.length > 0 || all.length !== 1)
    return undefined;
  const [{ needsContext, when, kinds, rule }] = all;
  return needsContext || when || kinds || rule.testAll ? undefined : all[0];
}

function waitsOnlyForRules({ work, presence, afterFilters }: ValuePlan): boolean {
  const hasOther = [...work].some((one) => one !== 'checks' && one !== 'asyncRules');
  return !hasOther && !presence.demandsAreLate && afterFilters.length === 0;
}
