const SEED = Number(process.env.SEED ?? 13);
const RUNS = Number(process.env.RUNS ?? 1);

/** Seeded choices. */
export class Random {
  #state = SEED;

  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  one<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** From `least` to `most` different items, in any order. */
  some<Item>(items: readonly Item[], least: number, most: number): Item[] {
    const rest = [...items];
    const count = Math.min(items.length, least + this.below(most - least + 1));
    return Array.from({ length: count }, () => rest.splice(this.below(rest.length), 1)[0]);
  }

  /** As many cases as `count`, times `RUNS`. */
  cases<Item>(count: number, make: () => Item): Item[] {
    return Array.from({ length: count * RUNS }, make);
  }
}
