import { ASYNC_RULES } from '../features/async-rules';
import { CLASS_CHECKS } from '../features/class-checks';
import { declareUse } from '../model/declarations/arguments';
import type { RuleContext } from '../model/definitions/context';
import type { FieldDecorator } from '../model/declarations/decorator-types';
import { defineRule } from '../model/declarations/define';
import { refuse } from '../model/errors/definition-error';
import type { RuleDefinition, RuleOptions, Site, Verdict } from '../model/definitions';
import { takesOnlyValue } from '../model/resolve/parameters';
import { className, declareCheck } from '../model/declarations/metadata';

/** A test of your own. Only `true` passes, and a returned string is the message. */
export type CustomTest<Value = unknown, Parent = Record<string, unknown>, Context = unknown> = (
  value: Value,
  context: RuleContext<Parent, Context>,
) => Verdict | Promise<Verdict>;

export interface CustomOptions extends RuleOptions {
  /** Must be set if the test returns a promise. */
  async?: boolean;
}

export interface CheckOptions extends CustomOptions {
  /** The field to report on, rather than the object. */
  field?: string;
}

const CUSTOM = {
  name: 'custom',
  needs: [ASYNC_RULES],
  facts: { runsOwnCode: true },
  params: ['test'],
  settings: { async: false },
  repeatable: true,
  message: ':attribute is not valid',
  test(this: Site, test: CustomTest) {
    if (typeof test !== 'function') this.refuse('it takes a function that returns true for a valid value');
    // The second parameter makes a sync test wait for the end of the walk. An async one waits anyway.
    if ((this.settings as CustomOptions).async && takesOnlyValue(test))
      return (value: unknown) => (test as (value: unknown) => Promise<Verdict>)(value);
    return (value: unknown, context: RuleContext) => test(value, context);
  },
};

/**
 * Checks the field with a function of your own. It runs once the whole payload has been read, so it can look at other
 * fields through `parent` and `root` in its second argument.
 */
export const Custom = defineRule(CUSTOM) as <Value = unknown, Parent = Record<string, unknown>, Context = unknown>(
  test: CustomTest<Value, Parent, Context>,
  options?: CustomOptions,
) => FieldDecorator<Value>;

/** The rule behind `Check`. It has no name in rule strings, since it belongs on a class. */
export const CHECK = {
  ...CUSTOM,
  name: 'check',
  needs: [ASYNC_RULES, CLASS_CHECKS],
  settings: { async: false, field: undefined },
} as RuleDefinition;

/** On a class: checks the whole instance with a function of your own, once its fields have passed. */
export function Check<Instance = Record<string, unknown>, Context = unknown>(
  test: CustomTest<Instance, Record<string, unknown>, Context>,
  options?: CheckOptions,
): (target: abstract new (...args: never[]) => object, context?: ClassDecoratorContext) => void {
  if (/^class\b/.test(String(test))) refuse(className(test), '@Check must be called with a function');
  return (target) => {
    if (typeof target !== 'function') refuse('Check', 'it belongs on a class; on a property use Custom');
    const use = declareUse({ type: 'rule', definition: CHECK }, [test, options]);
    if (use.type === 'mistake') refuse(className(target), use.problem);
    if (use.type === 'rule') declareCheck(target, { use, field: options?.field });
  };
}
