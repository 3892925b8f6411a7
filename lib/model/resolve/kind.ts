import { ofType, settingsOf, type Declaration, type DtoClass, type FilterUse } from '../declarations';
import { displayName } from '../declarations/decorator';
import { DefinitionError, refuse } from '../errors/definition-error';
import { isDtoClass } from '../classes/inheritance';
import { SCALAR_KINDS, type Kind } from '../values/kinds';
import { isUpload } from '../values/upload';

/** By name, since a test runner may give each file its own `Date` and `Array`. */
const EMITTED_KINDS = new Map<string, Kind>([
  ['String', 'string'],
  ['Number', 'number'],
  ['BigInt', 'bigint'],
  ['Boolean', 'boolean'],
  ['Date', 'date'],
  ['Array', 'array'],
]);

const STRUCTURE_KINDS: Partial<Record<Declaration['type'], readonly [name: string, kind: Kind]>> = {
  nested: ['Nested', 'object'],
  union: ['Union', 'object'],
  dictionary: ['Dictionary', 'object'],
  each: ['Each', 'array'],
  positions: ['Tuple', 'array'],
};

/** A declaration's claim that the field is of one of these kinds. */
interface Claim {
  readonly by: string;
  readonly kinds: readonly Kind[];
}

/** A field's kind: what its rules and filters imply, else its emitted type, else what a rule assumes. */
export function inferKind(declarations: readonly Declaration[], where: string): Kind | undefined {
  const claims = claimsOf(declarations);
  const possible = intersect(claims, where);
  const isOpen = settingsOf(declarations).any || ofType(declarations, 'anyOf').length > 0;
  const emitted = isOpen ? undefined : emittedClaim(declarations, where, possible?.length === 1);
  if (emitted) return intersect([...claims, emitted], where)?.[0];
  if (possible?.length === 1) return possible[0];
  if (isOpen) return undefined;

  for (const { definition, args, spelled } of ofType(declarations, 'rule')) {
    const assumed = spelled ? undefined : definition.assumes?.(...args);
    if (assumed && (possible?.includes(assumed) ?? true)) return assumed;
  }
  if (possible && !possible.some((kind) => SCALAR_KINDS.includes(kind))) {
    refuse(where, `its kind is not known; add a type rule for one of: ${possible.join(', ')}`);
  }
  return undefined;
}

/** As `inferKind`, for a caller to whom contradictory kinds are an answer and no mistake. */
export function tryInferKind(declarations: readonly Declaration[]): Kind | undefined | 'invalid' {
  try {
    return inferKind(declarations, '');
  } catch (error) {
    if (error instanceof DefinitionError) return 'invalid';
    throw error;
  }
}

export function stageOf({ definition, options }: FilterUse): 'before' | 'after' {
  return options.stage ?? definition.stage ?? 'before';
}

/** The last filter that converts the value before the rules see it. A filter for any kind may change it again. */
export function convertingFilter(declarations: readonly Declaration[]): FilterUse | undefined {
  const last = ofType(declarations, 'filter').findLast(
    (use) => stageOf(use) === 'before' && (use.definition.yields ?? !use.definition.accepts),
  );
  return last?.definition.yields ? last : undefined;
}

/** The DTO class that a property's emitted type names. */
export function emittedClass(declarations: readonly Declaration[]): DtoClass | undefined {
  const { emittedType } = settingsOf(declarations);
  return isDtoClass(emittedType) ? emittedType : undefined;
}

function claimsOf(declarations: readonly Declaration[]): Claim[] {
  const converting = convertingFilter(declarations);
  return declarations.flatMap((declaration): Claim[] => {
    if (declaration.type === 'rule' && declaration.definition.accepts) {
      return [{ by: displayName(declaration.definition.name), kinds: declaration.definition.accepts }];
    }
    if (declaration === converting) {
      const { name, yields } = converting.definition;
      return [{ by: displayName(name), kinds: [yields === 'integer' ? 'number' : (yields as Kind)] }];
    }
    const structure = STRUCTURE_KINDS[declaration.type];
    return structure ? [{ by: structure[0], kinds: [structure[1]] }] : [];
  });
}

function emittedClaim(declarations: readonly Declaration[], where: string, isKindKnown: boolean): Claim | undefined {
  const type = settingsOf(declarations).emittedType as DtoClass | undefined;
  // After such a filter the property holds something other than what the rules checked.
  const isChangedLater = ofType(declarations, 'filter').some((use) => stageOf(use) === 'after');
  if (type === undefined || (isChangedLater && isKindKnown)) return undefined;

  const by = `the property's type ${type.name}`;
  if (emittedClass(declarations)) return { by, kinds: ['object'] };
  const kind = isUpload(type.prototype) ? 'file' : EMITTED_KINDS.get(type.name);
  if (kind) return { by, kinds: [kind] };
  if ((type.name === 'Map' || type.name === 'Set') && !isChangedLater) {
    refuse(where, `${by} cannot be filled; use an object or a list, or convert with an after-filter`);
  }
  const hasContent = declarations.some(
    (one) => STRUCTURE_KINDS[one.type] || (one.type === 'rule' && one.definition.checksKind),
  );
  if (hasContent || isChangedLater) return undefined;
  // tsc emits `Function` for a class that was imported with `import type`.
  if (type.name === 'Function') {
    const remedy = 'import its class without "type", or say what the field takes with a type rule or Any()';
    return isKindKnown ? undefined : refuse(where, `its type was emitted as Function; ${remedy}`);
  }
  return refuse(
    where,
    `${by} has no rules; decorate that class, or say what the field takes with a type rule or Any()`,
  );
}

function intersect(claims: readonly Claim[], where: string): readonly Kind[] | undefined {
  let narrowest: Claim | undefined;
  for (const claim of claims) {
    const kinds = narrowest ? narrowest.kinds.filter((kind) => claim.kinds.includes(kind)) : claim.kinds;
    if (narrowest && kinds.length === 0) {
      const [first, second] = [narrowest, claim].map(({ by, kinds }) => `${by} (${kinds.join(' or ')})`);
      const remedy = [narrowest, claim].some(({ kinds }) => kinds.join() === 'array')
        ? 'put rules for items in Each(...), or in a schema under "list.*"'
        : 'remove one';
      refuse(where, `${first} contradicts ${second}; ${remedy}`);
    }
    if (!narrowest || kinds.length < narrowest.kinds.length) narrowest = { by: claim.by, kinds };
  }
  return narrowest?.kinds;
}
