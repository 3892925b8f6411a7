import type { JsonSchema, Site } from '../model/definitions';
import type { ConditionForm } from '../model/definitions/facts';
import { oneOf } from '../model/comparison/equality';
import { findRoute } from '../model/resolve/references';
import { classesIn, type BoundPresence, type BoundRule, type ClassShape, type Field } from '../model/shapes';
import type { Kind } from '../model/values/kinds';
import { isFilled, valuesFor } from '../rules/support/conditions';
import { atKey, either, intersect, negate, NOT_NULL, NULL } from './combine';
import { declaredFallback, fallbackOf } from './defaults';
import { isObscured } from './filters';
import { toJson } from './keywords';
import type { Position } from './position';
import { emptyForms, ever } from './presence';

/** The object that a condition is put on. */
export interface Scope extends Position {
  readonly holder: ClassShape;
}

/** A question about one value: as a schema for when it is sent, and as a function for its default. */
interface Question {
  readonly schema: JsonSchema | undefined;
  readonly holds: (value: unknown) => boolean;
}

const all = (tests: JsonSchema[]): JsonSchema => (tests.length === 1 ? tests[0] : { allOf: tests });

/**
 * A rule's condition as a schema for the object that holds its field. It must be exact, since it is also negated;
 * `undefined` if it cannot be.
 */
export function conditionOf(
  form: ConditionForm | undefined,
  { use: { args, options }, site }: BoundPresence | BoundRule,
  scope: Scope,
): JsonSchema | undefined {
  if (!form || options.when || typeof args[0] === 'function') return undefined;
  const routes = ([args[0]].flat() as string[]).map((path) => fieldsOnTheWay(path, scope));
  const tests = routes.map((fields) => {
    if (form.asks === 'hasValue') return valuesAt(fields, (kind) => wantedValues(form, args[1], site, kind), scope);
    return form.asks === 'anyFilled' || form.asks === 'allFilled' ? filledAt(fields, scope) : presentAt(fields, scope);
  });
  if (!tests.every((test) => test !== undefined)) return undefined;
  const test = form.asks === 'anyFilled' || form.asks === 'anyPresent' ? either(tests) : all(tests);
  return form.negated ? negate(test) : test;
}

/** The condition that the last of these fields, each within the one before, is filled. */
export function filledAt(fields: readonly Field[] | undefined, scope: Scope): JsonSchema | undefined {
  const shape = fields?.at(-1)?.shape;
  if (!fields || !shape) return undefined;
  const empty = [...(shape.nullable ? [NULL] : []), ...emptyForms(shape)];
  const schema = empty.length > 0 ? negate(either(empty)) : undefined;
  return ask(fields, { schema, holds: isFilled }, scope.holder, scope.partial);
}

function presentAt(fields: readonly Field[] | undefined, scope: Scope): JsonSchema | undefined {
  const shape = fields?.at(-1)?.shape;
  // A prohibited field that is sent empty reads as absent.
  if (!fields || !shape || ever(shape, 'prohibited')) return undefined;
  return ask(fields, { schema: undefined, holds: (value) => value !== undefined }, scope.holder, scope.partial);
}

/** The values that make a condition true for a field of this kind: the rule's own, or those that it was given. */
function wantedValues({ values }: ConditionForm, argument: unknown, site: Site, kind: Kind | undefined): unknown[] {
  if (values) return values.filter((value) => kind === undefined || typeof value === kind);
  const given = [argument].flat();
  return [...valuesFor(site, given, kind), ...(site.spelled && given.includes('null') ? [null] : [])];
}

function valuesAt(
  fields: Field[] | undefined,
  wanted: (kind: Kind | undefined) => unknown[],
  scope: Scope,
): JsonSchema | undefined {
  const shape = fields?.at(-1)?.shape;
  // A date or a bigint has many spellings, and a prohibited field that is sent empty reads as absent.
  if (!fields || !shape || shape.kind === 'date' || shape.kind === 'bigint' || ever(shape, 'prohibited'))
    return undefined;
  const values = wanted(shape.kind);
  if (values.length === 0 || values.some((value) => toJson(value) !== value)) return undefined;
  const matches = oneOf(values);
  const question = { schema: { enum: [...new Set(values)] }, holds: (value: unknown) => matches(value ?? null) };
  return ask(fields, question, scope.holder, scope.partial);
}

function ask(
  [field, ...rest]: readonly Field[],
  question: Question,
  holder: ClassShape,
  partial: Position['partial'],
): JsonSchema | undefined {
  const { key, shape, role } = field;
  const { settings, structure } = shape;
  const fallback = partial || settings.partial === true ? undefined : fallbackOf(holder, field);
  const isMurky = role !== 'declared' || ever(shape, 'excluded') || isObscured(shape, 'input');
  // Null is replaced under `partial` too.
  const forNull = settings.default?.replaceNull ? declaredFallback(shape) : undefined;
  if (isMurky || [fallback, forNull].some((one) => one && !one.isFixed)) return undefined;
  if (rest.length === 0) {
    const { schema, holds } = question;
    const replaced = forNull && (holds(forNull.value) ? either([schema ?? {}, NULL]) : intersect(schema, NOT_NULL));
    return atKey(key, replaced ?? schema, !holds(fallback?.value));
  }

  const isTag = structure?.type === 'union' && rest.length === 1 && rest[0].name === structure.tag;
  if (fallback || forNull || !(structure?.type === 'class' || isTag)) return undefined;
  const inner = isTag
    ? atKey(rest[0].key, question.schema, true)
    : ask(rest, question, classesIn(structure)[0], partial === 'deep' && 'deep');
  if (!inner) return undefined;
  const object = { type: 'object', ...inner };
  return question.holds(undefined) ? atKey(key, either([object, NULL]), false) : atKey(key, object, true);
}

/** The fields from the scope's object down to the one that a reference names; `undefined` if that is outside it. */
function fieldsOnTheWay(reference: string, { owner }: Scope): Field[] | undefined {
  const route = findRoute(reference, { owner: owner?.shape, root: undefined });
  if (typeof route === 'string' || !owner) return undefined;
  const isWithin = owner.path.every((key, index) => {
    const step = route.steps[index];
    return (step === '*' ? step : step?.key) === key;
  });
  const steps = route.steps.slice(owner.path.length);
  return isWithin && steps.every((step) => step !== '*' && 'shape' in step) ? (steps as Field[]) : undefined;
}
