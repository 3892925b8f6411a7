export {
  fromConfirmJson,
  type ConfirmJsonOptions,
  type ConfirmJsonRule,
  type ConfirmJsonType,
} from '../compat/confirm-json';
export { fromExpressjsCheck, type ExpressjsCheckPattern } from '../compat/expressjs-check';
export { fromGateman, type GatemanMessages, type GatemanSchema } from '../compat/gateman/reader';
export type { GatemanRule } from '../compat/gateman/rules';
export type { KoaFileAction, KoaFileActions } from '../compat/koa-validation/actions';
export type { KoaValidator } from '../compat/koa-validation/errors';
export {
  koaValidation,
  type KoaValidationContext,
  type KoaValidationOptions,
} from '../compat/koa-validation/middleware';
export {
  fromKoaValidation,
  type KoaValidationFilters,
  type KoaValidationMessages,
  type KoaValidationRules,
} from '../compat/koa-validation/reader';
export { fromVerifijs } from '../compat/verifijs';

export { fromApiReqValidator, type ApiReqValidatorSchema } from '../compat/api-req-validator';
export { fromExpressRequirements, type ExpressRequirements } from '../compat/express-requirements/reader';
export { fromParamValidation, type ParamValidationOptions } from '../compat/param-validation';
export type { ParamValidationScript } from '../compat/param-validation/scripts';
export { fromParseRouteData, type ParseRouteDataConfig } from '../compat/parse-route-data';
export { fromQuickValidate, type QuickValidateFields, type QuickValidateRoutes } from '../compat/quick-validate';
