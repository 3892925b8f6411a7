import { ofType, type Declaration, type RuleUse } from '../model/declarations';
import { builtInRuleFor } from '../model/declarations/registry';
import { KIND_RULES } from '../model/definitions/core-rules';

/** `sometimes|required`: the field may be absent, and is otherwise held to all its rules. */
export function withSometimes(declarations: Declaration[]): Declaration[] {
  const presence = ofType(declarations, 'presence');
  const optional = presence.find(({ definition }) => definition.demand === 'optional');
  if (!optional || !presence.some(({ definition }) => definition.demand === 'required')) return declarations;
  return declarations.map((one) => (one === optional ? { type: 'settings', settings: { partial: true } } : one));
}

/** Takes `distinct` off a value within a list, as in `tags.*` or `lines.*.sku`, and gives it as a rule for that list. */
export function liftDistinct(declarations: Declaration[], path: readonly string[]): RuleUse[] {
  const lifted = ofType(declarations, 'rule').filter(
    ({ definition, args }) => builtInRuleFor(definition)?.facts?.comparesItems && args.length === 0,
  );
  const isList = declarations.some((one) => one.type === 'each' || isTypeRule(one, 'array'));
  if (isList) return [];
  for (const use of lifted) declarations.splice(declarations.indexOf(use), 1);
  return lifted.map((use) => ({ ...use, args: path.length > 0 ? [path.join('.')] : [] }));
}

/** Whether this is the plain type rule of a list or of an object. */
export function isTypeRule(declaration: Declaration, kind: 'array' | 'object'): boolean {
  return declaration.type === 'rule' && builtInRuleFor(declaration.definition) === KIND_RULES[kind];
}
