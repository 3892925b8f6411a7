import { optionsProblem, type OptionTable } from '../model/declarations/arguments';
import type { DtoClass } from '../model/declarations';
import { fieldDecorator, refuseUncalled } from '../model/declarations/decorator';
import type { FieldDecorator } from '../model/declarations/decorator-types';
import { DefinitionError, mayResolveLater, refuse } from '../model/errors/definition-error';
import { isPlainObject } from '../model/values/kinds';
import { resolveTarget } from '../model/resolve';
import { CALL_OPTIONS } from '../validate/options';
import { buildClass } from './build';
import type { InferSchema } from './infer';
import { readerAt } from './read';
import type { FieldRules, SchemaFields, SchemaOptions } from './types';

const STAGE = [isPlainObject, 'an object of filters by key'] as const;
const STAGES: OptionTable = { before: STAGE, after: STAGE };

const SCHEMA_OPTIONS: OptionTable = {
  messages: CALL_OPTIONS.messages,
  unknownKeys: CALL_OPTIONS.unknownKeys,
  filters: [
    (value) => isPlainObject(value) && !optionsProblem(value, STAGES),
    '{ before, after }, each with filters by key',
  ],
  name: [(value) => typeof value === 'string' && value !== '', 'text'],
};

/**
 * Makes a class from rules that are data: `defineSchema({ email: 'required|email', 'tags.*': 'string' })`.
 * It works wherever a DTO does. Make it once, not for each request.
 */
export function defineSchema<const Fields extends SchemaFields, const Options extends SchemaOptions = object>(
  fields: Fields,
  options?: Options & SchemaOptions,
): new () => InferSchema<Fields, Options>;
export function defineSchema(fields: SchemaFields, options: SchemaOptions = {}): DtoClass {
  if (!isPlainObject(fields)) refuse('defineSchema', "it takes rules by key, such as { email: 'required|email' }");
  const problem = isPlainObject(options) ? optionsProblem(options, SCHEMA_OPTIONS) : 'the options must be an object';
  if (problem) refuse('defineSchema', problem);
  const schema = buildClass(fields, options, readerAt);
  try {
    resolveTarget(schema);
  } catch (error) {
    // Any other error is from a `() => Class` that cannot be called yet. The first use resolves the schema again.
    if (error instanceof DefinitionError && !mayResolveLater(error)) throw error;
  }
  return schema;
}

/** Gives a property rules that are data: `@Rules('required|email')`. */
export function Rules(...rules: [FieldRules, ...FieldRules[]]): FieldDecorator {
  refuseUncalled('rules', rules);
  return fieldDecorator(...readerAt('Rules').rules(rules.length > 1 ? rules : rules[0]));
}
