import { DATE_ORDERS, dateReading, type DateOrder } from '../conversion/date-order';
import { ofType, setting, settingsOf, type ClassCheck, type Declaration, type DtoClass } from '../declarations';
import { refuse } from '../errors/definition-error';
import { isGetter, planConstruction } from '../classes/construction';
import { declarationsOf, requireDtoClass } from '../classes/inheritance';
import { isStructure } from '../classes/parts';
import { features, isProvided } from '../features';
import type { Kind } from '../values/kinds';
import { fieldName } from '../declarations/metadata';
import type { ClassShape, Field, Shape, Structure } from '../shapes';
import { inForce, isInGroups, isOutOfGroups, readingFor } from './groups';
import { initialValues, readInitialKind, type InitialValues } from './initial-kind';
import { emittedClass, inferKind } from './kind';

/** What changes a model, beside the declarations. */
export interface ModelOptions {
  readonly groups?: readonly string[];
  readonly dateOrder?: DateOrder;
  /** For checking an existing instance: keys are property names, and there are no filters. */
  readonly instance?: boolean;
}

/** Builds the graph of shapes, with kinds and structures. Rules are bound afterwards, once every field is known. */
export class ShapeBuilder {
  readonly checks = new Map<ClassShape, ClassCheck[]>();
  readonly #classes = new Map<DtoClass, ClassShape>();
  readonly #groups: readonly string[];
  readonly #dateOrder: DateOrder | undefined;
  readonly #isInstance: boolean;

  constructor(options: ModelOptions) {
    this.#groups = options.groups ?? [];
    this.#dateOrder = options.dateOrder;
    this.#isInstance = options.instance ?? false;
  }

