import { features } from '../features';
import { isAsyncFunction } from '../values/built-ins';
import type { RuleContext } from '../definitions/context';
import { KIND_RULES } from '../definitions/core-rules';
import { ofType, type FilterUse, type PresenceUse, type RuleUse } from '../declarations';
import { displayName } from '../declarations/decorator';
import { refuse } from '../errors/definition-error';
import { warn } from '../errors/warning';
import type { RuleDefinition, RuleOptions, Site } from '../definitions';
import { isThenable } from '../values/kinds';
import type { BoundPresence, BoundRule, Shape } from '../shapes';
import { complaintOf } from './complaint';
import { convertingFilter, stageOf } from './kind';
import { takesOnlyValue } from './parameters';
import { argumentsOf, textMeans, type Scope } from './references';

export const DECLARE_ASYNC = 'it returns a promise, so declare it with { async: true }';

/** Applies the arguments of a shape's rules and filters, which is when they find their mistakes. */
export function bindShape(shape: Shape, scope: Scope, isInstance: boolean): void {
  const declared = ofType(shape.declarations, 'rule').filter((use) => !isInstance || !use.definition.companions);
  const typeRules = declared.filter((use) => use.definition.checksKind);
  const others = declared.filter((use) => !use.definition.checksKind);
  shape.rules.push(
    ...[...typeRules, ...impliedTypeRules(shape, typeRules), ...others].map((use) => bindRule(use, shape, scope)),
  );
  shape.presence.push(...ofType(shape.declarations, 'presence').map((use) => bindPresence(use, shape, scope)));
  const always = shape.presence.filter(({ applies }) => !applies).map(({ demand }) => demand);
  for (const demand of ['optional', 'prohibited'] as const) {
    if (always.includes('required') && always.includes(demand))
      refuse(shape.where, `it is both required and ${demand}; remove one`);
  }
  if (always.includes('excluded')) features.exclusions.reportRulesBeforeExclude(shape);
  for (const use of isInstance ? [] : ofType(shape.declarations, 'filter'))
    shape.filters[stageOf(use)].push(features.filters.bindFilter(use, shape, scope));
}

export function bindRule(use: RuleUse, shape: Shape, scope: Scope): BoundRule {
  const { definition, args, options } = use;
  const site = createSite(use, shape, scope);
  const test = definition.test?.call(site, ...args) as BoundRule['test'];
  const testAll = definition.testAll?.call(site, ...args) as BoundRule['testAll'];
  if ((definition.test || definition.testAll) && typeof (test ?? testAll) !== 'function') {
    site.refuse('its "test" must return the function that tests a value');
  }
  if (options.when && !test && !testAll) {
    site.refuse('a field keeps its kind whatever "when" says; put "when" on its other rules, or use ExcludeUnless');
  }
  const isAsync = testAll !== undefined || isDeclaredAsync(use);
  if (!isAsync && isAsyncFunction(test)) site.refuse(DECLARE_ASYNC);
  const isLate =
    options.when !== undefined || (test !== undefined && !definition.despiteItems && !takesOnlyValue(test));
  const convert = definition.convert?.call(site, ...args);
  return {
    use,
    site,
    test,
    testAll,
    convert,
    complaint: complaintOf(use, site, shape),
    timing: isAsync ? 'async' : isLate ? 'late' : 'walk',
  };
}

/** The answer of a predicate. A promise would always count as true, so it is refused. */
export function decide(answer: unknown, where: string): boolean {
  if (isThenable(answer))
    refusePromise(answer, where, 'a condition must answer at once, but this one returns a promise');
  return Boolean(answer);
}

/** Throws for a promise that nobody will wait for, without leaving its rejection unhandled. */
export function refusePromise(promise: PromiseLike<unknown>, where: string, problem = DECLARE_ASYNC): never {
  promise.then(undefined, () => undefined);
  refuse(where, problem);
}

function bindPresence(use: PresenceUse, shape: Shape, scope: Scope): BoundPresence {
  const site = createSite(use, shape, scope);
  const { demand } = use.definition;
  const { when } = use.options;
  if (when && (demand === 'optional' || demand === 'nullable'))
    site.refuse('it takes no "when"; use RequiredIf or Filled({ when })');
  const condition = use.definition.condition?.call(site, ...use.args);
  const complaint = complaintOf(use, site, shape);
  const applies = (value: unknown, context: RuleContext): boolean =>
    (!when || decide(when(value, context), complaint.where)) && (!condition || condition(value, context));
  return { use, site, demand, complaint, applies: when ? applies : condition };
}

/** By the definition, or by a setting named `async` on this use. */
export function isDeclaredAsync({ definition, settings }: RuleUse | FilterUse): boolean {
  return definition.async === true || (settings as { async?: unknown }).async === true;
}

/** The type rule of a field that has a kind without declaring one. It takes the options of the field's structure. */
function impliedTypeRules({ kind, declarations }: Shape, declared: readonly RuleUse[]): RuleUse[] {
  const use = (definition: RuleDefinition<[]>, options: RuleOptions = {}): RuleUse[] => [
    { type: 'rule', definition: definition as RuleDefinition, args: [], settings: {}, options, spelled: false },
  ];
  if (convertingFilter(declarations)?.definition.yields === 'integer') {
    return declared.some(({ definition }) => definition.name === 'integer') ? [] : use(KIND_RULES.integer);
  }
  if (kind === undefined || declared.length > 0) return [];
  const structure = declarations.find((one) => 'options' in one && !('definition' in one));
  return use(KIND_RULES[kind], structure && 'options' in structure ? structure.options : undefined);
}

export function createSite(
  { definition, settings, spelled }: RuleUse | PresenceUse | FilterUse,
  shape: Shape,
  scope: Scope,
): Site {
  const where = `${shape.where}: ${displayName(definition.name)}`;
  return {
    kind: shape.kind,
    dates: shape.dates,
    settings,
    spelled,
    argumentsOf: (rule) => argumentsOf(shape, rule),
    textMeans: (meaning) => textMeans(shape, meaning),
    declares: (path) => features.references.declares(path, scope),
    reference: (path, options) => features.references.referTo(path, options?.all ?? false, shape, scope, where),
    repeats: (keysOf) => features.references.repeatsOf(keysOf, scope, where),
    itemPath: (path) => features.references.itemPath(path, shape, where),
    itemsDeclare: (path) => features.references.itemsDeclare(path, shape),
    warn: (problem) => warn(where, problem),
    refuse: (problem) => refuse(where, problem),
  };
}
