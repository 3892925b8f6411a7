import type { JsonSchema } from '../model/definitions';
import type { Shape, Structure } from '../model/shapes';
import { leastItems } from '../responses/contents';
import { declaredFallback } from './defaults';
import { below, type Position, type WriteValue } from './position';
import { ever, isNeeded } from './presence';

const RESERVED_KEYS = Object.getOwnPropertyNames(Object.prototype).sort();

export function writeList(
  list: Extract<Structure, { type: 'list' }>,
  position: Position,
  writeValue: WriteValue,
): JsonSchema {
  const { positions, items } = list;
  // A top-level list stands for its class, so `partial` is meant for its items.
  const partial = position.owner === undefined && position.partial;
  const write = (shape: Shape, key: string): JsonSchema => writeValue(shape, below(position, key, partial));
  const rest = items && write(items, '*');
  if (positions.size === 0) return { type: 'array', items: rest };

  const prefixItems = Array.from({ length: Math.max(...positions.keys()) + 1 }, (_, index) => {
    const shape = positions.get(index);
    return shape ? write(shape, String(index)) : rest;
  });
  const mustBeThere = ([, shape]: [number, Shape]): boolean =>
    isNeeded(shape, declaredFallback(shape)) || (!items && !shape.settings.default && !ever(shape, 'optional'));
  const minItems =
    position.job.io === 'response' ? leastItems(list) : ([...positions].findLast(mustBeThere)?.[0] ?? -1) + 1;
  return {
    type: 'array',
    prefixItems,
    ...(minItems > 0 && { minItems }),
    ...(rest ? { items: rest } : { maxItems: prefixItems.length }),
  };
}

export function writeDictionary(items: Shape, position: Position, writeValue: WriteValue): JsonSchema {
  return {
    type: 'object',
    additionalProperties: writeValue(items, below(position, '*', false)),
    ...(position.job.io === 'input' && { propertyNames: { not: { enum: RESERVED_KEYS } } }),
  };
}
