import type fc from 'fast-check';

export const FEATURES = [
  'subclasses',
  'derived',
  'accessors',
  'constructors',
  'schemas',
  'recursion',
  'choices',
  'defaults',
  'groups',
  'conditions',
  'exclusions',
  'prohibitions',
  'references',
  'ownRules',
  'beforeFilters',
  'afterFilters',
  'async',
  'mistakes',
] as const;

export type Feature = (typeof FEATURES)[number];

export interface FeatureWishes {
  always?: readonly Feature[];
  without?: readonly Feature[];
}

/**
 * The choices of one scenario. Each scenario has only some of the features, so that those it has meet often,
 * and so that plain classes, which an engine may treat apart, are drawn too.
 */
export class Dice {
  readonly #features: Set<Feature>;
  #names = 0;

  constructor(
    private readonly random: fc.Random,
    { always = [], without = [] }: FeatureWishes,
  ) {
    const share = this.pick([0.15, 0.3, 0.45, 0.7]);
    const drawn = FEATURES.filter((feature) => this.chance(share) && !without.includes(feature));
    this.#features = new Set([...always, ...drawn]);
  }

  chance(probability: number): boolean {
    return this.random.nextInt(0, 9999) < probability * 10000;
  }

  /** Never, if the scenario lacks the feature. */
  wants(feature: Feature, probability = 1): boolean {
    return this.#features.has(feature) && this.chance(probability);
  }

  pick<const Item>(items: readonly Item[]): Item {
    return items[this.random.nextInt(0, Math.max(items.length - 1, 0))];
  }

  several<Item>(min: number, max: number, draw: () => Item): Item[] {
    return Array.from({ length: this.random.nextInt(min, max) }, draw);
  }

  draw<Value>(arbitrary: fc.Arbitrary<Value>): Value {
    return arbitrary.generate(this.random, undefined).value;
  }

  name(prefix: string): string {
    return `${prefix}${++this.#names}`;
  }
}

/** Leaves out the members that are switched off, so that a plan holds only what it has. */
export function sparse<Plan extends object>(plan: { [Key in keyof Plan]: Plan[Key] | false }): Plan {
  return Object.fromEntries(Object.entries(plan).filter(([, value]) => value !== false && value !== undefined)) as Plan;
}
