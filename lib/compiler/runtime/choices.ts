import { Identities } from '../../model/comparison/identities';
import { pathOf, type Key } from '../../model/shapes/place';
import type { ChoicePlan } from '../../plan/types';
import type { Container } from './container';

/** What an `AnyOf` came to for one value. */
export interface Choice {
  readonly value: object;
  /** The first branch that is worth trying. Past the last one, none takes the value. */
  branch: number;
  result: unknown;
  /** Whether `result` can be used again. One with queued work is tied to its place, so its branch is walked anew. */
  isReusable: boolean;
}

/** Stands for a path in the input, whichever branches led there. */
type Spot = Map<Key, Spot>;

/**
 * The choices that were made within the branches of one outer `AnyOf`. Each of its branches may come to the same inner
 * choice with the same value, and making that choice each time would double the work at each level of a recursive class.
 */
export class Choices {
  readonly #outermost: Container;
  readonly #made = new Map<ChoicePlan, Map<object, Choice[]>>();
  readonly #root: Spot = new Map();
  readonly #identities = new Identities();

  constructor(outermost: Container) {
    this.#outermost = outermost;
  }

  /** Whether this trial is one of the same outer choice. */
  serves({ outer, index }: Container): boolean {
    return outer === this.#outermost.outer && index === this.#outermost.index;
  }

  /** The choice for a value, which is new and open if the value is. */
  find(plan: ChoicePlan, place: Container, index: number, value: object): Choice {
    const byClue = this.#made.get(plan) ?? new Map<object, Choice[]>();
    this.#made.set(plan, byClue);
    const clues = plan.isCopied ? this.#cluesTo(plan, value, place, index) : [value];
    for (const clue of clues) {
      const known = byClue.get(clue)?.find((choice) => this.#isSame(choice.value, value));
      if (known) return known;
    }
    const choice: Choice = { value, branch: 0, result: undefined, isReusable: false };
    for (const clue of clues) byClue.set(clue, [...(byClue.get(clue) ?? []), choice]);
    return choice;
  }

  /**
   * A filter's copy of a value is known by an object that it still shares with the input, or else by where it stands.
   * A filter may have moved an equal value there from beside other fields, so that is for branches that read none.
   */
  #cluesTo({ isSelfContained }: ChoicePlan, value: object, place: Container, index: number): object[] {
    const shared: unknown = Object.values(value).find((inner) => typeof inner === 'object' && inner !== null);
    const clues = shared ? [value, shared] : [value];
    if (!isSelfContained) return clues;
    let spot = this.#root;
    for (const key of pathOf(place, index)) {
      if (!spot.has(key)) spot.set(key, new Map());
      spot = spot.get(key) as Spot;
    }
    return [...clues, spot];
  }

  #isSame(known: object, value: object): boolean {
    return known === value || this.#identities.of(known) === this.#identities.of(value);
  }
}
