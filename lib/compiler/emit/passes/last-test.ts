import { hasRules } from '../../../plan/rules';
import type { AsyncTestPlan, Plan, RulesPlan } from '../../../plan/types';
import { js, type Code } from '../../code';
import { concludeAfter, loneTestIn } from '../../runtime/async-rules';
import { beginUnqueued } from '../../runtime/queue';
import { addressOf, contextOf } from '../frame';
import type { Tested } from '../tests';

/**
 * Most classes with async rules have one, such as a look-up of an e-mail address. If it is the last work of the checks,
 * they call it and return its promise, and nothing is queued. After any failure it is queued as others are.
 */
export function emitLastTest(subject: Tested, rules: RulesPlan | undefined): Code | false {
  const { program, value } = subject;
  const test = lastTestOf(program.plan, rules);
  if (test === undefined) return false;
  const context = test.needsContext && js`, ${contextOf(program, subject)}`;
  const answer = js`${program.constant(test.rule)}.test(${value}${context})`;
  return js`if (${program.constant(beginUnqueued)}(run)) {
    return ${program.constant(concludeAfter)}(${answer}, run, ${program.constant(test.fault)}, ${addressOf(subject)}, ${value}, conclude);
  }`;
}

function lastTestOf({ root }: Plan, rules: RulesPlan | undefined): AsyncTestPlan | undefined {
  if (root.role !== 'payload' || root.contents?.type !== 'class') return undefined;
  const { fields, checks } = root.contents.plan;
  if (hasRules(checks) || hasRules(root.rules) || root.afterFilters.length > 0) return undefined;
  const late = fields.map(({ value }) => value).filter(({ work }) => work.has('checks'));
  const last = late.pop();
  if (last === undefined || last.rules !== rules || late.some(({ work }) => work.has('asyncRules'))) return undefined;
  const isPlain = last.contents === undefined && !last.isHeldBack && last.afterFilters.length === 0;
  return isPlain ? loneTestIn(last.rules.asyncStages) : undefined;
}
