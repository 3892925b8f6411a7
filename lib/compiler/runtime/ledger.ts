import type { FieldError } from '../../model/errors/validation-error';
import type { Turn } from '../../plan/types';
import type { Container } from './container';

/** Where an error stands among the others: the rank of each value on the way to its own, and then its turn. */
type Order = readonly number[];

interface Entry {
  readonly error: FieldError;
  readonly place: Container;
  readonly index: number;
  readonly turn: Turn;
  /** Its position in the ledger, counted from the first error that was found. */
  readonly serial: number;
  /** Whether it lies in a value that could still be dropped when it was found. */
  readonly isProvisional: boolean;
}

/** An index is never negative, so the first two come before a value's contents and the others after. */
const TURNS: Record<Turn, number> = { only: -1, early: -1, class: Number.MAX_VALUE, late: Infinity };

/** The errors of a run, in the order in which its passes found them. It is made at the first one. */
export class Ledger {
  readonly #entries: Entry[] = [];
  /** The errors of the walk that the pass of checks has not yet left behind, the last first. */
  #ahead: { entry: Entry; order: Order }[] | undefined;

  get size(): number {
    return this.#entries.length;
  }

  add(error: FieldError, place: Container, index: number, turn: Turn, isProvisional: boolean): void {
    this.#entries.push({ error, place, index, turn, isProvisional, serial: this.#entries.length });
  }

  /** Whether an error stands before this point. The points must come in order. */
  hasErrorBefore(place: Container, index: number, turn: Turn): boolean {
    const ahead = (this.#ahead ??= sorted(this.#entries).reverse());
    while (ahead.length > 0 && isVoid(ahead[ahead.length - 1].entry)) ahead.pop();
    return ahead.length > 0 && compare(ahead[ahead.length - 1].order, orderOf(place, index, turn)) < 0;
  }

  /** The errors that stand, in declaration order. If the walk was cut short, no value's fate was decided. */
  errors(isDecided: boolean): FieldError[] {
    const standing = this.#entries.filter((entry) => (isDecided || !entry.isProvisional) && !isVoid(entry));
    return (standing.length > 1 ? sorted(standing).map(({ entry }) => entry) : standing).map(({ error }) => error);
  }
}

function isVoid({ place, index, serial }: Entry): boolean {
  for (let around: Container | undefined = place; around; index = around.index, around = around.outer) {
    if (serial < (around.notes?.[index]?.voidBefore ?? 0)) return true;
  }
  return false;
}

/** The sort is stable, so the errors of one value in one turn stay as they were found. */
function sorted(entries: readonly Entry[]): { entry: Entry; order: Order }[] {
  return entries
    .map((entry) => ({ entry, order: orderOf(entry.place, entry.index, entry.turn) }))
    .sort((a, b) => compare(a.order, b.order));
}

function orderOf(place: Container, index: number, turn: Turn): Order {
  const order = [TURNS[turn]];
  for (let around: Container | undefined = place; around; index = around.index, around = around.outer) {
    const { positions } = around.layout;
    order.push(positions.includes(index) ? positions.indexOf(index) : positions.length + index);
  }
  return order.reverse();
}

function compare(a: Order, b: Order): number {
  for (let level = 0; level < a.length && level < b.length; level++) {
    if (a[level] !== b[level]) return a[level] < b[level] ? -1 : 1;
  }
  return 0;
}
