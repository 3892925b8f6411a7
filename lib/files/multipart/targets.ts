import type { ClassMessages } from '../../messages/failure';
import { classesIn, type ClassShape, type Shape } from '../../model/shapes';
import type { FieldPath } from '../../model/errors/validation-error';

/** A value of the DTO that a part of the body may be meant for. */
export interface Target {
  readonly shape: Shape;
  readonly path: FieldPath;
  /** Those of the classes around it. */
  readonly messages: readonly ClassMessages[];
  /** The list that it is an item of, or lies within. */
  readonly list: Target | undefined;
}

const INDEX = /^\d{1,15}$/;
const BRACKETS = /^([^[]+)((?:\[[^[\]]*\]){1,128})$/;

/** The payload itself. */
export function rootOf(shape: Shape): Target {
  return { shape, path: [], messages: [], list: undefined };
}

/**
 * Every single value that a key such as `lines[0][image]` can fill; several where there is a choice of classes.
 * It reads keys as text input does. `nextIndex` numbers an item that the key does not.
 */
export function targetsOf(root: Target, key: string, nextIndex: (list: Target) => number): Target[] {
  const values = (target: Target): Target[] => {
    if (target.shape.structure?.type !== 'list') return [target];
    return itemOf(target, nextIndex(target)).flatMap(alternativesOf).flatMap(values);
  };
  return fieldsAt(root, key).flatMap(values);
}

/** What a key names, which may be a whole list. */
export function fieldsAt(root: Target, key: string): Target[] {
  let targets = [root];
  for (const segment of segmentsOf(root, key)) targets = distinct(targets.flatMap((target) => enter(target, segment)));
  return targets.flatMap(alternativesOf);
}

/** `lines[0][tags][]` is `lines`, `0` and `tags`, unless the class declares that very key. */
export function segmentsOf(root: Target, key: string): string[] {
  const isFlat = classesIn(root.shape.structure).some(({ fields }) => fields.some((field) => field.key === key));
  const match = isFlat ? null : BRACKETS.exec(key);
  const segments = match ? [match[1], ...match[2].slice(1, -1).split('][')] : [key];
  if (match && segments.at(-1) === '') segments.pop();
  return segments;
}

function enter(outer: Target, segment: string): Target[] {
  return alternativesOf(outer).flatMap((target) => {
    const { structure } = target.shape;
    if (structure?.type === 'dictionary') return [within(target, segment, structure.items)];
    if (structure?.type === 'list') {
      if (segment === '' || INDEX.test(segment)) return itemOf(target, Number(segment));
      // One object for a list is a list of one.
      return itemOf(target, 0).flatMap((item) => enter(item, segment));
    }
    return classesIn(structure).flatMap((owner) =>
      owner.fields
        .filter(({ key, role }) => key === segment && role === 'declared')
        .map(({ shape }) => within(target, segment, shape, owner)),
    );
  });
}

function alternativesOf(target: Target): Target[] {
  const { structure } = target.shape;
  if (structure?.type !== 'anyOf') return [target];
  return structure.branches.flatMap((shape) => alternativesOf({ ...target, shape }));
}

function itemOf(list: Target, index: number): Target[] {
  const { structure } = list.shape;
  const shape = structure?.type === 'list' ? (structure.positions.get(index) ?? structure.items) : undefined;
  return shape ? [{ ...within(list, index, shape), list }] : [];
}

function within({ path, messages, list }: Target, key: string | number, shape: Shape, owner?: ClassShape): Target {
  const own = owner?.settings.messages;
  return {
    shape,
    path: [...path, key],
    messages: own ? [...messages, { messages: own, depth: path.length }] : messages,
    list,
  };
}

/** Choices within a recursive class would otherwise double at each level. */
function distinct(targets: Target[]): Target[] {
  return [...new Map(targets.map((target) => [target.shape, target])).values()];
}
