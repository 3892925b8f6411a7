import { WALK_MESSAGES, type WalkRule } from '../definitions/core-rules';
import type { PresenceUse, RuleUse } from '../declarations';
import { displayName } from '../declarations/decorator';
import type { RuleOptions, Site } from '../definitions';
import { isDate, isPlainObject } from '../values/kinds';
import { isUsersDefinition } from '../declarations/registry';
import type { Complaint, Shape } from '../shapes';

/** The complaint of one use of a rule. */
export function complaintOf({ definition, args, options }: RuleUse | PresenceUse, site: Site, shape: Shape): Complaint {
  const named = (definition.params ?? []).map((name, index) => [name.replace(/\?$/, ''), args[index]]);
  const params =
    definition.placeholders?.call(site, ...args) ??
    Object.fromEntries(named.filter(([, value]) => typeof value !== 'function'));
  return {
    rule: definition.name,
    english: definition.message ?? '',
    isBuiltIn: !isUsersDefinition(definition),
    variant: definition.variant ? definition.variant.call(site, ...args) : site.kind,
    params,
    options,
    label: shape.settings.label,
    where: `${shape.where}: ${displayName(definition.name)}`,
  };
}

/** The complaint for an error that the walk itself reports. */
export function walkComplaint(
  rule: WalkRule,
  {
    label,
    params = {},
    options = {},
    variant,
  }: { label?: string; params?: Complaint['params']; options?: RuleOptions; variant?: string } = {},
): Complaint {
  return { rule, english: WALK_MESSAGES[rule], isBuiltIn: true, variant, params, options, label, where: rule };
}

/** A frozen copy that JSON can hold, since errors share it and are sent to clients. */
export function toParam(value: unknown): unknown {
  if (Array.isArray(value)) return Object.freeze(value.map(toParam));
  if (isDate(value)) return value.toISOString();
  if (isPlainObject(value)) {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined && typeof item !== 'function');
    return Object.freeze(Object.fromEntries(entries.map(([key, item]) => [key, toParam(item)])));
  }
  const isJson = value === null || ['string', 'number', 'boolean', 'undefined'].includes(typeof value);
  return isJson ? value : String(value);
}
