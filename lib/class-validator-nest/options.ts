import type { ValidationPipeOptions } from '@nestjs/common';
import type { ValidatorOptions } from 'class-validator';
import type { ValidateOptions } from '../validate/options';

/** What Nest's options mean for a dtogate class, so that moving a class over does not change what the pipe demands. */
export function toOurOptions(
  theirs: ValidatorOptions,
  transform: ValidationPipeOptions['transformOptions'],
): ValidateOptions {
  const ours: ValidateOptions = {};
  if (theirs.whitelist && theirs.forbidNonWhitelisted) ours.unknownKeys = 'reject';
  if (theirs.skipMissingProperties === true || theirs.skipUndefinedProperties === true) ours.partial = 'deep';
  if (theirs.groups?.length) ours.groups = theirs.groups;
  if (transform?.enableImplicitConversion) ours.coerce = true;
  return ours;
}
