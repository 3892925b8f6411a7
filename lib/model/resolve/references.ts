import { ofType } from '../declarations';
import { builtInRuleFor } from '../declarations/registry';
import type { TextMeaning } from '../definitions/facts';
import { classesIn, shapesIn, type ClassShape, type Field, type Shape } from '../shapes';
import { didYouMean } from '../errors/suggest';

/** What a reference can start from. */
export interface Scope {
  /** The class or schema that declares the rule. */
  readonly owner: ClassShape | undefined;
  /** The outermost class. */
  readonly root: ClassShape | undefined;
  /** The field that the value is, with its class. An item is none. */
  readonly holder?: { readonly shape: ClassShape; readonly field: Field };
}

/** One step down: a property and its input key, or any item. */
export type Step = { readonly name: string; readonly key: string } | '*';

export interface Route {
  /** One of the classes of `Scope`. */
  readonly start: keyof Scope;
  readonly steps: readonly Step[];
  /** `undefined` within a free-form value. */
  readonly shape: Shape | undefined;
  /** The declared values on the way, the last included. */
  readonly through: readonly Shape[];
}

/** The way to a declared field, or the reason why there is none. */
export function findRoute(path: string, scope: Scope): Route | string {
  if (typeof path !== 'string' || path === '') return 'it needs the name of a field';
  const fromRoot = startsAtRoot(path);
  const start = fromRoot ? scope.root : scope.owner;
  if (start === undefined) return `it refers to "${path}", but a bare value has no other fields`;

  const route = follow(path, fromRoot ? path.slice(2) : path, { fields: start.fields, within: [] });
  return typeof route === 'string' ? route : { ...route, start: fromRoot ? 'root' : 'owner' };
}

/** Whether a reference starts at the outermost class, and so depends on where its own class is used. */
export function startsAtRoot(path: unknown): boolean {
  return typeof path === 'string' && path.startsWith('$.');
}

/** The ways to the fields that repeat the scope's own field under one of these keys. */
export function findRepeats(keysOf: (key: string) => string[], { holder }: Scope): Route[] | undefined {
  if (holder === undefined) return undefined;
  const keys = keysOf(holder.field.key);
  return holder.shape.fields
    .filter(
      ({ key, name, repeats = holder.field }) =>
        repeats === holder.field && (keys.includes(key) || keys.includes(name)),
    )
    .map((field) => ({ start: 'holder', steps: [field], shape: field.shape, through: [field.shape] }));
}

/** The way from an item of a list to one of its fields. */
export function findItemRoute(path: string, list: Shape): Route | string {
  const within = shapesIn(list.structure).flatMap(alternativesOf);
  return follow(path, path, { fields: within.flatMap(fieldsOf), within });
}

/** `within` holds the forms that the current value may have, and `fields` those that they declare. */
function follow(
  path: string,
  relative: string,
  start: { fields: readonly Field[]; within: readonly Shape[] },
): Route | string {
  const steps: Step[] = [];
  const through: Shape[] = [];
  let { fields, within } = start;
  let shape: Shape | undefined;
  let isFreeForm = within.some(isFreeFormShape);
  for (const segment of findField(fields, relative) ? [relative] : splitPath(relative)) {
    const field = findField(fields, segment);
    shape = field?.shape ?? findItem(within, segment);
    if (shape === undefined && !isFreeForm) {
      const names = fields.map(({ name }) => name);
      return `it refers to "${path}", but "${segment}" is not a declared field${didYouMean(segment, names)}`;
    }
    steps.push(segment === '*' && !field ? '*' : (field ?? { name: segment, key: segment }));
    if (shape) through.push(shape);
    within = shape ? alternativesOf(shape) : [];
    fields = within.flatMap(fieldsOf);
    isFreeForm = shape === undefined || within.some(isFreeFormShape);
  }
  return { start: 'owner', steps, shape, through };
}

/** Splits at the dots that have no backslash before them, as a schema's key is split. */
function splitPath(path: string): string[] {
  return path.split(/(?<!\\)\./).map((segment) => segment.replaceAll('\\.', '.'));
}

/** Whether a value may be an object that is kept as it is. */
export function isFreeFormShape({ structure, settings, kind }: Shape): boolean {
  return !structure && (settings.any === true || kind === 'object');
}

export function argumentsOf(shape: Shape | undefined, rule: string): readonly unknown[] | undefined {
  return ofType(shape?.declarations ?? [], 'rule').findLast((use) => use.definition.name === rule)?.args;
}

export function textMeans(shape: Shape | undefined, meaning: TextMeaning): boolean {
  return ofType(shape?.declarations ?? [], 'rule').some(
    ({ definition }) => builtInRuleFor(definition)?.facts?.textMeans === meaning,
  );
}

export function findField(fields: readonly Field[], name: string): Field | undefined {
  return fields.find((field) => field.name === name) ?? fields.find((field) => field.key === name);
}

function findItem(containers: readonly Shape[], segment: string): Shape | undefined {
  for (const { structure } of containers) {
    if (structure?.type === 'dictionary') return structure.items;
    if (structure?.type !== 'list') continue;
    if (segment === '*') return structure.items ?? shapesIn(structure)[0];
    if (/^\d+$/.test(segment)) return structure.positions.get(Number(segment)) ?? structure.items;
  }
  return undefined;
}

/** The forms that a value may have: the branches of its `AnyOf`, or else itself. */
export function alternativesOf(shape: Shape): Shape[] {
  return shape.structure?.type === 'anyOf' ? shape.structure.branches.flatMap(alternativesOf) : [shape];
}

function fieldsOf({ structure, ...shape }: Shape): Field[] {
  const fields = classesIn(structure).flatMap((one) => one.fields);
  if (structure?.type !== 'union') return fields;
  // The tag is on the result even where no branch declares it.
  const tag: Shape = { ...shape, kind: undefined, structure: undefined, declarations: [], settings: {} };
  return [...fields, { name: structure.tag, key: structure.tag, role: 'declared', shape: tag }];
}
