import type { Storage as ValidatorStorage } from '../validation/original';
import type { Class, Storage } from './original';

let hasWarned = false;

/**
 * Warns once if the application's decorators seem to come from another copy of class-transformer than the one that we
 * load. No code can reach that copy, and without its `Type` nested objects stay plain, and may pass unchecked.
 * class-validator's storage is shared by all its copies, so it still shows that the class nests others.
 */
export function warnOfOtherCopy(storage: Storage, validator: ValidatorStorage, type: Class): void {
  const tables = [
    storage._typeMetadatas,
    storage._transformMetadatas,
    storage._exposeMetadatas,
    storage._excludeMetadatas,
  ];
  if (hasWarned || tables.some(({ size }) => size > 0) || !(validator.validationMetadatas instanceof Map)) return;
  const nested = validator.validationMetadatas.get(type)?.find((one) => one.type === 'nestedValidation');
  if (!nested) return;
  hasWarned = true;
  // eslint-disable-next-line no-console -- This folder stands apart from the model, and so from its `warn`.
  console.warn(
    `dtogate: ${type.name}.${String(nested.propertyName)} has ValidateNested, but the class-transformer that dtogate ` +
      'loads has seen no decorator, so the value stays a plain object. Add @Type; or, if it is there, see to it that ' +
      'the application and dtogate load the same copy of class-transformer.',
  );
}
