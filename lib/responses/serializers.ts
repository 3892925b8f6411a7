import type { DtoClass } from '../model/declarations';
import { className, onRedeclaration } from '../model/declarations/metadata';
import { resolveTarget, type Target } from '../model/resolve';
import { toError } from './fault';
import { freeFormWriter } from './free-form';
import { valueWriter } from './value';
import type { Builder, Writer } from './writer';

/** Gives a value as plain JSON data, or throws a `SerializationError`. */
export type Serializer = (value: unknown) => unknown;

/** Groups could come from a request, so their combinations must not fill the memory. */
const MAX_VARIANTS = 256;

let known = new WeakMap<object, Map<string, { write: Writer; serialize: Serializer }>>();
onRedeclaration(() => (known = new WeakMap()));

/** The serializer of a class or of a list of it. Throws a `DefinitionError` for a class that cannot be sent. */
export function serializerFor(target: Target, groups: readonly string[]): Serializer {
  return variantOf(target, groups).serialize;
}

function variantOf(target: Target, groups: readonly string[]): { write: Writer; serialize: Serializer } {
  const isList = Array.isArray(target) && target.length === 1;
  const dto = (isList ? target[0] : target) as DtoClass;
  const id = (isList ? 'list' : '') + (groups.length === 0 ? '' : JSON.stringify(groups.toSorted()));
  const found = known.get(dto)?.get(id);
  if (found) return found;

  const write = build(target, [...groups]);
  const subject = isList ? `[${className(dto)}]` : className(dto);
  const serialize: Serializer = (value) => {
    try {
      return write(value, 0, undefined);
    } catch (thrown) {
      throw toError(thrown, subject);
    }
  };
  const variants = known.get(dto) ?? new Map();
  if (variants.size >= MAX_VARIANTS) variants.clear();
  known.set(dto, variants.set(id, { write, serialize }));
  return { write, serialize };
}

function build(target: Target, groups: readonly string[]): Writer {
  const builder: Builder = {
    writer: (shape, isRequired) => valueWriter(shape, isRequired, builder),
    classes: new Map(),
    freeForm: freeFormWriter((found) => variantOf(found, groups).write),
  };
  return builder.writer(resolveTarget(target, { groups }), true);
}
