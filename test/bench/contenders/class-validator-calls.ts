import type { plainToInstance } from 'class-transformer';
import type { validate, validateSync, ValidationError } from 'class-validator';
import { anotherClass, messagesOf, validatorsOf, type Dto } from './class-validator-dtos';

interface Functions {
  plainToInstance: typeof plainToInstance;
  validate: typeof validate;
  validateSync: typeof validateSync;
}

/** A contender that makes an instance and validates it, with the originals' functions or with ours. */
export function contenderOf({ plainToInstance, validate, validateSync }: Functions) {
  const validatorOf =
    (type: Dto) =>
    (input: unknown): unknown => {
      const value = plainToInstance(type, input);
      return { value, errors: validateSync(value, { whitelist: true }) };
    };
  const waitingValidatorOf = (type: Dto) => async (input: unknown) => {
    const value = plainToInstance(type, input);
    return { value, errors: await validate(value, { whitelist: true }) };
  };
  return {
    validators: validatorsOf(validatorOf, waitingValidatorOf),
    another: (n: number) => validatorOf(anotherClass(n)),
    read: ({ value, errors }: { value: object; errors: ValidationError[] }) =>
      errors.length === 0 ? { value } : { messages: messagesOf(errors) },
  };
}
