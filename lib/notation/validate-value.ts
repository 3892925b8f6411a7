import { compile } from '../compiler';
import { resolveValue } from '../model/resolve';
import { execute, executeSync, unwrap, type ValidationResult } from '../validate/execute';
import { settingsFor, type Settings, type ValidateOptions } from '../validate/options';
import { Variants, type Compiled } from '../validate/validators';
import type { InferValue } from './infer';
import { readerAt } from './read';
import { RuleCache } from './rule-cache';
import { SharedData } from './shared-data';
import type { FieldRules } from './types';

/** The validators of equal rules, with those rules as the current call has them. */
interface Prepared {
  rules: FieldRules;
  readonly variants: Variants;
  isIntact(): boolean;
}

const cache = new RuleCache<Prepared>();

// Without `NoInfer` on their results, a call in a generic callback is too deep for the compiler.

/** Filters and checks one bare value: `await validateValue(id, 'required|uuid')`. Rejects with `ValidationError`. */
export async function validateValue<const Given extends FieldRules>(
  value: unknown,
  rules: Given,
  options?: ValidateOptions,
): Promise<NoInfer<InferValue<Given>>> {
  const settings = settingsFor(options);
  return unwrap(await execute(validatorOf(rules, settings), value, settings), settings) as InferValue<Given>;
}

/** As `validateValue`, but at once. Throws `DefinitionError` if a rule is async. */
export function validateValueSync<const Given extends FieldRules>(
  value: unknown,
  rules: Given,
  options?: ValidateOptions,
): NoInfer<InferValue<Given>> {
  const settings = settingsFor(options);
  return unwrap(executeSync(validatorOf(rules, settings), value, settings), settings) as InferValue<Given>;
}

/** As `validateValue`, but gives `{ valid: true, value }` or `{ valid: false, errors }`, and builds no `Error`. */
export async function tryValidateValue<const Given extends FieldRules>(
  value: unknown,
  rules: Given,
  options?: ValidateOptions,
): Promise<ValidationResult<NoInfer<InferValue<Given>>>> {
  const settings = settingsFor(options);
  return (await execute(validatorOf(rules, settings), value, settings)) as ValidationResult<InferValue<Given>>;
}

/** As `tryValidateValue`, but at once. Throws `DefinitionError` if a rule is async. */
export function tryValidateValueSync<const Given extends FieldRules>(
  value: unknown,
  rules: Given,
  options?: ValidateOptions,
): ValidationResult<NoInfer<InferValue<Given>>> {
  const settings = settingsFor(options);
  return executeSync(validatorOf(rules, settings), value, settings) as ValidationResult<InferValue<Given>>;
}

function validatorOf(rules: FieldRules, settings: Settings): Compiled {
  const compiled = cache.get(rules, () => prepare(rules));
  // The object that was given first may have been changed since.
  compiled.rules = rules;
  return compiled.variants.for(settings);
}

function prepare(rules: FieldRules): Prepared {
  const data = new SharedData();
  const variants = new Variants((wanted) => {
    const { groups, dateOrder } = wanted;
    const shape = resolveValue(readerAt('value', data.adopt).rules(compiled.rules), 'value', { groups, dateOrder });
    return compile(shape, wanted, 'value');
  });
  const compiled = { rules, variants, isIntact: () => data.isIntact() };
  return compiled;
}
