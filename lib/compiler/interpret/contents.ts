import { SENT_KEYS } from '../../model/conversion/lists';
import { features } from '../../model/features';
import type { Key } from '../../model/shapes/place';
import type { ListPlan, ValuePlan } from '../../plan/types';
import { choose } from './choice';
import { Frame } from './frame';
import { walkClass } from './instance';

type Fields = Record<string, unknown>;

/** What is made of a value's contents. A choice that must wait leaves it as it is. */
export function walkContents(
  frame: Frame,
  plan: ValuePlan,
  index: number,
  value: unknown,
  isDefault: boolean,
): unknown {
  const { contents } = plan;
  // An object that is a list's item was counted with the list.
  const ownNodes = plan.role === 'item' ? 0 : 1;
  switch (contents?.type) {
    case 'class':
      return mayDescend(frame, index, ownNodes)
        ? walkClass(frame, contents.plan, index, value as Fields, isDefault)
        : undefined;
    case 'list':
      return walkList(frame, plan, contents, index, value as unknown[], isDefault);
    case 'union':
      return mayDescend(frame, index, ownNodes)
        ? features.unions.walkUnion(frame, plan, contents, index, value as Fields, isDefault)
        : undefined;
    case 'dictionary':
      return features.dictionaries.walkDictionary(frame, contents, index, value as Fields, isDefault, ownNodes);
    case 'choice':
      if (!contents.isLate) return choose(frame, plan, contents, index, value, isDefault);
      if (isDefault) frame.place.noteAt(index).isDefault = true;
  }
  return value;
}

/**
 * Whether the limits allow one more level and `nodes` more nodes. What is not walked must not be stored, since a later
 * pass would take the input's own object for a result.
 */
export function mayDescend(frame: Frame, index: number, nodes: number): boolean {
  const { run } = frame;
  if (!run.stopped && frame.depth < run.maxDepth && (run.nodesLeft -= nodes) >= 0) return true;
  run.overLimit(frame.place, index);
  return false;
}

function walkList(
  outer: Frame,
  plan: ValuePlan,
  list: ListPlan,
  at: number,
  input: unknown[],
  isDefault: boolean,
): unknown[] | undefined {
  const { run, interpreter } = outer;
  const { positions, items } = list;
  const { length } = input;
  if (list.length && (length < list.length.min || length > list.length.max)) {
    run.fail(list.length.fault, outer.place, at, input);
    return [];
  }
  if (!mayDescend(outer, at, length)) return undefined;
  const out = new Array<unknown>(length);
  const frame = new Frame(outer, at, list.layout, out, isDefault);
  if (interpreter.plan.mode.text) frame.keys = (input as { [SENT_KEYS]?: Key[] })[SENT_KEYS];
  if (frame.keys !== undefined && plan.work.size > 0) frame.place.link();

  const hasPositions = positions.size > 0;
  if (hasPositions)
    for (const [index, item] of positions) interpreter.walk(frame, item, index, input[index], index < length);
  for (let index = 0; items !== undefined && index < length && !run.stopped; index++)
    if (!hasPositions || !positions.has(index)) interpreter.walk(frame, items, index, input[index], true);
  return out;
}
