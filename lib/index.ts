import { watchControllers } from './http/controllers/unchecked';
import { closeBuiltIns } from './model/declarations/registry';
import * as calls from './validate/validate-class';

export * from './rules';
export * from './filters';
export * from './notation';
export * from './files';
export * from './database';
export * from './json-schema';

// Plain values, since a re-export is compiled to a getter, which every call would go through.
export const validateClass = calls.validateClass;
export const validateClassSync = calls.validateClassSync;
export const tryValidateClass = calls.tryValidateClass;
export const tryValidateClassSync = calls.tryValidateClassSync;
export type { Validated } from './validate/validate-class';
export { configure, type Defaults, type ValidateOptions } from './validate/options';
export type { ValidationResult } from './validate/execute';
export type { DateOrder } from './model/conversion/date-order';
export type { WarningsPolicy } from './model/errors/warning';
export type { Limits } from './model/definitions/call';

export { DefinitionError } from './model/errors/definition-error';
export {
  ValidationError,
  type ErrorBody,
  type ErrorTree,
  type FieldError,
  type FieldPath,
  type RequestSource,
} from './model/errors/validation-error';

export { IntersectionType, OmitType, PartialType, PickType } from './model/classes/derived';

export { defineFilter, defineRule, type FilterFactory, type RuleFactory } from './model/declarations/define';
export type {
  FilterDefinition,
  FilterOptions,
  JsonSchema,
  Reference,
  RuleDefinition,
  RuleOptions,
  Site,
  Verdict,
} from './model/definitions';
export type { RequestView, RuleContext } from './model/definitions/context';
export type { Description, DtoClass, UnknownKeysPolicy } from './model/declarations';
export type { FieldDecorator } from './model/declarations/decorator-types';
export type { Kind } from './model/values/kinds';
export type { DatabaseAdapter } from './model/definitions/database';

export { registerLocale, type LocaleMessages } from './messages/languages';
export type { Message, MessageDetails, Messages, PluralMessage } from './model/errors/message';

closeBuiltIns();
watchControllers();

// V8 keeps this many exports in a slow table, which each call would search, until they are some object's prototype.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
for (const _ in Object.create(module.exports)) break;
