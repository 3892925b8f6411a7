import type { Dice } from './dice';
import { chainOf, isDeclared, placesInBranches, type Place } from './places';
import type { Condition, ValuePlan } from './plans';

export interface Target {
  path: string;
  value: ValuePlan;
}

const COMPARANDS: Partial<Record<ValuePlan['type'], Condition['is'][]>> = {
  mode: ['x', 'y'],
  boolean: [true, false],
  integer: [1],
  string: ['ab'],
};

/** Finds what the rules of a place may refer to. */
export class References {
  readonly inBranches: Set<Place>;
  readonly #isRecursive: boolean;

  constructor(
    private readonly dice: Dice,
    private readonly all: Place[],
  ) {
    this.inBranches = placesInBranches(all);
    this.#isRecursive = all.some(({ value }) => value.type === 'recursive');
  }

  /** With `overItems`, a `*` may stand for every item of a list that the place is not in. */
  draw(from: Place, fits: (target: Target) => boolean, overItems = false): Target | undefined {
    const [near, far] = [false, true].map((fromRoot) =>
      this.all.flatMap((to) => this.#route(from, to, fromRoot, overItems) ?? []).filter(fits),
    );
    return this.dice.pick(near.length > 0 && this.dice.chance(0.7) ? near : far);
  }

  drawCondition(from: Place, byPredicate = this.dice.chance(0.3)): Condition | undefined {
    const target = this.draw(
      from,
      ({ path, value }) => value.type in COMPARANDS && (!byPredicate || /^(\$\.)?\w+$/.test(path)),
    );
    return (
      target && {
        path: target.path,
        is: this.dice.pick(COMPARANDS[target.value.type]!),
        ...(byPredicate && { byPredicate }),
      }
    );
  }

  #route(from: Place, to: Place, fromRoot: boolean, overItems: boolean): Target | undefined {
    const own = chainOf(from);
    const start = fromRoot ? undefined : own.find(({ owner }) => owner !== from.owner);
    const chain = chainOf(to);
    const way = start ? chain.slice(0, Math.max(chain.indexOf(start), 0)) : chain;
    if (way.length === 0 || (!fromRoot && way.at(-1)!.owner !== from.owner)) return undefined;
    if (`${to.path}` === `${from.path}` || own.includes(to) || to.value.type === 'inherited') return undefined;
    // Where one name may stand for several values, or for none under some groups, a path may not be declared.
    if (way.slice(1).some(({ value, field }) => value.type === 'anyOf' || (value.grouped && !field))) return undefined;
    if (way.slice(1).some((place) => place.value.grouped && this.#isAmended(place))) return undefined;
    const lists = way.slice(1).filter(({ value }) => 'item' in value);
    // A recursive class also stands outside the list that `*` would mean.
    if (!overItems && lists.some((list) => !own.slice(1).includes(list) || this.#isRecursive)) return undefined;
    if (overItems && lists.length > 1) return undefined;
    const isUnsettled = (place: Place) => place.value.type === 'anyOf' || isDeclared(place, this.all, /^Exclude/);
    const leavesBranch = fromRoot
      ? this.inBranches.has(from)
      : own.slice(1).some(({ owner, value }) => owner === from.owner && value.type === 'anyOf');
    if (leavesBranch && way.some(isUnsettled) && !this.dice.wants('mistakes', 0.1)) return undefined;
    return { path: [...(fromRoot ? ['$'] : []), ...to.path.slice(start?.path.length)].join('.'), value: to.value };
  }

  #isAmended({ field }: Place): boolean {
    return this.all.some((other) => other.field !== field && other.field?.name === field?.name);
  }
}
