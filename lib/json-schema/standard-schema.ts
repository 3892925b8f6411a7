import type { JsonSchema } from '../model/definitions';
import type { Target } from '../model/resolve';
import { requireDtoClass } from '../model/classes/inheritance';
import { execute, type ValidationResult } from '../validate/execute';
import { checkOptions, settingsFor, type ValidateOptions } from '../validate/options';
import type { Validated } from '../validate/validate-class';
import { validatorFor } from '../validate/validators';
import type { JsonSchemaTarget } from './dialects';
import type { InputOf, StandardResult, StandardSchema } from './standard-types';
import { toJsonSchema } from './write';

/**
 * A class, or `[Class]`, as a Standard Schema, which tRPC, Hono and many form libraries take.
 * Give `Input` where the keys that clients send are not the class's own.
 */
export function standardSchema<const Of extends Target, Input = InputOf<Validated<Of>>>(
  dto: Of,
  options?: ValidateOptions,
): StandardSchema<NoInfer<Input>, Validated<Of>> {
  requireDtoClass(Array.isArray(dto) ? dto[0] : dto, 'standardSchema');
  if (options !== undefined) checkOptions(options, 'standardSchema');

  const optionsWith = (more: object | undefined): ValidateOptions | undefined =>
    more === undefined ? options : { ...options, ...more };

  const converter =
    (io: 'input' | 'output') =>
    ({ target, libraryOptions }: { target: string; libraryOptions?: object }): JsonSchema => {
      const { partial, groups, unknownKeys } = settingsFor(optionsWith(libraryOptions));
      return toJsonSchema(dto, { target: target as JsonSchemaTarget, io, partial, groups, unknownKeys });
    };

  const toStandard = (result: ValidationResult<unknown>): StandardResult<Validated<Of>> =>
    result.valid ? { value: result.value as Validated<Of> } : { issues: result.errors };

  return {
    '~standard': {
      version: 1,
      vendor: 'dtogate',
      validate(value, call) {
        const settings = settingsFor(optionsWith(call?.libraryOptions));
        const result = execute(validatorFor(dto, settings), value, settings);
        return 'valid' in result ? toStandard(result) : result.then(toStandard);
      },
      jsonSchema: { input: converter('input'), output: converter('output') },
    },
  };
}
