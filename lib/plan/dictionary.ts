import { walkComplaint } from '../model/resolve/complaint';
import type { Shape } from '../model/shapes';
import { itemPosition, layoutOf, standingOf, type Planner, type Position } from './position';
import { faultOf } from './rules';
import type { DictionaryPlan } from './types';

/** Plans a dictionary whose values have this shape. */
export function planDictionary(planner: Planner, shape: Shape, position: Position): DictionaryPlan {
  const items = planner.plan(shape, itemPosition(position, false));
  const layout = layoutOf('dictionary', { otherStanding: standingOf(items) });
  return { type: 'dictionary', layout, items, reservedKey: faultOf(walkComplaint('reservedKey'), 'only') };
}
