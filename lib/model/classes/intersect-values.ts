import { isSameData } from '../values/same-data';
import { ofType, setting, settingsOf, type Declaration } from '../declarations';
import { KIND_RULES } from '../definitions/core-rules';
import type { Kind } from '../values/kinds';
import { alwaysDemands, demands, mayBeLeftOut, onlyIfSent } from './absence';
import { impliedRule, NO_VALUE, takesNoValue } from './implied-uses';
import { isDtoClass } from './inheritance';
import { intersectStructures, type Descent, type Side } from './intersect-structures';
import { isStructure, mapParts, type Part } from './parts';

/** The kind of a value with these declarations, or `invalid` if they allow none. */
export type KindOf = (declarations: Part) => Kind | undefined | 'invalid';

const CONTAINER_KINDS: readonly (Kind | undefined)[] = ['array', 'object', 'file'];

/**
 * The declarations of a value that must pass both of these, which are in force and gathered. Where they contradict
 * each other the result is a mistake, unless it is an alternative: a branch that no value passes is simply not taken.
 */
export function intersectValues(first: Part, second: Part, kindOf: KindOf, isAlternative: boolean): Declaration[] {
  const [a, b] = [sideOf(first, second, kindOf), sideOf(second, first, kindOf)];
  const descent: Descent = {
    isAlternative,
    kindOf,
    intersect: (one, other, isBranch = false) => intersectValues(one, other, kindOf, isAlternative || isBranch),
  };
  const beside = [...loosenedByBoth(a, b), settingsOfBoth(a, b)];
  const isHopeless = takesNoValue(first) || takesNoValue(second) || (isAlternative && contradict(a, b, beside, kindOf));
  const structures = isHopeless ? [NO_VALUE] : intersectStructures(a, b, descent);
  if (takesNoValue(structures)) {
    const mayRemain = (one: Declaration): boolean =>
      one.type !== 'rule' && one.type !== 'filter' && !demands(one, 'prohibited');
    return [...beside.filter(mayRemain), ...structures];
  }
  const merged = [...beside, ...structures];
  return [...merged, ...lostKinds([a, b], kindOf(merged))];
}

function sideOf(own: Part, other: Part, kindOf: KindOf): Side {
  const found = kindOf(own);
  const kind = found === 'invalid' ? undefined : found;
  const { partial, any = false, emittedType } = settingsOf(own);
  const declarations = partial && !settingsOf(other).partial ? onlyIfSent(own) : own;
  // Null is judged beside `AnyOf`, and the other side's filters have run before a branch is tried.
  const nullable = inBranches(own).filter((one) => demands(one, 'nullable'));
  const declared = withoutInBranches(declarations, (one) => isFilterOf(other, one)).filter(isStructure);
  const isOpen = any || ofType(own, 'anyOf').length > 0;

  const implied: typeof declared = [];
  if (declared.length === 0 && kind === 'object' && isDtoClass(emittedType))
    implied.push({ type: 'nested', target: () => emittedType, options: {} });
  if (declared.length === 0 && kind === 'array') implied.push({ type: 'each', items: [], options: {} });
  return {
    beside: [...declarations.filter((one) => !isStructure(one)), ...nullable],
    structures: [...declared, ...implied],
    isDeclared: declared.length > 0,
    kind,
    isAny: any,
    isScalar: found === undefined && !isOpen,
    emittedType: isOpen ? undefined : emittedType,
  };
}

/** The rules and filters of both, each once. The value may be null or left out only if both sides say so. */
function loosenedByBoth(a: Side, b: Side): Declaration[] {
  const added = b.beside.filter((one) => !a.beside.includes(one) && !isFilterOf(a.beside, one));
  const all = [...a.beside, ...added];
  const isNullable = [a, b].every(({ beside }) => alwaysDemands(beside, 'nullable'));
  const isOptional = [a, b].every(({ beside }) => mayBeLeftOut(beside)) && !alwaysDemands(all, 'required');
  return all.filter((one) => (isNullable || !demands(one, 'nullable')) && (isOptional || !demands(one, 'optional')));
}

function settingsOfBoth(a: Side, b: Side): Declaration {
  const [these, those] = [settingsOf(a.beside), settingsOf(b.beside)];
  return setting({
    any: a.isAny && b.isAny,
    partial: these.partial && those.partial,
    implied: these.implied || those.implied,
    override: false,
    emittedType: b.emittedType ?? a.emittedType,
  });
}

function contradict(a: Side, b: Side, beside: Part, kindOf: KindOf): boolean {
  if (a.kind && b.kind && a.kind !== b.kind) return true;
  if ((a.isScalar && CONTAINER_KINDS.includes(b.kind)) || (b.isScalar && CONTAINER_KINDS.includes(a.kind))) return true;
  if (alwaysDemands(beside, 'required') && alwaysDemands(beside, 'prohibited')) return true;
  const kindWith = (some: Part, sides: Side[]): ReturnType<KindOf> =>
    kindOf([...some, ...sides.flatMap(({ structures }) => structures)]);
  return kindWith(beside, [a, b]) === 'invalid' && [a, b].every((side) => kindWith(side.beside, [side]) !== 'invalid');
}

/** Type rules for kinds that the merged declarations no longer show: one emitted type hides another, and `AnyOf` both. */
function lostKinds(sides: readonly Side[], merged: ReturnType<KindOf>): Declaration[] {
  return sides.flatMap(({ kind, emittedType }) =>
    kind && kind !== merged && (merged === undefined || emittedType) ? [impliedRule(KIND_RULES[kind])] : [],
  );
}

function isFilterOf(declarations: Part, one: Declaration): boolean {
  return (
    one.type === 'filter' &&
    ofType(declarations, 'filter').some(
      ({ definition, args, settings }) =>
        definition === one.definition && isSameData([args, settings], [one.args, one.settings]),
    )
  );
}

function inBranches(declarations: Part): Declaration[] {
  const within = ofType(declarations, 'anyOf').flatMap(({ branches }) => branches.flat());
  return within.length === 0 ? [] : [...within, ...inBranches(within)];
}

function withoutInBranches(declarations: Part, isDropped: (one: Declaration) => boolean): Declaration[] {
  const without = (branch: Part): Part => withoutInBranches(branch, isDropped).filter((one) => !isDropped(one));
  return declarations.map((one) => (one.type === 'anyOf' ? mapParts(one, without) : one));
}
