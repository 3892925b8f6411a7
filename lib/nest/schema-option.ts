import * as nest from '@nestjs/common';
import { isDtoClass } from '../model/classes/inheritance';
import { warn } from '../model/errors/warning';
import { placeOf } from './parameter';
import type { Subject } from './plain';
import { setUpOf } from './set-up';

type Schema = { readonly '~standard'?: { readonly vendor?: string } } | undefined;

const schemaOf = ({ metadata }: Subject): Schema => (metadata as { schema?: Schema }).schema;

/**
 * Whether a parameter is for the pipe that reads Nest 12's `schema`. A class of ours still applies, unless the schema
 * stands for it and that pipe is known to run.
 */
export function isLeftToNest(subject: Subject): boolean {
  const schema = schemaOf(subject);
  if (schema === undefined) return false;
  if (!isDtoClass(subject.metadata.metatype)) return true;
  const pipes = subject.call?.pipesOfSchemas?.get(schema) ?? [];
  return schema['~standard']?.vendor === 'dtogate' && pipes.some(isSchemaPipe);
}

/** Any pipe but ours may read the schema, so only one that has none is certain to go unchecked. */
export function warnOfUnreadSchema(subject: Subject): void {
  if (!subject.call?.pipesOfSchemas?.get(schemaOf(subject))?.every(setUpOf)) return;
  warn(
    placeOf(subject.metadata, subject.call),
    'no pipe reads its schema, so nothing is checked; write app.useGlobalPipes(new StandardSchemaValidationPipe())',
  );
}

function isSchemaPipe(pipe: unknown): boolean {
  const SchemaPipe: unknown = Reflect.get(nest, 'StandardSchemaValidationPipe');
  return typeof SchemaPipe === 'function' && pipe instanceof SchemaPipe;
}
