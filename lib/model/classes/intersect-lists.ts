import { ofType, type Declaration, type StructureOf } from '../declarations';
import { WALK_MESSAGES } from '../definitions/core-rules';
import { alwaysDemands, mayBeLeftOut, onlyIfSent } from './absence';
import { COMPLETE } from './gather';
import { impliedRule, OPTIONAL } from './implied-uses';
import { mergeParts, type Part } from './parts';

interface List {
  readonly each: StructureOf<'each'>;
  readonly indexed: StructureOf<'positions'>;
  /** The most items that it takes. */
  readonly limit: number;
}

/** The structures of a list that must pass both of these. Each has an `Each`, and may have positions. */
export function intersectLists(first: Part, second: Part, intersect: (first: Part, second: Part) => Part): Part {
  const [a, b] = [first, second].map(listOf);
  const shorter = b.limit < a.limit ? b : a;
  const { limit } = shorter;
  const isTuple = shorter.indexed.closed;
  const options = { ...b.each.options, ...a.each.options };
  const each = { ...a.each, options, items: isTuple ? [] : intersect(a.each.items, b.each.items) };

  const isSpare = (list: List): boolean =>
    [...list.indexed.positions.keys()].every((index) => index < limit || mayBeLeftOut(positionOf(list, index)));
  const canBeCut = isSpare(a) && isSpare(b);
  const merged = mergeParts(a.indexed, b.indexed, (these, those, key) => {
    const index = key as number;
    if (index >= limit) return canBeCut ? undefined : (these ?? those);
    return [...intersect(positionOf(a, index), positionOf(b, index)), ...(isTuple ? [] : [COMPLETE])];
  });
  if (merged.positions.size === 0) return [each];
  const indexed = { ...merged, closed: isTuple, options: { ...b.indexed.options, ...a.indexed.options } };
  return [each, indexed, ...(canBeCut ? [] : [lengthRule(shorter)])];
}

function listOf(structures: Part): List {
  const [each] = ofType(structures, 'each');
  const [indexed = { type: 'positions' as const, positions: new Map(), closed: false, options: {} }] = ofType(
    structures,
    'positions',
  );
  return { each, indexed, limit: indexed.closed ? indexed.positions.size : Infinity };
}

/** What a list says of one index, as a tuple would say it. `Each` asks nothing of an item that is not there. */
function positionOf({ each, indexed }: List, index: number): Part {
  const own = indexed.positions.get(index);
  if (own === undefined) return [...onlyIfSent(each.items), OPTIONAL];
  return indexed.closed || alwaysDemands(own, 'required', 'present') ? own : [...own, OPTIONAL];
}

/** Where one list needs an item that the other, a tuple, cannot have, no value passes. This reports for the tuple. */
function lengthRule({ indexed, limit: max }: List): Declaration {
  const min = [...indexed.positions.values()].findLastIndex((position) => !mayBeLeftOut(position)) + 1;
  const rule = impliedRule({
    name: 'tuple',
    accepts: ['array'],
    message: WALK_MESSAGES.tuple,
    variant: () => (min < max ? 'range' : undefined),
    placeholders: () => ({ min, max }),
    test: () => (list) => (list as unknown[]).length <= max,
    jsonSchema: () => ({ maxItems: max }),
  });
  return { ...rule, options: indexed.options };
}
