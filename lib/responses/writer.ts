import type { ClassShape, Shape } from '../model/shapes';
import type { Fault } from './fault';

/** Gives a value as JSON data, or throws a `Fault`. `undefined` means that it is left out. */
export type Writer = (value: unknown, depth: number, trial: Trial | undefined) => unknown;

/** One of the things that a value may be. A plain field has one, and `AnyOf` several. */
export interface Form {
  /** As an error names it, such as 'a number'. */
  readonly name: string;
  fits(value: unknown): boolean;
  /** It is given only what fits. */
  readonly write: Writer;
}

/** What a branch of `AnyOf` made of a value. */
export type Outcome = { readonly json: unknown; readonly doubts: number } | Fault;

/** A branch of `AnyOf` while it is tried. */
export interface Trial {
  /** Counts the signs that the value was meant for another branch. */
  doubts: number;
  /** The choices made so far, without which a recursive class would take exponential time. */
  readonly outcomes: Map<object, Map<unknown, Outcome>>;
}

/** Makes the writers within a structure. Structures are given it, so that they need not import it. */
export interface Builder {
  /** With `isRequired`, an absent value is a fault. */
  writer(shape: Shape, isRequired: boolean): Writer;
  /** The writers of classes, so that a recursive one finds its own. */
  readonly classes: Map<ClassShape, Writer>;
  /** Writes a value of which nothing is declared. */
  readonly freeForm: Writer;
}
