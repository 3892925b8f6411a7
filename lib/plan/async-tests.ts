import { takesOnlyValue } from '../model/resolve/parameters';
import type { BoundRule } from '../model/shapes';
import type { Siblings } from './position';
import { whenOf, type Placed } from './rules';
import type { AsyncTestPlan } from './types';

/** The batches of the rules that test across classes, by use and by the name of its field. */
const sharedBatches = new WeakMap<object, Map<string | undefined, object>>();

export function planAsyncTest({ rule, fault, kinds }: Placed, siblings: Siblings | undefined): AsyncTestPlan {
  const isShared = rule.use.definition.facts?.testsAcrossClasses;
  const batch = isShared ? sharedBatchOf(rule, siblings?.current) : rule;
  return { rule, needsContext: !(rule.test && takesOnlyValue(rule.test)), batch, kinds, when: whenOf(rule), fault };
}

function sharedBatchOf({ use }: BoundRule, name: string | undefined): object {
  const byName = sharedBatches.get(use) ?? new Map<string | undefined, object>();
  const batch = byName.get(name) ?? {};
  sharedBatches.set(use, byName.set(name, batch));
  return batch;
}
