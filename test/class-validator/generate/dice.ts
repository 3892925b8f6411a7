/** Seeded choices. The same seed gives the same payload again, which matters as both originals change theirs. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed, 0x9e3779b1) | 1;
  }

  /** From 0 up to, but without, `limit`. */
  below(limit: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * limit);
  }

  chance(probability: number): boolean {
    return this.below(10_000) < probability * 10_000;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  several<Item>(min: number, max: number, draw: (index: number) => Item): Item[] {
    return Array.from({ length: min + this.below(max - min + 1) }, (_, index) => draw(index));
  }

  /** An object in which each key is present with its probability, and has one of its values. */
  some(table: Record<string, [probability: number, ...values: unknown[]]>): any {
    const drawn = Object.entries(table).filter(([, [probability]]) => this.chance(probability));
    return Object.fromEntries(drawn.map(([key, [, ...values]]) => [key, this.pick(values)]));
  }
}
