import type { Dice } from './dice';
import { Inputs } from './inputs';
import { placesOf, placesWithin, twinsOf } from './places';
import { isLeaf, type ClassPlan, type Leaf, type ValuePlan } from './plans';

/** As source, so that each can be an initialiser. */
const DEFAULTS: Record<Leaf, string[]> = {
  mode: ["'x'", "'y'"],
  string: ["'usual'"],
  email: ["'usual@example.com'"],
  integer: ['7'],
  bigint: ['7n'],
  boolean: ['false', 'true'],
  date: ['new Date(2e12)'],
  scalar: ['null', "'ab'"],
  any: ['[1]'],
  object: ['({ a: 1 })'],
};

/** Gives some fields of a class, at every depth, a default. */
export function drawDefaults(dice: Dice, plan: ClassPlan): void {
  const all = placesOf(plan);
  for (const place of all) {
    const { field, value, owner } = place;
    if (!field || twinsOf(place, all)[0] !== place || !dice.wants('defaults', isLeaf(value) ? 0.4 : 0.3)) continue;
    // Such a default would hold itself.
    if (placesWithin(place, all).some((inner) => inner.value.type === 'recursive')) continue;
    const by = dice.pick([
      'decorator',
      'function',
      ...(owner.isSchema ? [] : (['initialiser', 'initialiser'] as const)),
    ]);
    const source = isLeaf(value)
      ? dice.pick(DEFAULTS[value.type as Leaf])
      : (dice.chance(0.5) && asInstance(value)) || `(${JSON.stringify(new Inputs(dice, plan, false, 0).value(value))})`;
    field.fallback = { by, source };
  }
}

function asInstance(value: ValuePlan): string | undefined {
  if (value.type === 'nested') return `new ${value.of.name}()`;
  const item = 'item' in value && asInstance(value.item);
  if (value.type === 'list') return `[${item || ''}]`;
  return item ? `({ a: ${item} })` : undefined;
}
