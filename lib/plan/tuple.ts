import { refuse } from '../model/errors/definition-error';
import { walkComplaint } from '../model/resolve/complaint';
import type { Shape, Structure } from '../model/shapes';
import { faultOf } from './rules';
import type { ListPlan } from './types';

/** Only the last items of a tuple can be optional. */
export function planTupleLength(
  { where, settings }: Shape,
  { positions, options }: Extract<Structure, { type: 'list' }>,
): ListPlan['length'] {
  const items = [...positions.values()];
  const hasDefault = (item: Shape): boolean => item.settings.default !== undefined;
  const mayBeAbsent = (item: Shape): boolean =>
    hasDefault(item) || item.presence.some(({ demand }) => demand === 'optional');
  const [min, max] = [items.findLastIndex((item) => !mayBeAbsent(item)) + 1, items.length];
  if (items.some((item, index) => index > min && hasDefault(item) && !hasDefault(items[index - 1]))) {
    refuse(where, 'in a Tuple, a Default after an Optional item would leave a hole; give that item a Default too');
  }
  const variant = min < max ? 'range' : undefined;
  const complaint = walkComplaint('tuple', { label: settings.label, options, params: { min, max }, variant });
  return { min, max, fault: faultOf(complaint, 'only') };
}
