import { ofType, setting, type Declaration, type StructureDeclaration } from '../declarations';
import { inherit } from './inheritance';
import { mapParts, mergeParts, type Part } from './parts';

/**
 * The same declarations with at most one `Each`, one `Dictionary` and one set of positions. A position inherits
 * from `Each`, so afterwards every part holds all that is said of its value, and can be judged alone.
 */
export function gather(declarations: Part): Declaration[] {
  const [each, dictionary, indexed] = (['each', 'dictionary', 'positions'] as const).map((type) =>
    joinAll(ofType(declarations, type)),
  );
  const items = each?.type === 'each' ? each.items : [];
  const isTuple = indexed?.type === 'positions' && indexed.closed;
  const hasOtherItems = !isTuple && items.length > 0;
  const gathered = new Map<Declaration['type'], Declaration | undefined>([
    ['each', each && isTuple ? mapParts(each, () => []) : each],
    ['dictionary', dictionary],
    [
      'positions',
      indexed && mapParts(indexed, (own) => [...inherit(items, own), ...(hasOtherItems ? [COMPLETE] : [])]),
    ],
  ]);
  return declarations.flatMap((one, index) => {
    const isFirst = declarations.findIndex(({ type }) => type === one.type) === index;
    return gathered.has(one.type) ? (isFirst && gathered.get(one.type)) || [] : one;
  });
}

/** Marks a position that has what `Each` says already, so that gathering again adds nothing. */
export const COMPLETE = setting({ override: true });

function joinAll(structures: readonly StructureDeclaration[]): StructureDeclaration | undefined {
  if (structures.length === 0) return undefined;
  // The options must be a tuple's, and must not hide a `when`, which is a mistake.
  const tuple = structures.find((one) => one.type === 'positions' && one.closed);
  const { options } = structures.find((one) => one.options.when) ?? tuple ?? structures[0];
  const joined = structures.reduce((all, next) => mergeParts(all, next, (a = [], b = []) => [...a, ...b]));
  return { ...joined, options, ...(tuple && { closed: true }) };
}
