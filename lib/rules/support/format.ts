import { defineRule, type RuleFactory } from '../../model/declarations/define';
import type { JsonSchema } from '../../model/definitions';
import { validatorCheck } from '../../model/support/validator';

/** A format of text that has no settings. */
export interface Format {
  readonly name: string;
  readonly message: string;
  /** What all such text looks like, without flags. It is also the JSON Schema, and bounds the work of `load`. */
  readonly pattern: RegExp;
  /** Requires the module of `validator` that checks the rest. */
  readonly load?: () => unknown;
}

/** The facts of a format that no blank text has. */
export const NEVER_BLANK = { refusesBlank: (): boolean => true };

export function defineFormat({ name, message, pattern, load }: Format): RuleFactory<[], string> {
  return defineRule({
    name,
    accepts: ['string'],
    message,
    test: () => (load ? shapedCheck(pattern, load()) : (text) => pattern.test(text)),
    jsonSchema: () => patternSchema(pattern),
  });
}

/** A check of `validator` that is only given text of the right outline. */
export function shapedCheck(pattern: RegExp, loaded: unknown, ...args: unknown[]): (text: string) => boolean {
  const check = validatorCheck(loaded, ...args);
  return (text) => pattern.test(text) && check(text);
}

export function patternSchema({ source }: RegExp): JsonSchema {
  return { pattern: source };
}
