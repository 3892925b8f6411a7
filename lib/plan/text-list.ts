import type { Conversion } from '../model/conversion';
import { toList } from '../model/conversion/lists';
import { alternativesOf, isFreeFormShape } from '../model/resolve/references';
import { classesIn, type Shape, type Structure } from '../model/shapes';

/** How text input becomes a list of this structure. */
export function listConversion(structure: Structure | undefined): Conversion {
  const positions = structure?.type === 'list' ? [...structure.positions.keys()] : [];
  const first = structure?.type === 'list' ? (structure.positions.get(0) ?? structure.items) : undefined;
  const forms = first ? alternativesOf(first) : [];
  const declared = new Set(forms.flatMap(keysOf));
  // Only a class drops keys. Any other item keeps them all, or fails.
  const dropsNothing = declared.size === 0 || forms.some(takesAnyKey);
  const isOneItem = (sent: Record<string, unknown>): boolean => dropsNothing || fitsClass(sent, declared);
  return (value) => toList(value, positions, isOneItem);
}

/**
 * `items[qty]=4` is one item. `items[a][qty]=4` is a list with names for indexes: taken for one item, all that it holds
 * would be dropped as an unknown key.
 */
function fitsClass(sent: Record<string, unknown>, declared: ReadonlySet<string>): boolean {
  const keys = Object.keys(sent);
  const unknown = keys.filter((key) => !declared.has(key));
  if (unknown.length === 0) return true;
  return unknown.length < keys.length && unknown.every((key) => typeof sent[key] !== 'object' || sent[key] === null);
}

function keysOf({ structure }: Shape): string[] {
  const keys = classesIn(structure).flatMap(({ fields }) => fields.map(({ key }) => key));
  return structure?.type === 'union' ? [structure.tag, ...keys] : keys;
}

function takesAnyKey(shape: Shape): boolean {
  return shape.structure?.type === 'dictionary' || isFreeFormShape(shape);
}
