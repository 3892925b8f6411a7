import { types } from 'node:util';
import {
  Custom,
  defineSchema,
  DefinitionError,
  tryValidateClassSync,
  type DtoClass,
  type FieldRules,
  type RuleOptions,
} from '../../index';
import { isTable, refuse } from './mistakes';

/** A field as most libraries describe it: `{ type: 'string', maxLength: 20 }`. */
export type Attributes = Readonly<Record<string, unknown>>;

/** The options of a call that judges values as they are, whatever `configure` says. */
export const AS_SENT = { coerce: false, partial: false, bail: false };

/** Refuses an attribute that would otherwise be ignored. */
export function attributesOf(value: unknown, allowed: readonly string[], where: string): Attributes {
  if (!isTable(value)) refuse(where, `expected an object with some of: ${allowed.join(', ')}`);
  const stranger = Object.keys(value).find((name) => !allowed.includes(name));
  if (stranger !== undefined) refuse(where, `it cannot have "${stranger}"; use: ${allowed.join(', ')}`);
  return value;
}

/** The rules whose attribute is set. */
export function given(rules: Attributes): FieldRules {
  return Object.fromEntries(Object.entries(rules).filter(([, value]) => value !== undefined));
}

/** An attribute that is on or off. The text `"false"` must not count as either. */
export function flag(field: Attributes, name: string, where: string): boolean | undefined {
  const value = field[name];
  return value === undefined || typeof value === 'boolean' ? value : refuse(where, `"${name}" must be true or false`);
}

/** A bound, which a JSON file may hold as text. What spells no number is left for the rule to refuse. */
export function bound(value: unknown): unknown {
  return typeof value === 'string' && /^-?\d+(?:\.\d+)?$/.test(value) ? Number(value) : value;
}

export function patternOf(written: unknown, where: string): RegExp {
  if (typeof written !== 'string' && !types.isRegExp(written)) refuse(where, 'its pattern must be text or a RegExp');
  try {
    return new RegExp(written);
  } catch (error) {
    return refuse(where, (error as Error).message);
  }
}

/** As `required`, but an empty list will do where a list is due. */
export function required(isList: boolean, options: RuleOptions = {}): FieldRules {
  return { required: isList ? { ...options, when: (value: unknown) => !Array.isArray(value) } : options };
}

/** Applies rules for text also to a number or a boolean, by its spelling, and leaves the value as it is. */
export function bySpelling(rules: FieldRules, options: RuleOptions, where: string): FieldRules {
  const Spelling = valueSchema(['string', rules], where);
  return Custom((value) => {
    const text = typeof value === 'number' || typeof value === 'boolean' ? String(value) : value;
    return tryValidateClassSync(Spelling, { value: text }, AS_SENT).valid;
  }, options);
}

/** A class with these rules on the field `value`. A mistake in them names the user's field, and not that one. */
export function valueSchema(rules: FieldRules, where: string): DtoClass {
  try {
    return defineSchema({ value: rules } as Record<string, FieldRules>, { name: where });
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    return refuse(where, error.message.replace(`${where}.value: `, ''));
  }
}

/** A pattern, on a field that may hold something other than text. */
export function matching(pattern: RegExp, isText: boolean, where: string): FieldRules {
  const message = ({ attribute }: { attribute: string }): string => `${attribute} must match the pattern ${pattern}`;
  return isText ? pattern : bySpelling(pattern, { name: 'regex', message }, where);
}
