// Draws a few classes that refer to each other, and declares them with the originals' decorators.
import type { Libraries } from '../libraries';
import type { Dice } from './dice';
import { drawOptions, drawRule } from './rules';
import { snapshot } from './snapshot';
import { drawTransform, drawType } from './transforms';

export const KEYS = ['a', 'b', 'c', 'd', 'kind', '_hidden', '7', 'it\'s "odd"\n'];
const BUILT_IN_TYPES = [String, Number, Boolean, Date, Object, Array];
const RARE_TYPES = [Set, Map, Buffer, undefined];

export interface Drawn {
  type: any;
  /** For each declared key, the index of the class that it nests, if any. */
  keys: Map<string, number | undefined>;
}

export class World {
  readonly classes: Drawn[] = [];
  readonly injectable = new Set<unknown>();
  calls: string[] = [];
  /** Whether some constraints answer with a promise. */
  readonly waits: boolean;
  readonly #size: number;
  #names = 0;

  constructor(
    readonly dice: Dice,
    readonly libraries: Libraries,
  ) {
    this.waits = dice.chance(0.4);
    this.#size = 1 + dice.below(4);
    while (this.classes.length < this.#size) this.classes.push(this.#drawClass());
  }

  readonly log = (what: string, ...args: unknown[]) => void this.calls.push(`${what} ${snapshot(args)}`);

  name(prefix: string): string {
    return `${prefix}${++this.#names}`;
  }

  /** Also called between two calls, for metadata that comes late. */
  addProperty({ type, keys }: Drawn): void {
    const { dice } = this;
    const key = dice.chance(0.004) ? dice.pick(['toString', 'constructor', 'length']) : dice.pick(KEYS);
    const nests = dice.chance(0.3) ? dice.below(this.#size) : undefined;
    const builtIn = () => dice.pick<unknown>(dice.chance(0.08) ? RARE_TYPES : BUILT_IN_TYPES);
    const decorators = dice.several(0, 3, () => drawRule(this));
    if (dice.chance(0.45)) decorators.push(...dice.several(1, 2, () => drawTransform(this)));
    if (nests !== undefined) {
      decorators.push(this.libraries.cv.ValidateNested(drawOptions(this)));
      if (dice.chance(0.85)) decorators.push(drawType(this, () => this.classes[nests].type));
    } else if (dice.chance(0.2)) {
      const target = builtIn();
      decorators.push(drawType(this, () => target));
    }
    // TypeScript emits one type for a property, before its decorators run.
    if (decorators.length > 0 && !Reflect.hasMetadata('design:type', type.prototype, key)) {
      const designType = (nests !== undefined && dice.chance(0.5) && this.classes[nests]?.type) || builtIn();
      Reflect.defineMetadata('design:type', designType, type.prototype, key);
    }
    for (const decorate of decorators) decorate(type.prototype, key);
    keys.set(key, nests ?? keys.get(key));
  }

  #drawClass(): Drawn {
    const { dice, log } = this;
    const parent = this.classes.length > 0 && dice.chance(0.45) ? dice.pick(this.classes) : undefined;
    const Base: any = parent ? this.#derive(parent.type) : class {};
    const name = this.name('Dto');
    const initial = dice.some({ a: [0.15, undefined, 'initial'], c: [0.15, undefined, 3], d: [0.04, () => 'own'] });
    const type = class extends Base {
      constructor() {
        super();
        log(`new ${name}`);
        Object.assign(this, initial);
      }
    };
    Object.defineProperty(type, 'name', { value: name });
    if (dice.chance(0.2)) Object.defineProperty(type.prototype, 'b', this.#drawMember());
    if (dice.chance(0.12)) dice.pick([this.libraries.ct.Exclude, this.libraries.ct.Expose])()(type);
    const drawn = { type, keys: new Map(parent?.keys) };
    dice.several(dice.chance(0.07) ? 0 : 2, 5, () => this.addProperty(drawn));
    return drawn;
  }

  #derive(type: any): unknown {
    if (this.dice.chance(0.65)) return type;
    const { PartialType, PickType, OmitType, IntersectionType } = this.libraries.mappedTypes();
    return this.dice.pick<() => unknown>([
      () => PartialType(type),
      () => PartialType(type, { skipNullProperties: false }),
      () => PickType<any, string>(type, ['a', 'b', 'c']),
      () => OmitType<any, string>(type, ['a']),
      () => IntersectionType(type, this.dice.pick(this.classes).type),
    ])();
  }

  #drawMember(): PropertyDescriptor {
    const { log } = this;
    return this.dice.pick<PropertyDescriptor>([
      { value: () => 'method', writable: true },
      { get: () => 'computed' },
      {
        get(this: any) {
          return this.stored;
        },
        set(this: any, value) {
          log('setter', value);
          this.stored = value;
        },
      },
    ]);
  }
}
