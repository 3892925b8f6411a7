export { defineSchema, Rules } from './define-schema';
export type { InferSchema, InferValue } from './infer';
export type { FieldRules, RuleObject, SchemaFields, SchemaOptions } from './types';
export { tryValidateValue, tryValidateValueSync, validateValue, validateValueSync } from './validate-value';
