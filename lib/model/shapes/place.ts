import type { RuleContext } from '../definitions/context';
import type { ClassShape } from '.';

/** An instance, list or dictionary of the result, linked to those around it. */
export interface Place {
  /** `undefined` on the place that only holds the payload itself. */
  readonly outer: Place | undefined;
  /** The key under which the input holds this container. */
  readonly key: string | number;
  readonly value: Record<string | number, unknown>;
  /** Set when the container is an instance. */
  readonly shape: ClassShape | undefined;
  /** Values, by input key, that were sent but stay off the result: those of the wrong kind, and confirmations. */
  aside: Map<string | number, unknown> | undefined;
}

/** A context that also knows its place, which references start from. */
export class PlacedContext implements RuleContext {
  declare field: RuleContext['field'];
  declare path: RuleContext['path'];
  declare parent: RuleContext['parent'];
  declare root: RuleContext['root'];
  declare context: RuleContext['context'];
  declare request?: RuleContext['request'];
  declare database?: RuleContext['database'];
  readonly #place: Place;

  constructor(place: Place, key: string | number, call: Pick<RuleContext, 'context' | 'request' | 'database'>) {
    const path = pathOf(place, key);
    // Unlike `join`, this copies no text, and a dictionary's key can be very long.
    this.field = path.reduce<string>((field, key, index) => (index === 0 ? `${key}` : field + '.' + key), '');
    this.path = path;
    for (let around: Place | undefined = place; around; around = around.outer) {
      if (around.shape === undefined) continue;
      this.parent ??= around.value;
      this.root = around.value;
    }
    this.context = call.context;
    this.request = call.request;
    this.database = call.database;
    this.#place = place;
  }

  static placeOf(context: RuleContext): Place {
    return (context as PlacedContext).#place;
  }
}

/** The path of the value that `place` holds under `key`. */
export function pathOf(place: Place, key: string | number): (string | number)[] {
  const path = [key];
  for (let around = place; around.outer; around = around.outer) path.push(around.key);
  // The last key is the one under which the payload itself is held.
  path.pop();
  return path.reverse();
}
