import { KINDS, SCALAR_KINDS, type Kind } from '../../model/values/kinds';
import type { BoundRule, Shape } from '../../model/shapes';
import { join, js, type Code } from '../code';
import { Failure } from '../../messages/failure';
import type { Check, CheckPlan } from '../runtime/steps';
import { isOfKinds, isOpen } from './kinds';
import { fail, type Subject } from './slot';

/** The start of an `if` chain for the type rules that ask more than the kind, such as `Integer`. */
export function emitTypeTests(subject: Subject): Code[] {
  return subject.shape.rules.filter(isTypeTest).map((rule) => js`${emitTest(subject, rule)} else `);
}

/** The rules of a value that has no contents to walk. */
export function emitRules(subject: Subject): Code {
  return emitNowOrLate(subject, valueRules(subject.shape), true);
}

/** The rules that also judge an absent field and null. */
export function emitImplicitRules(subject: Subject): Code {
  const rules = valueRules(subject.shape).filter(({ use }) => use.definition.implicit);
  return emitNowOrLate(subject, rules, false);
}

/**
 * The rules of a value around the walk of its `contents`, which leaves the rebuilt value in the same variable.
 * Size rules go first. The others are given only contents that passed, unless they can do without.
 */
export function emitRulesAround(subject: Subject, contents: Code, keep: Code): Code {
  const { program, shape, slot, value } = subject;
  const rules = valueRules(shape);
  const sizeRules = rules.filter(
    ({ use, timing }) => shape.kind === 'array' && use.definition.maxItems && timing === 'walk',
  );
  const others = rules.filter((rule) => !sizeRules.includes(rule));
  const most = Math.min(...sizeRules.map(({ use }) => use.definition.maxItems?.(...use.args) ?? Infinity));
  const [atStart, beforeContents] = [program.name(js`count`), program.name(js`count`)];

  let body = js`${contents}\n${keep}`;
  if (others.length > 0 && program.isLate) {
    const plan = program.constant(planChecks(shape, others, true));
    body = js`run.openChecks(${plan}, ${slot.key}, run.count !== ${atStart});\n${contents}\nrun.closeChecks(${value});\n${keep}`;
  } else if (others.length > 0) {
    const isReady = (rule: BoundRule): Code =>
      rule.use.definition.despiteItems ? js`!run.stopped && ${value} !== undefined` : js`contentsPassed`;
    const tests = others.map((rule) => emitTest(subject, rule, isReady(rule)));
    body = js`const ${beforeContents} = run.count;
    ${contents}
    { const contentsPassed = run.count === ${beforeContents} && !run.stopped; ${chain(shape, tests)} }
    ${keep}`;
  }
  if (rules.length === 0) return body;
  const conditions = [
    most < Infinity && js`${value}.length <= ${most}`,
    shape.settings.bail && js`run.count === ${atStart}`,
  ];
  return js`const ${atStart} = run.count;
  ${chain(
    shape,
    sizeRules.map((rule) => emitTest(subject, rule)),
  )}
  if (${join([js`true`, ...conditions], js` && `)}) { ${body} }`;
}

/** Rules in the order of their stages: those that answer at once, then the async ones. */
export function planStages(checks: readonly Check[], bail: boolean): CheckPlan {
  const waited = checks.filter(({ rule }) => rule.timing === 'async');
  const asyncStages = bail ? waited.map((check) => [check]) : waited.length > 0 ? [waited] : [];
  return { sync: checks.filter((check) => !waited.includes(check)), asyncStages, bail };
}

function emitNowOrLate(subject: Subject, rules: readonly BoundRule[], isPresent: boolean): Code {
  const { program, shape, slot, value } = subject;
  if (rules.some(({ timing }) => timing !== 'walk')) {
    return js`run.checkLater(${program.constant(planChecks(shape, rules, isPresent))}, ${slot.key}, ${value});`;
  }
  return chain(
    shape,
    rules.map((rule) => emitTest(subject, rule, undefined, isPresent)),
  );
}

function planChecks(shape: Shape, rules: readonly BoundRule[], isPresent: boolean): CheckPlan {
  const checks = rules.map((rule) => ({
    rule,
    failure: new Failure(rule.complaint),
    kinds: isPresent ? kindsToGuard(shape, rule) : undefined,
  }));
  return planStages(checks, shape.settings.bail ?? false);
}

function emitTest(subject: Subject, rule: BoundRule, isReady?: Code, isPresent = true): Code {
  const { program, shape, value } = subject;
  const kinds = isPresent ? kindsToGuard(shape, rule) : undefined;
  const verdict = js`${kinds && js`${isOfKinds(program, kinds, value)} && `}${program.constant(rule.test)}(${value})`;
  return js`if (${isReady && js`${isReady} && `}(verdict = ${verdict}) !== true) { ${fail(subject, rule.complaint, js`verdict`)} }`;
}

function chain(shape: Shape, tests: readonly Code[]): Code {
  return join(tests, shape.settings.bail ? js` else ` : js`\n`);
}

/** On a field of no one kind, a value that a rule does not accept fails that rule. */
function kindsToGuard(shape: Shape, { use }: BoundRule): readonly Kind[] | undefined {
  const { accepts } = use.definition;
  if (accepts === undefined || shape.kind !== undefined) return undefined;
  return (isOpen(shape) ? KINDS : SCALAR_KINDS).every((kind) => accepts.includes(kind)) ? undefined : accepts;
}

function valueRules({ rules }: Shape): BoundRule[] {
  return rules.filter((rule) => (rule.test ?? rule.testAll) && !isTypeTest(rule));
}

function isTypeTest({ use, test, timing }: BoundRule): boolean {
  return use.definition.checksKind === true && test !== undefined && timing === 'walk';
}
