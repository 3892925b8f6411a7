import { runInThisContext } from 'node:vm';
import * as gate from 'dtogate';
import { isOfPlan } from './conformance';
import { keyAt, nameAt, type ClassPlan, type FieldPlan, type Leaf, type ValuePlan } from './plans';

/** Ways to declare the same class that must not change what it accepts or gives. */
export interface Variant {
  /** Rules out the shortcut of a blank instance. */
  withConstructor?: boolean;
  /** Gives every value a rule that passes, and so sends it down the late path. It throws if given a wrong value. */
  probe?: 'sync' | 'async';
}

interface Scope extends Variant {
  isInBranch?: boolean;
  options?: gate.RuleOptions;
}

const LEAF_RULES: Record<Leaf, (options?: gate.RuleOptions) => unknown[]> = {
  string: (options) => [gate.IsString(options), gate.MinLength(2, options), gate.Alpha(options)],
  email: (options) => [gate.Email(options)],
  integer: (options) => [gate.Integer(options), gate.Min(0, options), gate.NotIn([-1], options)],
  bigint: (options) => [gate.ToBigInt(), gate.Min(0, options)],
  boolean: (options) => [gate.IsBoolean(options)],
  date: (options) => [gate.IsDate(options), gate.After('2000-01-01', options)],
  scalar: (options) => [gate.NotEquals('never', options)],
  any: (options) => [gate.Any(), gate.NotEquals('never', options)],
  object: (options) => [gate.IsObject(options)],
};

/** As source, so that each can be an initialiser. */
const DEFAULTS: Partial<Record<ValuePlan['type'], string>> = {
  string: "'usual'",
  integer: '7',
  bigint: '7n',
  boolean: 'false',
  date: 'new Date(2e12)',
  scalar: 'null',
  any: '[1]',
  list: '[]',
};

const PRESENCE_RULES: Record<FieldPlan['presence'], (next: string, options?: gate.RuleOptions) => unknown> = {
  none: () => [],
  required: (_, options) => gate.Required(options),
  optional: () => gate.Optional(),
  present: (_, options) => gate.Present(options),
  filled: (_, options) => gate.Filled(options),
  requiredIf: (_, options) => gate.RequiredIf('mode', 'x', options),
  requiredWith: (next, options) => gate.RequiredWith(next, options),
  prohibitedIf: (_, options) => gate.ProhibitedIf('mode', 'y', options),
  excludeIf: (_, options) => gate.ExcludeIf('$.mode', 'x', options),
  excludeUnless: (_, options) => gate.ExcludeUnless('mode', 'x', options),
};

/** A real class with a property for each field, as the compiler emits it for ES2022. */
export function buildClass(plan: ClassPlan, scope: Scope = {}): new () => object {
  const properties = plan.fields.map(({ value, fallback }, index) => {
    const initial = fallback === 'initialiser' && DEFAULTS[value.type];
    return `${nameAt(index)}${initial ? ` = ${initial}` : ''};`;
  });
  const rest = `mode = 'x'; undecorated; method() {} ${scope.withConstructor ? 'constructor() {}' : ''}`;
  const Dto = runInThisContext(`(class Dto { ${properties.join(' ')} ${rest} })`);
  const decorate = (name: string, decorators: any[]) =>
    decorators.toReversed().forEach((decorator) => decorator(Dto.prototype, name));

  plan.fields.forEach((field, index) => {
    const next = index + 1 < plan.fields.length ? nameAt(index + 1) : 'mode';
    decorate(nameAt(index), fieldRules(field, keyAt(field, index), next, scope));
  });
  decorate('mode', [gate.In(['x', 'y'])]);
  if (plan.checked) gate.Check((dto) => dto.mode !== 'y' || !('field1' in dto), { field: 'mode' })(Dto);
  return Dto;
}

function fieldRules(field: FieldPlan, key: string, next: string, scope: Scope): unknown[] {
  const options = field.grouped ? { groups: ['staff'] } : undefined;
  const fallback = field.fallback === 'decorator' && DEFAULTS[field.value.type];
  return [
    field.renamed && gate.From(key),
    field.bail && gate.Bail(),
    fallback && gate.Default(runInThisContext(fallback)),
    PRESENCE_RULES[field.presence](next, options),
    valueRules(field.value, { ...scope, options }),
    field.differs !== 'none' && gate.Different(field.differs === 'root' ? '$.mode' : next, options),
  ]
    .flat()
    .filter(Boolean);
}

function valueRules(plan: ValuePlan, scope: Scope): any[] {
  const { probe, options } = scope;
  const test = (value: unknown) => {
    // A sync rule runs beside the other rules of a leaf, and so also on one that they refuse.
    if ((probe === 'sync' && plan.type in LEAF_RULES) || isOfPlan(value, plan, 'keep')) return true;
    throw new Error(`a rule was given what is no valid ${plan.type}`);
  };
  const same = (value: unknown) => value;
  // Rules on a container wait for the async ones within it, and would then have no say in the choice of a branch.
  const within = { ...scope, options: undefined, probe: probe && scope.isInBranch ? 'sync' : probe } as const;
  return [
    probe === 'async' && !scope.isInBranch && gate.Transform(async (value) => value, { async: true }),
    plan.filtered && [gate.Trim(), gate.EmptyToNull(), gate.Transform(same, { stage: 'after' })],
    plan.nullable && gate.Nullable(),
    contentRules(plan, within, options),
    probe === 'sync' && gate.Custom(test, options),
    probe === 'async' && gate.Custom(async (value) => test(value), { ...options, async: true }),
  ]
    .flat(2)
    .filter(Boolean);
}

function contentRules(plan: ValuePlan, scope: Scope, options: gate.RuleOptions = {}): unknown[] {
  switch (plan.type) {
    case 'list':
      return [
        gate.Max(4, options),
        gate.Each(...valueRules(plan.item, scope), options),
        plan.distinct && gate.Distinct(options),
      ];
    case 'dictionary':
      return [gate.Dictionary(...valueRules(plan.item, scope), options)];
    case 'tuple':
      return [gate.Tuple(...plan.items.map((item) => valueRules(item, scope)), options)];
    case 'anyOf': {
      const branches = plan.branches.map((branch) => valueRules(branch, { ...scope, isInBranch: true }));
      return [gate.AnyOf(...branches, { ...options, byKind: plan.byKind })];
    }
    case 'nested':
      return [gate.Nested(buildClass(plan.of, scope), options)];
    case 'union':
      return [gate.Union('tag', Object.fromEntries(plan.of.map((of, tag) => [tag, buildClass(of, scope)])), options)];
    default:
      return LEAF_RULES[plan.type](options);
  }
}
