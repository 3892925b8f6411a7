import { features } from '../model/features';
import type { Shape, Structure } from '../model/shapes';
import { planChoice } from './choice';
import { planClass } from './class';
import { itemPosition, layoutOf, standingOf, type Planner, type Position } from './position';
import type { ContentsPlan, ListPlan, Standing } from './types';

/** Plans what is inside a value. */
export function planContents(planner: Planner, shape: Shape, around: Position): ContentsPlan | undefined {
  const { structure, settings } = shape;
  const position =
    settings.implied && around.trail ? { ...around, trail: { ...around.trail, isImplied: true } } : around;
  switch (structure?.type) {
    case 'class':
      return { type: 'class', plan: planClass(planner, structure.shape, position, undefined) };
    case 'union':
      return features.unions.planUnion(planner, structure, position);
    case 'list':
      return planList(planner, shape, structure, position);
    case 'dictionary':
      return features.dictionaries.planDictionary(planner, structure.items, position);
    case 'anyOf':
      return planChoice(planner, shape, structure, position);
    default:
      return undefined;
  }
}

function planList(
  planner: Planner,
  shape: Shape,
  list: Extract<Structure, { type: 'list' }>,
  position: Position,
): ListPlan {
  // A top-level list stands for its class, so `partial` is meant for its items.
  const within = itemPosition(position, position.role === 'payload' && position.partial);
  const positions = new Map([...list.positions].map(([index, item]) => [index, planner.plan(item, within)]));
  const items = list.items && planner.plan(list.items, within);
  const standings: Standing[] = [];
  for (const [index, item] of positions) standings[index] = standingOf(item);
  const otherStanding = items ? standingOf(items) : 'firm';
  const layout = layoutOf('list', { positions: [...positions.keys()], standings, otherStanding });
  return {
    type: 'list',
    layout,
    positions,
    items,
    length: items ? undefined : features.tuples.planTupleLength(shape, list),
  };
}
