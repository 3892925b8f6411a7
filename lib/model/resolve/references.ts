import type { RuleContext } from '../definitions/context';
import { ofType } from '../declarations';
import { builtInRuleFor } from '../declarations/registry';
import type { Reference } from '../definitions';
import type { TextMeaning } from '../definitions/facts';
import { isRecord } from '../values/kinds';
import { PlacedContext, type Place } from '../shapes/place';
import { classesIn, shapesIn, type ClassShape, type Field, type Shape } from '../shapes';
import { didYouMean } from '../errors/suggest';

/** What a reference can start from. */
export interface Scope {
  /** The class or schema that declares the rule. */
  readonly owner: ClassShape | undefined;
  /** The outermost class. */
  readonly root: ClassShape | undefined;
}

/** One step down: a property and its input key, or any item. */
type Step = { readonly name: string; readonly key: string } | '*';

interface Route {
  readonly fromRoot: boolean;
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
  return typeof route === 'string' ? route : { ...route, fromRoot };
}

/** Whether a reference starts at the outermost class, and so depends on where its own class is used. */
export function startsAtRoot(path: unknown): boolean {
  return typeof path === 'string' && path.startsWith('$.');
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
  for (const segment of findField(fields, relative) ? [relative] : relative.split('.')) {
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
  return { fromRoot: false, steps, shape, through };
}

function isFreeFormShape({ structure, settings, kind }: Shape): boolean {
  return !structure && (settings.any === true || kind === 'object');
}

/** A reference along a route. With `all`, the last `*` stands for every item; any other for the rule's own. */
export function createReference(
  { fromRoot, steps, shape }: Route,
  all: boolean,
  refuse: (problem: string) => never,
): Reference {
  const path = steps.map((step) => (step === '*' ? '*' : step.key)).join('.');
  const hasStars = steps.includes('*');
  // By payload, as a free-form container is the caller's own, and may have changed by the next call.
  const gatheredByRoot = new WeakMap<object, Map<object, unknown[]>>();
  const nothing: unknown[] = [];

  function read(context: RuleContext): unknown {
    const place = PlacedContext.placeOf(context);
    const origin = originOf(place, fromRoot);
    const ownKeys = hasStars ? itemKeys(place, origin, context.path) : [];
    let value: unknown = origin.value;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      if (step !== '*') {
        const aside = index === 0 ? origin.aside : value === place.value ? place.aside : undefined;
        value = aside?.has(step.key) ? aside.get(step.key) : childOf(value, step.name);
      } else if (all && (ownKeys.length === 0 || index === steps.lastIndexOf('*'))) {
        return gatherOnce(context, value, steps.slice(index));
      } else {
        value = childOf(
          value,
          ownKeys.shift() ?? refuse(`"*" in "${path}" means the same item, but this field is in no list`),
        );
      }
    }
    return all ? gatherOnce(context, value, Array.isArray(value) ? ['*'] : []) : value;
  }

  /** Every item of a list may ask for the same values, and the time must stay linear. */
  function gatherOnce({ root }: RuleContext, container: unknown, rest: readonly Step[]): unknown[] {
    if (typeof container !== 'object' || container === null) return nothing;
    const gathered = gatheredByRoot.get(root) ?? new Map<object, unknown[]>();
    gatheredByRoot.set(root, gathered);
    if (!gathered.has(container)) gathered.set(container, gather(container, rest));
    return gathered.get(container) as unknown[];
  }

  return {
    label: shape?.settings.label ?? path,
    kind: shape?.kind,
    argumentsOf: (rule) => argumentsOf(shape, rule),
    textMeans: (meaning) => textMeans(shape, meaning),
    read,
  };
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

function alternativesOf(shape: Shape): Shape[] {
  return shape.structure?.type === 'anyOf' ? shape.structure.branches.flatMap(alternativesOf) : [shape];
}

function fieldsOf({ structure, ...shape }: Shape): Field[] {
  const fields = classesIn(structure).flatMap((one) => one.fields);
  if (structure?.type !== 'union') return fields;
  // The tag is on the result even where no branch declares it.
  const tag: Shape = { ...shape, kind: undefined, structure: undefined, declarations: [], settings: {} };
  return [...fields, { name: structure.tag, key: structure.tag, role: 'declared', shape: tag }];
}

function originOf(place: Place, fromRoot: boolean): Place {
  let origin = place;
  for (let around: Place | undefined = place; around; around = around.outer) {
    if (around.shape === undefined || around.shape.settings.inline) continue;
    origin = around;
    if (!fromRoot) break;
  }
  return origin;
}

/** The indexes and dictionary keys on the way from `origin` down to the rule's own value. */
function itemKeys(place: Place, origin: Place, path: readonly (string | number)[]): (string | number)[] {
  const keys: (string | number)[] = [];
  for (let around = place, index = path.length - 1; around !== origin; around = around.outer as Place, index--) {
    if (around.shape === undefined) keys.unshift(path[index]);
  }
  return keys;
}

function gather(container: unknown, steps: readonly Step[]): unknown[] {
  let values = [container];
  for (const step of steps) {
    values = values.flatMap((value) =>
      step !== '*' ? [childOf(value, step.name)] : Array.isArray(value) || isRecord(value) ? Object.values(value) : [],
    );
  }
  return values.filter((value) => value !== undefined);
}

/** An own property or an accessor of a class, and never what `Object.prototype` has. */
function childOf(container: unknown, name: string | number): unknown {
  if (typeof container !== 'object' || container === null) return undefined;
  const isInherited = !Object.hasOwn(container, name) && name in Object.prototype;
  return isInherited ? undefined : (container as Record<string | number, unknown>)[name];
}
