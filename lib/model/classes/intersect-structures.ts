import { isSameData } from '../values/same-data';
import { ofType, setting, type Declaration, type StructureDeclaration, type StructureOf } from '../declarations';
import { KIND_RULES } from '../definitions/core-rules';
import type { Kind } from '../values/kinds';
import { impliedRule, NO_VALUE, takesNoValue } from './implied-uses';
import { requireDtoClass } from './inheritance';
import { intersectLists } from './intersect-lists';
import { nestedIntersection } from './intersection';
import { mapParts, mergeParts, partsOf, type Part } from './parts';
import { tagClass } from './tag-class';

/** What one of two classes says of a value. */
export interface Side {
  /** All but its structures. */
  readonly beside: Part;
  /** With those that its kind or its emitted type implies. */
  readonly structures: readonly StructureDeclaration[];
  /** Whether the structures are written out. */
  readonly isDeclared: boolean;
  readonly kind: Kind | undefined;
  readonly isAny: boolean;
  /** Whether it says nothing of the kind, and so on its own takes only strings, numbers and booleans. */
  readonly isScalar: boolean;
  readonly emittedType: unknown;
}

/** How to go on with the values within a structure. It is passed in, so that this file need not import it. */
export interface Descent {
  readonly isAlternative: boolean;
  readonly kindOf: (declarations: Part) => Kind | undefined | 'invalid';
  readonly intersect: (first: Part, second: Part, isBranch?: boolean) => Part;
}

const ANY = setting({ any: true });

/** The structure of a value that must pass both sides. Two that cannot be merged both stay, and are refused later. */
export function intersectStructures(a: Side, b: Side, descent: Descent): Part {
  const all = [...a.structures, ...b.structures];
  const [[first], [second]] = [a.structures, b.structures];
  if ([a, b].some(({ structures }) => structures.length > 1 && !structures.every(isOfList))) return all;
  if (first?.type === 'anyOf') return [narrowBranches(first, b, descent)];
  if (second?.type === 'anyOf') return [narrowBranches(second, a, descent)];
  if (all.length > 0 && all.every(isOfList)) {
    const lists = [a, b].filter(({ structures }) => structures.length > 0).map(listOf);
    return lists.length === 1 ? lists[0] : intersectLists(lists[0], lists[1], descent.intersect);
  }
  // What one emitted type implies stays unwritten, so that a subclass can still narrow it by its own type.
  if (!a.isDeclared && !b.isDeclared && (!first || !second || a.emittedType === b.emittedType)) return [];
  if (!first || !second) return all;
  const merged = intersectObjects(first, second, descent);
  if (merged) return [{ ...merged, options: { ...second.options, ...first.options } }];
  return descent.isAlternative ? [NO_VALUE] : all;
}

function isOfList({ type }: StructureDeclaration): boolean {
  return type === 'each' || type === 'positions';
}

/** A list's structures, with an `Each` that says what `Any` means for its items. */
function listOf({ structures, isAny }: Side): StructureDeclaration[] {
  const [each = { type: 'each' as const, items: [], options: structures[0].options }] = ofType(structures, 'each');
  const [positions] = ofType(structures, 'positions');
  const isOpen = isAny && each.items.length === 0 && !positions?.closed;
  return [isOpen ? { ...each, items: [ANY] } : each, ...(positions ? [positions] : [])];
}

/** Gives each branch the kind and the structure of the other side, whose rules and filters stay beside the `AnyOf`. */
function narrowBranches(anyOf: StructureOf<'anyOf'>, other: Side, descent: Descent): Declaration {
  const { kind, structures, isAny, isScalar } = other;
  if (isSameData(structures, [anyOf])) return anyOf;
  const isOpen = isAny || (isScalar && !descent.isAlternative);
  const wanted = [...(kind ? [impliedRule(KIND_RULES[kind])] : []), ...structures, ...(isOpen ? [ANY] : [])];
  // Every branch is about to have that kind, so what `byKind` chooses for it must be settled first.
  const only = anyOf.byKind && kind ? anyOf.branches.find((branch) => descent.kindOf(branch) === kind) : undefined;
  const byKind = anyOf.byKind && (!kind || only !== undefined);
  return mapParts({ ...anyOf, byKind }, (branch) => {
    const narrowed = only && branch !== only ? [NO_VALUE] : descent.intersect(branch, wanted, true);
    return takesNoValue(narrowed) ? undefined : narrowed;
  });
}

function intersectObjects(
  first: StructureDeclaration,
  second: StructureDeclaration,
  { intersect, isAlternative }: Descent,
): StructureDeclaration | undefined {
  if (first.type === 'dictionary' && second.type === 'dictionary')
    return mergeParts(first, second, (these = [], those = []) => intersect(these, those));
  if (first.type === 'nested' && second.type === 'nested') {
    const classOf = ({ target }: typeof first): ReturnType<typeof target> =>
      requireDtoClass(target(), 'IntersectionType');
    return { ...first, target: () => nestedIntersection(classOf(first), classOf(second), isAlternative) };
  }
  if (first.type === 'union' && second.type === 'nested')
    return mapParts(first, (branch) => intersect(branch, [second], true));
  if (first.type === 'nested' && second.type === 'union')
    return mapParts(second, (branch) => intersect([first], branch, true));
  if (first.type !== 'union' || second.type !== 'union') return undefined;
  if (first.tag === second.tag) {
    const shared = mergeParts(first, second, (these, those) => these && those && intersect(these, those, true));
    return shared.branches.size > 0 ? shared : NO_VALUE;
  }
  // A union has one tag, so there is one for each value of the second tag, which its classes check as a field.
  const branches = [...partsOf(second)].map(([value, branch]) => {
    const tagged = intersect(branch, [{ type: 'nested', target: () => tagClass(second.tag, `${value}`), options: {} }]);
    return [mapParts(first, (own) => intersect(own, tagged, true))];
  });
  return { type: 'anyOf', branches, options: {} };
}
