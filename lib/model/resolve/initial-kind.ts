import { construct } from '../classes/construction';
import { isDtoClass } from '../classes/inheritance';
import { declarerOf, isSchemaClass } from '../classes/origin';
import { ofType, setting, type Declaration, type DtoClass } from '../declarations';
import type { Shape } from '../shapes';
import { kindOf, type Kind } from '../values/kinds';
import { tryInferKind } from './kind';
import { textMeans } from './references';

/*
 * TypeScript emits no type for `limit = 20`, though that is how most defaults are written. So where nothing else gives
 * a field its kind, its initial value does.
 */

/** Gives a field's `Default`, else what the constructor puts there. */
export type InitialValues = (name: string, shape: Shape) => unknown;

/** What an initial value means for a field. */
export interface InitialKind {
  /** A declaration that gives the field its kind, as an emitted type would, or lets it be a list. */
  readonly added?: Declaration;
  readonly likelyKind?: Kind;
}

/** Text becomes a list by the first branch. The second takes the scalars of JSON. */
const LIST_OR_SCALAR: Declaration = {
  type: 'anyOf',
  branches: [[{ type: 'each', items: [], options: {} }], []],
  byKind: true,
  options: {},
};

/** The class is constructed only if it is asked about. A schema has no types, so its defaults say nothing. */
export function initialValues(target: DtoClass): InitialValues {
  let sample: Record<string, unknown> | undefined;
  return (name, { settings }) => {
    if (isSchemaClass(declarerOf(target, name))) return undefined;
    if (settings.default) return settings.default.spelled ? undefined : settings.default.value;
    sample ??= construct(target);
    try {
      return sample[name];
    } catch {
      // A getter may throw until its setter has been called.
      return undefined;
    }
  };
}

/**
 * A field that works with no kind goes on taking every scalar, as programs may rely on that. It is given the kind
 * only if it could not work without: a rule needs one, or its own default is a DTO, and would fail.
 */
export function readInitialKind(shape: Shape, getInitial: () => unknown): InitialKind {
  if (shape.kind !== undefined || shape.structure !== undefined || shape.settings.any) return {};
  const initial = getInitial();
  const kind = kindOf(initial);
  if (kind === undefined || kind === 'file') return {};
  const type: unknown = Object.getPrototypeOf(initial)?.constructor;
  const typed = setting({ emittedType: type });
  if (tryInferKind([...shape.declarations, typed]) !== kind) return { likelyKind: kind };
  if (kind === 'object' ? isDtoClass(type) : needsKind(shape)) return { added: typed };
  return { added: kind === 'array' ? LIST_OR_SCALAR : undefined, likelyKind: kind };
}

function needsKind(shape: Shape): boolean {
  return ofType(shape.declarations, 'rule').some(({ definition: { facts }, spelled }) =>
    facts?.needsKind === 'toMeasure' ? !textMeans(shape, 'number') : facts?.needsKind === 'asDecorator' && !spelled,
  );
}