  shape(all: readonly Declaration[], where: string): Shape {
    return this.gathered(inForce(all, this.#groups), where);
  }

  /** As `shape`, for declarations that are in force and gathered, at every depth. */
  gathered(declarations: readonly Declaration[], where: string): Shape {
    for (const { problem } of ofType(declarations, 'mistake')) refuse(where, problem);
    const kind = inferKind(declarations, where);
    const structure = this.#structure(declarations, kind, where);
    const nullable =
      ofType(declarations, 'presence').some((use) => use.definition.demand === 'nullable') ||
      (structure?.type === 'anyOf' && structure.branches.some((branch) => branch.nullable));
    const unbound = { rules: [], presence: [], references: [], filters: { before: [], after: [] } };
    const dates = dateReading(where, ownDateOrder(declarations, where), this.#dateOrder);
    return { where, declarations, settings: settingsOf(declarations), kind, dates, structure, nullable, ...unbound };
  }

  #structure(declarations: readonly Declaration[], kind: Kind | undefined, where: string): Structure | undefined {
    const structures = declarations.filter(isStructure);
    if (structures.some(({ options }) => options.when)) {
      refuse(
        where,
        'a field keeps its structure whatever "when" says; put "when" on the rules inside, or use ExcludeUnless',
      );
    }
    if (isProvided('structures')) features.structures.checkParts(structures, where);
    if (kind === 'array' && !structures.some(({ type }) => type === 'anyOf')) return this.#list(declarations, where);

    const [first] = structures;
    if (structures.length > 1) {
      refuse(where, 'it has more than one of Nested, Union, Dictionary, Each and AnyOf; keep one');
    }
    switch (first?.type) {
      case 'nested':
        return { type: 'class', shape: this.#class(first.target, where) };
      case 'union':
        return features.unions.buildUnion(first, (target) => this.#class(target, where));
      case 'dictionary':
        return { type: 'dictionary', items: this.gathered(first.items, `${where}.*`) };
      case 'anyOf':
        return {
          type: 'anyOf',
          branches: first.branches.map((branch) => this.gathered(branch, where)),
          byKind: first.byKind ?? false,
          options: first.options,
        };
      default: {
        const target = kind === 'object' ? emittedClass(declarations) : undefined;
        return target && { type: 'class', shape: this.#class(() => target, where) };
      }
    }
  }

  #list(declarations: readonly Declaration[], where: string): Structure {
    const each = ofType(declarations, 'each').flatMap((one) => one.items);
    const [indexed] = ofType(declarations, 'positions');
    const positions = new Map<number, Shape>();
    for (const [index, own] of indexed?.positions ?? []) positions.set(index, this.gathered(own, `${where}.${index}`));
    if (indexed?.closed) return { type: 'list', positions, items: undefined, options: indexed.options };
    const isOpen = settingsOf(declarations).any && each.length === 0;
    const items = this.gathered(isOpen ? [setting({ any: true })] : each, `${where}.*`);
    return { type: 'list', positions, items, options: {} };
  }

  #class(getTarget: () => DtoClass, where: string): ClassShape {
    const target = requireDtoClass(getTarget(), where);
    const known = this.#classes.get(target);
    if (known) return known;

    const { fields, checks, settings } = declarationsOf(target, readingFor(this.#groups));
    const shape = omitReserved({ target, settings, fields: [], declared: [], checks: [] });
    // An inline class has a shape for each use, since its references depend on what is around it.
    if (!settings.inline) this.#classes.set(target, shape);
    this.checks.set(
      shape,
      checks.filter(({ use }) => isInGroups(use, this.#groups)),
    );
    const initialValueOf = initialValues(target);
    for (const [name, declarations] of fields) {
      const field = this.#field(name, declarations, fieldName(target, name), initialValueOf);
      if (field.role === 'declared') shape.declared.push(field);
      if (!settingsOf(declarations).readOnly) shape.fields.push(field);
      // A getter has no place on a result, not even for a default.
      else if (!isGetter(target, name)) shape.fields.push(this.#inactive(field, declarations, field.shape.where));
    }
    if (!this.#isInstance && shape.fields.some(isConfirmed))
      shape.fields.push(...shape.fields.flatMap((field) => features.references.companionsOf(field, shape, this)));
    return shape;
  }

  #field(name: string, declarations: readonly Declaration[], where: string, initialValueOf: InitialValues): Field {
    const { from, readOnly, writeOnly } = settingsOf(declarations);
    const key = (this.#isInstance ? undefined : from) ?? name;
    if (readOnly && writeOnly) refuse(where, 'it is both ReadOnly and WriteOnly; remove one, or add Override');
    if (key === '__proto__') refuse(where, 'a field cannot be read from "__proto__"; choose another key');
    if (isOutOfGroups(declarations, this.#groups)) return this.#inactive({ name, key }, declarations, where);
    const written = this.shape(declarations, where);
    const { added, likelyKind } = readInitialKind(written, () => initialValueOf(name, written));
    const shape = { ...(added ? this.gathered([...written.declarations, added], where) : written), likelyKind };
    return { name, key, shape, role: 'declared' };
  }

  /** A field that the input cannot fill. It keeps its default. */
  #inactive({ name, key }: Pick<Field, 'name' | 'key'>, declarations: readonly Declaration[], where: string): Field {
    const { default: fallback, label, partial, readOnly, writeOnly } = settingsOf(declarations);
    const shape = this.shape([setting({ any: true, label, partial, readOnly, writeOnly, default: fallback })], where);
    return { name, key, shape, role: 'inactive' };
  }
}

function isConfirmed({ shape }: Field): boolean {
  return ofType(shape.declarations, 'rule').some(({ definition }) => definition.companions);
}

function ownDateOrder(declarations: readonly Declaration[], where: string): DateOrder | undefined {
  const uses = [...ofType(declarations, 'rule'), ...ofType(declarations, 'filter')];
  const given = uses.flatMap(({ definition, settings }) =>
    definition.facts?.setsDateOrder ? [(settings as { dateOrder?: DateOrder }).dateOrder] : [],
  );
  const [order, other] = new Set(given.filter((one) => one !== undefined));
  if (order !== undefined && !DATE_ORDERS.includes(order))
    refuse(where, `the option "dateOrder" must be 'dmy', 'mdy' or 'iso'`);
  if (other !== undefined) refuse(where, 'it has two values of "dateOrder"; keep one');
  return order;
}

/** Counts reserved names as omitted, so that `keep` skips them. One that the constructor sets is skipped anyway, and stays. */
function omitReserved(shape: ClassShape): ClassShape {
  const { omitted = [], reserved = [] } = shape.settings;
  if (reserved.length === 0) return shape;
  const { sample } = planConstruction(shape);
  const unset = reserved.filter((name) => !Object.hasOwn(sample, name));
  return { ...shape, settings: { ...shape.settings, omitted: [...new Set([...omitted, ...unset])] } };
}
