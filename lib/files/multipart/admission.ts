import { Failure } from '../../messages/failure';
import type { Call } from '../../model/definitions/call';
import type { Complaint, Shape } from '../../model/shapes';
import { bodyLimitsOf, sizeLimitOf, tightest, type BodyLimits, type Limit } from './limits';
import type { Denied } from './received';
import { rootOf, targetsOf, type Target } from './targets';

/** A reason to stop reading a body. */
export class Denial extends Error {
  constructor(
    readonly complaint: Complaint,
    readonly target: Target,
  ) {
    super(complaint.rule);
  }

  /** In the words of a call. */
  worded(call: Call): Denied {
    const { complaint, target } = this;
    const labelled = { ...complaint, label: complaint.label ?? target.shape.settings.label };
    return { errors: [new Failure(labelled).toError(target.path, undefined, false, call, target.messages)] };
  }
}

/** What to do with a file that is about to arrive. */
export interface Admitted {
  /** Whether a file field waits for it. */
  readonly isWanted: boolean;
  readonly maxBytes: number;
  /** The denial for more bytes than that. */
  tooLarge(): Denial;
}

const bodyLimits = new WeakMap<Shape, BodyLimits>();

/** Counts the parts of one body against its DTO, and throws a `Denial` at the first that passes a limit. */
export class Admission {
  readonly root: Target;
  readonly limits: BodyLimits;
  /** The indexes that files have filled, for each list by its path. */
  readonly #items = new Map<string, Set<unknown>>();
  readonly #filled = new Set<string>();
  #files = 0;
  #fields = 0;

  constructor(shape: Shape) {
    this.root = rootOf(shape);
    this.limits = bodyLimits.get(shape) ?? bodyLimitsOf(shape);
    bodyLimits.set(shape, this.limits);
  }

  admitField(): void {
    this.#check(++this.#fields, this.limits.fields);
  }

  admitText(bytesSoFar: number): void {
    this.#check(bytesSoFar, this.limits.text);
  }

  admitFile(key: string): Admitted {
    const targets = targetsOf(this.root, key, (list) => this.#itemsOf(list).size).filter(
      ({ shape }) => shape.kind === 'file',
    );
    // Where there is a choice of classes, a limit holds only if it holds in all.
    const denials = targets.map((target) => this.#count(target));
    if (denials.length > 0 && denials.every(Boolean)) throw denials[0];
    this.#check(++this.#files, this.limits.files);

    const [widest] = targets
      .map((target) => ({ target, limit: sizeLimitOf(target.shape) }))
      .sort((a, b) => b.limit.max - a.limit.max);
    const { target, limit } = widest ?? { target: { ...this.root, path: [key] }, limit: sizeLimitOf(undefined) };
    // A second file for one value is an error whatever it holds. The same key may also add to a list, though.
    const slot = JSON.stringify([key, target.path]);
    const isWanted = widest !== undefined && (targets.length > 1 || !this.#filled.has(slot));
    this.#filled.add(slot);
    return { isWanted, maxBytes: limit.max, tooLarge: () => new Denial(limit.complaint, target) };
  }

  #count(file: Target): Denial | undefined {
    let denial: Denial | undefined;
    for (let { list } = file; list; list = list.list) {
      const { size } = this.#itemsOf(list).add(file.path[list.path.length]);
      const limit = tightest(list.shape);
      if (limit && size > limit.max) denial = new Denial(limit.complaint, list);
    }
    return denial;
  }

  #itemsOf({ path }: Target): Set<unknown> {
    const id = JSON.stringify(path);
    const items = this.#items.get(id) ?? new Set();
    this.#items.set(id, items);
    return items;
  }

  #check(count: number, { max, complaint }: Limit): void {
    if (count > max) throw new Denial(complaint, this.root);
  }
}
