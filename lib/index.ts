import { watchControllers } from './http/controllers/unchecked';

export * from './rules';
export * from './filters';
export * from './notation';
export * from './files';
export * from './database';
export * from './json-schema';

export {
  tryValidateClass,
  tryValidateClassSync,
  validateClass,
  validateClassSync,
  type Validated,
} from './validate/validate-class';
export { serialize, type SerializeOptions } from './responses/serialize';
export { SerializationError } from './responses/error';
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

export { IntersectionType, OmitType, PartialType, PickType } from './rules/derived';

export type { FilterFactory, RuleFactory } from './model/declarations/define';
export { defineFilter, defineRule } from './rules/define-own';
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

export type { LocaleMessages } from './messages/languages';
export { registerLocale } from './messages/translations';
export type { Message, MessageDetails, Messages, PluralMessage } from './model/errors/message';

watchControllers();
