import { readSpelling } from '../model/conversion';
import type { JsonSchema } from '../model/definitions';
import { findField } from '../model/resolve/references';
import { unknownKeysOf, type ClassShape, type Field, type Structure } from '../model/shapes';
import { sentFields, tagOf } from '../responses/contents';
import { intersect } from './combine';
import { writeField } from './field';
import { ofTypes } from './keywords';
import type { Position, WriteValue } from './position';

/** The tag that a class has as the branch of a union, whether it declares it or not. */
interface Tag {
  readonly key: string;
  readonly values: readonly unknown[];
}

/** A reference to the schema of a class. An object within a schema has no name, and is written in place. */
export function writeInstance(shape: ClassShape, outer: Position, writeValue: WriteValue, tag?: Tag): JsonSchema {
  const { job, partial } = outer;
  const { inline, unknownKeys: own } = shape.settings;
  const unknownKeys = job.io === 'response' ? 'strip' : unknownKeysOf(shape, outer.unknownKeys, job);
  const position = { job, partial, unknownKeys, owner: (inline && outer.owner) || { shape, path: [] } };
  const write = (): JsonSchema => {
    const schema = writeObject(shape, position, writeValue, tag);
    return job.illustrator?.object(shape, schema, outer.owner !== undefined) ?? schema;
  };
  if (inline && !tag) return write();

  const suffix = [
    partial && 'Partial',
    tag && 'Tagged',
    unknownKeys === 'reject' &&
      own !== 'reject' &&
      job.defaultUnknownKeys !== 'reject' &&
      job.io === 'input' &&
      'Strict',
    job.io === 'output' && 'Output',
    job.io === 'response' && 'Response',
  ];
  const about = { subject: shape.target, suffix: suffix.filter(Boolean).join(''), io: job.io };
  return job.catalogue.refer(shape, JSON.stringify([partial, unknownKeys, tag, job.io]), about, write);
}

export function writeUnion(
  union: Extract<Structure, { type: 'union' }>,
  position: Position,
  writeValue: WriteValue,
): JsonSchema {
  const { tag, branches } = union;
  const classes = [...new Set(branches.values())];
  const key = tagOf(union)[position.job.io === 'output' ? 'name' : 'key'];
  const tags = classes.map((shape) => {
    const spellings = [...branches.keys()].filter((spelling) => branches.get(spelling) === shape);
    const values = spellings.flatMap((spelling) => readSpelling(spelling, findField(shape.fields, tag)?.shape.kind));
    return { values, reference: writeInstance(shape, position, writeValue, { key, values }) };
  });
  const mapping = tags.flatMap(({ values, reference }) => values.map((value) => [value, reference.$ref]));
  return {
    oneOf: tags.map(({ reference }) => reference),
    // OpenAPI discriminates by text only.
    ...(mapping.every(([value]) => typeof value === 'string') && {
      discriminator: { propertyName: key, mapping: Object.fromEntries(mapping) },
    }),
  };
}

function writeObject(shape: ClassShape, position: Position, writeValue: WriteValue, tag: Tag | undefined): JsonSchema {
  const shown =
    position.job.io === 'response'
      ? sentFields(shape)
      : [...shape.declared, ...shape.fields.filter(({ role }) => role === 'companion')];
  // A client must send a union's tag, even where its field is `ReadOnly`.
  const isTag = ({ key, shape: { settings } }: Field): boolean =>
    position.job.io === 'input' && key === tag?.key && !!settings.readOnly;
  const fields = shown.flatMap((field) => (isTag(field) ? [] : (writeField(field, shape, position, writeValue) ?? [])));
  const properties = new Map<string, JsonSchema>(tag && [[tag.key, {}]]);
  // Two fields may read one key.
  for (const { key, schema } of fields) properties.set(key, intersect(properties.get(key), schema));
  if (tag) {
    const { default: unused, ...declared } = properties.get(tag.key) as JsonSchema;
    const types = ofTypes(tag.values.map((value) => typeof value));
    properties.set(tag.key, intersect(types, { enum: tag.values }, declared));
  }
  const required = [...(tag ? [tag.key] : []), ...fields.filter((field) => field.isRequired).map(({ key }) => key)];
  const conditions = fields.flatMap((field) => field.conditions);
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required: [...new Set(required)] }),
    ...(position.unknownKeys === 'keep' && { additionalProperties: true }),
    // A result also has the properties of its class that are not fields.
    ...(position.unknownKeys === 'reject' && position.job.io === 'input' && { additionalProperties: false }),
    ...(conditions.length > 0 && { allOf: conditions }),
  };
}
