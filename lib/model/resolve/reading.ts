import type { Reference } from '../definitions';
import { childOf, PlacedContext, type Key, type Place } from '../shapes/place';
import { isRecord } from '../values/kinds';
import { argumentsOf, textMeans, type Route, type Step } from './references';

/** A reference as the engine sees it: it knows its route, and is read at an address, with no context. */
export interface RoutedReference extends Reference {
  readonly route: Route;
  /** Whether it reads as the list of all that its last `*` matches. */
  readonly gathers: boolean;
  readAt(place: Place, index: number): unknown;
}

/** A reference along a route. With `gathers`, the last `*` stands for every item; any other for the rule's own. */
export function createReference(route: Route, gathers: boolean, refuse: (problem: string) => never): RoutedReference {
  const { start, steps, shape } = route;
  const path = steps.map((step) => (step === '*' ? '*' : step.key)).join('.');
  const hasStars = steps.includes('*');
  // By payload, as a free-form container is the caller's own, and may have changed by the next call.
  const gatheredByRoot = new WeakMap<object, Map<object, unknown[]>>();
  const nothing: unknown[] = [];

  function readAt(place: Place, index: number): unknown {
    const origin = originOf(place, start);
    const ownItems = hasStars ? itemsBetween(origin, place, index) : undefined;
    const holder = steps.length > 1 ? originOf(place, 'holder') : origin;
    let value: unknown = origin.value;
    for (let at = 0; at < steps.length; at++) {
      const step = steps[at];
      if (step !== '*') {
        const instance = at === 0 ? origin : value === holder.value ? holder : undefined;
        value = instance?.shape ? instance.readField(step) : childOf(value, step.name);
      } else if (gathers && (ownItems?.length === 0 || at === steps.lastIndexOf('*'))) {
        return gatherOnce(place, value, steps.slice(at));
      } else {
        const item = ownItems?.pop() ?? refuse(`"*" in "${path}" means the same item, but this field is in no list`);
        value = childOf(value, item);
      }
    }
    return gathers ? gatherOnce(place, value, Array.isArray(value) ? ['*'] : []) : value;
  }

  /** Every item of a list may ask for the same values, and the time must stay linear. */
  function gatherOnce(place: Place, container: unknown, rest: readonly Step[]): unknown[] {
    if (typeof container !== 'object' || container === null) return nothing;
    const root = originOf(place, 'root').value;
    const gathered = gatheredByRoot.get(root) ?? new Map<object, unknown[]>();
    gatheredByRoot.set(root, gathered);
    if (!gathered.has(container)) gathered.set(container, gather(container, rest));
    return gathered.get(container) as unknown[];
  }

  return {
    route,
    gathers,
    label: shape?.settings.label ?? path,
    kind: shape?.kind,
    dates: shape?.dates,
    argumentsOf: (rule) => argumentsOf(shape, rule),
    textMeans: (meaning) => textMeans(shape, meaning),
    read: (context) => readAt(...PlacedContext.addressOf(context)),
    readAt,
  };
}

function originOf(place: Place, start: Route['start']): Place {
  let origin = place;
  for (let around: Place | undefined = place; around; around = around.outer) {
    const { shape } = around;
    if (shape === undefined || (shape.settings.inline && start !== 'holder')) continue;
    origin = around;
    if (start !== 'root') break;
  }
  return origin;
}

/** The indexes and dictionary keys on the way from a value up to `origin`. */
function itemsBetween(origin: Place, place: Place, index: number): Key[] {
  const items: Key[] = [];
  for (let around = place; around !== origin; index = around.index, around = around.outer as Place) {
    if (around.shape === undefined && around.keyAt(index) !== undefined) items.push(around.nameAt(index));
  }
  return items;
}

/** All the values at the end of these steps, where `*` is every item. */
export function gather(container: unknown, steps: readonly Step[]): unknown[] {
  let values = [container];
  for (const step of steps) {
    values = values.flatMap((value) =>
      step !== '*' ? [childOf(value, step.name)] : Array.isArray(value) || isRecord(value) ? Object.values(value) : [],
    );
  }
  return values.filter((value) => value !== undefined);
}
