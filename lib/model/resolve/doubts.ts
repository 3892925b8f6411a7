import { isDtoClass, lineageOf } from '../classes/inheritance';
import { mappedTypeOf } from '../classes/mapped-types';
import { alwaysDemands, demands } from '../classes/absence';
import { declarerOf, isSchemaClass } from '../classes/origin';
import { ofType, type DtoClass } from '../declarations';
import { fieldName, ownDeclarations } from '../declarations/metadata';
import { isUsersDefinition } from '../declarations/registry';
import { warn, warningsPolicy } from '../errors/warning';
import { features } from '../features';
import { shapesIn, type ClassShape, type Shape } from '../shapes';
import { SCALAR_KINDS, type Kind } from '../values/kinds';

const ANY_SCALAR = 'any string, number or boolean passes';

/** What to write on a field whose initial value is of each kind. */
const REMEDIES: Partial<Record<Kind, string>> = {
  string: '@IsString()',
  number: '@IsNumber()',
  bigint: '@ToBigInt()',
  boolean: '@IsBoolean()',
  date: '@IsDate()',
  array: '@Each(IsString())',
  object: '@IsObject()',
};

/** The little that is read of class-validator's storage, which it keeps on the global object. */
interface ForeignStorage {
  getTargetValidationMetadatas(target: object, schema: string, always: boolean, strictGroups: boolean): ForeignRule[];
}

interface ForeignRule {
  readonly target: object;
  readonly propertyName: string;
}

/** Warns of the declarations of a class that promise more than they check. A union has checked its `tags`. */
export function reportDoubts({ target, declared }: ClassShape, tags: readonly string[]): void {
  if (warningsPolicy() === 'off') return;
  reportClassValidator(target);
  for (const { name, key, shape } of declared) {
    if (tags.includes(name) || tags.includes(key)) continue;
    const doubt =
      doubtAboutField(shape, name) ??
      doubtWithin(shape, name) ??
      (shape.references.length > 0 ? features.references.doubtAboutReferences(shape) : undefined);
    if (doubt === undefined) continue;
    const declarer = declarerOf(target, name);
    if (!isSchemaClass(declarer)) warn(fieldName(declarer, name), doubt);
  }
}

/** Laravel runs the rules that stand before `exclude`, so `accepted|exclude` looks as if it asked for something. */
export function reportRulesBeforeExclude({ declarations, where }: Shape): void {
  const before = declarations.slice(
    0,
    Math.max(
      0,
      declarations.findIndex((one) => alwaysDemands([one], 'excluded')),
    ),
  );
  if (!before.some((one) => demands(one, 'required', 'present') || (one.type === 'rule' && one.definition.implicit)))
    return;
  warn(
    where,
    'it is always excluded, so none of its rules runs; to check it and then drop it, ' +
      "write Transform(() => undefined, { stage: 'after' }) in the place of Exclude",
  );
}

function reportClassValidator(target: DtoClass): void {
  const storage = (globalThis as { classValidatorMetadataStorage?: ForeignStorage }).classValidatorMetadataStorage;
  // Nest puts `IsOptional` on its own partial types, so the classes that they are made from are asked instead.
  const lineage = lineageOf(target);
  const [root] = lineage;
  const sources = mappedTypeOf(root)?.sources.filter(isDtoClass) ?? [];
  // An intersection extends only the first of its classes.
  const joined = lineage.flatMap(ownDeclarations).flatMap(({ settings }) => settings.intersection?.others ?? []);
  for (const source of [...sources, ...joined]) reportClassValidator(source);
  for (const { target: owner, propertyName } of storage?.getTargetValidationMetadatas(target, '', true, false) ?? []) {
    if (owner === root && sources.length > 0) continue;
    warn(
      fieldName(owner, propertyName),
      "it has a decorator of class-validator, which dtogate does not run; write dtogate's own in its place, " +
        "imported from 'dtogate'",
    );
  }
}

function doubtAboutField(shape: Shape, name: string): string | undefined {
  const { likelyKind } = shape;
  // The only structure beside a likely kind is the choice that lets a list's default pass.
  if (likelyKind && takesAnyScalar({ ...shape, structure: undefined }, likelyKind)) {
    const problem = `only its default is of the kind ${likelyKind}, and values of other kinds pass`;
    return `${problem}; write ${REMEDIES[likelyKind]} ${name}`;
  }
  if (!takesAnyScalar(shape)) return undefined;
  return (
    `no type was emitted for it, so ${ANY_SCALAR}, and nothing else; write its type rule, ` +
    `such as @IsString() ${name}, @Each(IsString()) ${name} or @Nested(() => SomeClass) ${name}`
  );
}

export function doubtAboutReferences({ references, settings }: Shape): string | undefined {
  const blind = !settings.readOnly && references.find(({ through }) => through.some((one) => one.settings.readOnly));
  return blind ? `it refers to "${blind.path}", which is ReadOnly, so the rule sees at most its default` : undefined;
}

function doubtWithin(shape: Shape, name: string): string | undefined {
  const { structure, kind } = shape;
  // A function of the user's may check the contents, and a choice whose field has a kind needs none in its branches.
  if (hasOwnCode(shape) || isNeverTaken(shape)) return undefined;
  const isChoice = structure?.type === 'anyOf';
  const inner = shapesIn(structure);
  const doubtful = isChoice && kind !== undefined ? undefined : inner.find((one) => takesAnyScalar(one));
  if (!doubtful) return inner.map((one) => doubtWithin(one, name)).find(Boolean);
  if (isChoice) return `a branch of its AnyOf has no type rule, so ${ANY_SCALAR}; add one, such as IsString()`;

  const isPosition = structure?.type === 'list' && doubtful !== structure.items;
  if (isPosition) return `a position of its list has no type rule, so ${ANY_SCALAR}; add one, such as IsString()`;
  const decorator = structure?.type === 'list' ? '@Each' : '@Dictionary';
  return (
    `its items have no type rule, so ${ANY_SCALAR}, and no object; ` +
    `write ${decorator}(IsString()) ${name}, or for a class ${decorator}(Nested(() => SomeClass)) ${name}`
  );
}

/**
 * Whether a value has no kind, and nothing that narrows it. A rule for several kinds, as `Numeric` and `Accepted` are,
 * is a choice, unless the field's type is known to be one kind.
 */
function takesAnyScalar(shape: Shape, typed?: Kind): boolean {
  if (shape.kind || shape.structure || shape.settings.any || hasOwnCode(shape) || isNeverTaken(shape)) return false;
  return !ofType(shape.declarations, 'rule').some(({ definition: { accepts, facts } }) => {
    const isChoice = accepts && (facts?.takesCheckbox || !SCALAR_KINDS.every((kind) => accepts.includes(kind)));
    return facts?.fixesKind || (isChoice && typed === undefined);
  });
}

/** Whether the user's own rule or filter is given values of every kind, and so may be what checks the kind. */
function hasOwnCode({ declarations }: Shape): boolean {
  return [...ofType(declarations, 'rule'), ...ofType(declarations, 'filter')].some(
    ({ definition }) => definition.facts?.runsOwnCode || (isUsersDefinition(definition) && !definition.accepts),
  );
}

function isNeverTaken({ presence }: Shape): boolean {
  return presence.some(({ demand, applies }) => !applies && (demand === 'prohibited' || demand === 'excluded'));
}
