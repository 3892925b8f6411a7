// What a list of declarations says of a value, beside its kind and its structure.
import { alwaysDemands, demands } from '../../model/classes/absence';
import type { Part } from '../../model/classes/parts';
import { readSpelling } from '../../model/conversion';
import { ofType, type Declaration, type RuleUse } from '../../model/declarations';
import { stageOf } from '../../model/resolve/kind';
import { isPlainObject, type Kind } from '../../model/values/kinds';
import type { Project } from '../read/project';
import { expectedOf } from '../read/types';
import { Unknown } from '../read/unknown';

/** The parameter of a size rule that is its lower bound, and that which is its upper one. */
const BOUNDS = { least: ['min', 'size'], most: ['max', 'size'] };

/** The values that one rule lets through; `undefined` where only the running program knows them. */
export interface Listing {
  readonly use: RuleUse;
  readonly values: readonly unknown[] | undefined;
}

export function listingsOf(project: Project, part: Part, kind: Kind | undefined): Listing[] {
  return ofType(part, 'rule')
    .filter(({ definition, options }) => definition.facts?.fixesKind && !options.when)
    .map((use) => {
      const { definition, args, spelled } = use;
      const given = definition.facts?.takesAnyValue ? [args[0]] : definition.params?.[0] === 'values' && args[0];
      const values = listOf(project, given)?.flatMap((one) =>
        spelled && typeof one === 'string' ? readSpelling(one, kind) : [one],
      );
      return { use, values };
    });
}

function listOf(project: Project, given: unknown): readonly unknown[] | undefined {
  if (Array.isArray(given)) return given;
  if (isPlainObject(given)) return Object.values(given);
  const item = given instanceof Unknown ? given.type.getNumberIndexType() : undefined;
  if (!item) return undefined;
  return expectedOf(project, item).members.map((one) => (one.form === 'literal' ? one.value : new Unknown(one.type)));
}

/** The bounds that size rules set on a number, or on the length of a list. */
export function boundsOf(part: Part): { least: number; most: number } {
  const sizeRules = ofType(part, 'rule').filter(({ definition, options }) => definition.maxItems && !options.when);
  const given = (names: readonly string[]): number[] =>
    sizeRules.flatMap(({ definition, args }) =>
      args.filter(
        (one, index): one is number => typeof one === 'number' && names.includes(definition.params?.[index] ?? ''),
      ),
    );
  return { least: Math.max(...given(BOUNDS.least)), most: Math.min(...given(BOUNDS.most)) };
}

/** Whether a function of the user's judges or makes the value, and so may be what guarantees its type. */
export function hasOwnCode(part: Part): boolean {
  return [...ofType(part, 'rule'), ...ofType(part, 'filter')].some(({ definition }) => definition.facts?.runsOwnCode);
}

export function hasOwnFilter(part: Part, stage?: 'after'): boolean {
  return ofType(part, 'filter').some((use) => use.definition.facts?.runsOwnCode && (!stage || stageOf(use) === stage));
}

/** Whether the property ends up with another value than the rules have checked. */
export function isChangedLater(part: Part): boolean {
  return ofType(part, 'filter').some((use) => {
    const { facts, hasEffects, accepts } = use.definition;
    const keepsText = facts?.givesText && accepts?.join() === 'string';
    return stageOf(use) === 'after' && !hasEffects && !facts?.keepsKind && !keepsText;
  });
}

/** The `Nullable` that lets null through, here or in a branch. */
export function nullableIn(part: Part): Declaration | undefined {
  const branches = ofType(part, 'anyOf').flatMap((one) => one.branches);
  return part.find((one) => demands(one, 'nullable')) ?? branches.map(nullableIn).find(Boolean);
}

export function isNeverTaken(part: Part): boolean {
  return alwaysDemands(part.filter(holdsForAll), 'prohibited');
}

/** Whether a declaration holds whichever groups a call names. */
export function holdsForAll(declaration: Declaration): boolean {
  return !('options' in declaration && declaration.options.groups?.length);
}
