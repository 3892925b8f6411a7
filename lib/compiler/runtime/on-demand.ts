/** A field of an instance that may be excluded on demand, or that holds such a field. */
export interface Undecided {
  /** `undefined` if the field is not on the instance. */
  readonly name: string | undefined;
  readonly isExcluded: () => boolean;
  readonly drop: () => void;
  /** Decides the exclusions within it. */
  readonly enter: () => void;
}

interface Decision {
  readonly field: Undecided;
  /** Takes the getter away again. */
  restore: (() => void) | undefined;
  /** Its position among the open decisions, once it has been started. */
  position: number | undefined;
  isExcluded: boolean;
}

/**
 * Decides exclusions whose order cannot be planned, as a function of the user's may read any field. Each undecided field
 * gets a getter that decides it when it is first read, so no condition sees a value that is to be dropped.
 * Conditions that read each other in a cycle all see what was sent, and their fields are dropped together.
 */
export class OnDemand {
  /** The decisions that are under way, or that wait for the rest of their cycle. */
  readonly #open: Decision[] = [];
  /** The earliest of those that the current condition has read. */
  #earliestRead = Infinity;

  decide(instance: object, fields: readonly Undecided[]): void {
    const decisions = fields.map((field): Decision => ({
      field,
      restore: undefined,
      position: undefined,
      isExcluded: false,
    }));
    for (const decision of decisions) this.#watch(instance, decision);
    for (const decision of decisions) if (decision.position === undefined) this.#start(decision);
  }

  #watch(instance: object, decision: Decision): void {
    const { name } = decision.field;
    if (name === undefined) return;
    const own = Object.getOwnPropertyDescriptor(instance, name);
    let value: unknown = Reflect.get(instance, name);
    const get = (): unknown => {
      if (decision.position === undefined) this.#start(decision);
      else this.#earliestRead = Math.min(this.#earliestRead, decision.position);
      return decision.restore ? value : Reflect.get(instance, name);
    };
    const set = (changed: unknown): void => void (value = changed);
    if (!Reflect.defineProperty(instance, name, { get, set, enumerable: own?.enumerable, configurable: true })) return;
    decision.restore = () => {
      if (own) Object.defineProperty(instance, name, 'value' in own ? { ...own, value } : own);
      else Reflect.deleteProperty(instance, name);
    };
  }

  #start(decision: Decision): void {
    const readBefore = this.#earliestRead;
    const position = (decision.position = this.#open.push(decision) - 1);
    this.#earliestRead = Infinity;
    decision.isExcluded = decision.field.isExcluded();
    const isInCycle = this.#earliestRead < position;
    this.#earliestRead = isInCycle ? Math.min(readBefore, this.#earliestRead) : readBefore;
    if (isInCycle) return;

    const finished = this.#open.splice(position);
    for (const one of finished) {
      one.restore?.();
      one.restore = undefined;
      if (one.isExcluded) one.field.drop();
    }
    for (const { field, isExcluded } of finished) if (!isExcluded) field.enter();
  }
}
