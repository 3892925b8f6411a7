import type { JsonSchema } from '../model/definitions';
import { isEqual } from '../model/comparison/equality';
import { KINDS, type Kind } from '../model/values/kinds';
import { classesIn, reachableFrom, type BoundRule, type Shape } from '../model/shapes';
import { kindsOf } from '../model/shapes/kinds';
import { filteredKinds } from '../responses/contents';
import { either, intersect, NOT_NULL, orNull } from './combine';
import { isObscured, obscuredSchema } from './filters';
import { writeInstance, writeUnion } from './instance';
import { ofTypes, toJson, WIRE_TYPES } from './keywords';
import type { Job, Position } from './position';
import { always, emptySchema, filledSchema, keepsNull } from './presence';
import { writeDictionary, writeList } from './containers';

const DATE_TIME: JsonSchema = { type: 'string', format: 'date-time' };

/** The canonical forms of the kinds that JSON lacks. */
const SPELLINGS: Partial<Record<Kind, JsonSchema>> = {
  date: { anyOf: [DATE_TIME, { type: 'string', format: 'date' }] },
  bigint: {
    ...ofTypes(WIRE_TYPES.bigint),
    pattern: '^-?[0-9]+$',
    minimum: Number.MIN_SAFE_INTEGER,
    maximum: Number.MAX_SAFE_INTEGER,
  },
  file: { type: 'string', format: 'binary' },
};

/** The schema of a value that is there, with what `Describe` says of it. */
export function writeValue(shape: Shape, position: Position): JsonSchema {
  const { io, illustrator } = position.job;
  const { description, example, deprecated } = shape.settings.description ?? {};
  const isReplaced = shape.settings.default?.replaceNull === true;
  const takesNull = (io === 'response' ? shape.nullable : keepsNull(shape)) || (io === 'input' && isReplaced);
  const schema = writePresent(shape, position);
  const sample = toJson(example);
  const written = {
    ...(io === 'input' && always(shape, 'prohibited') ? emptySchema(shape) : takesNull ? orNull(schema) : schema),
    ...(description !== undefined && { description }),
    ...(sample !== undefined && { examples: [sample] }),
    ...(deprecated && { deprecated }),
  };
  return illustrator && !always(shape, 'prohibited') ? illustrator.value(shape, written) : written;
}

/** The schema of a value that is neither absent nor null. */
function writePresent(shape: Shape, position: Position): JsonSchema {
  const { io } = position.job;
  if (isObscured(shape, io)) return io === 'response' ? writeFiltered(shape, position) : obscuredSchema(shape, io);
  // A response has a date or a bigint in one form, whichever branch took it.
  const contents = io === 'response' && isRespelled(shape) ? undefined : writeContents(shape, position);
  const rules = shape.rules.filter(({ use }) => !use.options.when);
  const schema = intersect(
    (!contents || (shape.structure?.type === 'anyOf' && shape.kind)) && kindSchema(shape, io),
    contents,
    ...rules.map((rule) => fragmentOf(rule, shape, io)),
  );
  const result = intersect(schema, always(shape, 'required', 'filled') && filledSchema(shape, schema));
  return shape.structure || 'type' in result || shape.kind ? result : intersect(NOT_NULL, result);
}

/** A value with after-filters, in a response: what is declared, but for its rules, or the single value that they made. */
function writeFiltered(shape: Shape, position: Position): JsonSchema {
  const rules = shape.rules.filter(({ use }) => use.definition.facts?.writeDate && shape.kind === 'date');
  const bare = { ...shape, rules, presence: [], filters: { before: [], after: [] } };
  const types = filteredKinds(shape).map((kind) => (kind === 'number' || kind === 'boolean' ? kind : 'string'));
  return either([
    ...(shape.kind === 'file' ? [] : [writePresent(bare, position)]),
    ...(types.length > 0 ? [ofTypes(types)] : []),
  ]);
}

/** Whether JSON lacks the value's kind, so that it is sent as text. */
function isRespelled({ kind }: Shape): boolean {
  return kind === 'date' || kind === 'bigint';
}

function writeContents({ structure }: Shape, position: Position): JsonSchema | undefined {
  switch (structure?.type) {
    case 'class':
      return writeInstance(structure.shape, position, writeValue);
    case 'union':
      return writeUnion(structure, position, writeValue);
    case 'list':
      return writeList(structure, position, writeValue);
    case 'dictionary':
      return writeDictionary(structure.items, position, writeValue);
    case 'anyOf':
      // Null is judged by the field, and never reaches a branch.
      return either(structure.branches.map((branch) => writeValue({ ...branch, nullable: false }, position)));
    default:
      return undefined;
  }
}

function kindSchema(shape: Shape, io: Job['io']): JsonSchema | undefined {
  const { kind, rules } = shape;
  if (kind === 'bigint' && io === 'response') return { type: 'string', pattern: '^-?[0-9]+$' };
  if (kind === 'date' && io === 'response' && rules.some(({ use }) => use.definition.facts?.writeDate))
    return { type: 'string' };
  if (kind === 'date' && io !== 'input') return DATE_TIME;
  // `DateFormat`, or a rule of the user's that converts, replaces the standard forms.
  if (kind === 'date' && rules.some(({ convert, use }) => convert && !use.definition.checksKind))
    return { type: 'string' };
  if (kind === 'object' || (kind === 'file' && io === 'output')) return { type: 'object', additionalProperties: true };
  const kinds = kindsOf(shape);
  return (kind && SPELLINGS[kind]) ?? (kinds === KINDS ? undefined : typeSchema(kinds));
}

/** What a rule says, and on a field of no one kind, which types it leaves. */
function fragmentOf({ use, site }: BoundRule, shape: Shape, io: Job['io']): JsonSchema | undefined {
  const { accepts, jsonSchema } = use.definition;
  if (io === 'output' && (shape.kind === 'date' || shape.kind === 'file')) return undefined;
  if (io === 'response' && isRespelled(shape) && !use.definition.facts?.writeDate) return undefined;
  // An object in a response has other keys than the one that the rule judged.
  if (io === 'response' && classesIn(shape.structure).length > 0) return undefined;
  // The keys that were sent need not be those of the instance.
  if (io === 'output' && use.definition.facts?.readsKeys && classesIn(shape.structure).length > 0) return undefined;
  const inner = reachableFrom(shape).slice(1);
  const isRewritten = (one: Shape): boolean =>
    io === 'response' && (isRespelled(one) || classesIn(one.structure).length > 0);
  const isChanged = inner.some((one) => isObscured(one, io) || isRewritten(one));
  if (isChanged && shape.structure?.type === 'anyOf') return undefined;

  const fragment = (toJson(jsonSchema?.call(site, ...use.args)) ?? {}) as JsonSchema;
  // These compare what the contents have become, and an instance has other keys than its input.
  if (isChanged || [shape, ...inner].some(({ structure }) => classesIn(structure).length > 0))
    for (const keyword of ['enum', 'const', 'not', ...(isChanged ? ['uniqueItems'] : [])]) delete fragment[keyword];
  const types = !shape.kind && accepts && typeSchema(accepts.filter((kind) => kindsOf(shape).includes(kind)));
  return types && !isEqual(types, typeSchema(KINDS)) ? intersect(types, fragment) : fragment;
}

function typeSchema(kinds: readonly Kind[]): JsonSchema {
  return ofTypes(kinds.flatMap((kind) => WIRE_TYPES[kind]));
}
