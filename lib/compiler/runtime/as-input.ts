import { classesIn, type Shape } from '../../model/shapes';

/** A default as input: an instance of a nested class has its fields under their wire names, and nothing else. */
export function asInput(value: unknown, { structure }: Shape): unknown {
  if (structure?.type === 'list' && Array.isArray(value)) {
    return value.map((item, index) => {
      const shape = structure.positions.get(index) ?? structure.items;
      return shape ? asInput(item, shape) : item;
    });
  }
  const owner = classesIn(structure).find(({ target }) => value instanceof target);
  if (owner === undefined) return value;
  const instance = value as Record<string, unknown>;
  const tag =
    structure?.type === 'union' && !owner.fields.some(({ name }) => name === structure.tag)
      ? [[structure.tag, instance[structure.tag]]]
      : [];
  return Object.fromEntries([
    ...tag,
    ...owner.fields.map(({ key, name, shape }) => [key, asInput(instance[name], shape)]),
  ]);
}
