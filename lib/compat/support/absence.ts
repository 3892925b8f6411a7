import { tryValidateClassSync, type FieldRules, type RuleContext, type RuleOptions } from '../../index';
import { AS_SENT, valueSchema } from './attributes';

/**
 * Fails a field that is left out, or is `''` in a form, and leaves all else to its other rules.
 * `Present` would let the form's `''` through, and no rule would then see it.
 */
export function absentFails(options: RuleOptions, holds: (context: RuleContext) => boolean = () => true): FieldRules {
  return {
    required: { ...options, when: (value: unknown, context: RuleContext) => value === undefined && holds(context) },
  };
}

/** To dtogate `?page=` is an absent field. A library that checks the `''` refuses it, if these rules do. */
export function blankFails(rules: FieldRules, where: string): FieldRules {
  const isAllowed = tryValidateClassSync(valueSchema(rules, where), { value: '' }, AS_SENT).valid;
  return isAllowed ? '' : { filled: { when: (value: unknown) => value === undefined } };
}
