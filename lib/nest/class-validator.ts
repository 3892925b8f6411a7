import { isDtoClass } from '../model/classes/inheritance';
import { className } from '../model/declarations/metadata';
import { refuse } from '../model/errors/definition-error';

export const OTHER_PIPE =
  "use ValidationPipe of 'dtogate/class-validator/nest', which takes Nest's options and both kinds of class";

/** The options of Nest's own pipe, but for `groups`, which ours has too. */
const NEST_OPTIONS = `always disableErrorMessages dismissDefaultMessages enableDebugMessages errorFormat
  errorHttpStatusCode exceptionFactory expectedType forbidNonWhitelisted forbidUnknownValues skipMissingProperties
  skipNullProperties skipUndefinedProperties stopAtFirstError strictGroups transform transformerPackage transformOptions
  validateCustomDecorators validationError validatorPackage whitelist`.split(/\s+/);

/** class-validator keeps its storage on the global object. */
interface Storage {
  getTargetValidationMetadatas(target: object, schema: string, always: boolean, strictGroups: boolean): unknown[];
}

/** Whether a class has decorators of class-validator, and none of ours. */
export function isOldClass(target: unknown): boolean {
  const storage = (globalThis as { classValidatorMetadataStorage?: Storage }).classValidatorMetadataStorage;
  if (!storage || typeof target !== 'function' || !target.prototype || isDtoClass(target)) return false;
  return storage.getTargetValidationMetadatas(target, '', true, false).length > 0;
}

/** Refuses a class or an option that is meant for Nest's own pipe, and names the pipe that takes it. */
export function refuseOldSetUp(target: unknown, options: unknown): void {
  if (isOldClass(target))
    refuse(
      'ValidationPipe',
      `${className(target as { name: string })} has no rules but class-validator's; ${OTHER_PIPE}`,
    );
  const option = Object.keys(options ?? {}).find((name) => NEST_OPTIONS.includes(name));
  if (option)
    refuse('ValidationPipe', `there is no option "${option}", which is one of Nest's own pipe; ${OTHER_PIPE}`);
}
