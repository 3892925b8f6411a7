import type { Kind } from '../../model/values/kinds';
import type { Place } from '../../model/shapes/place';
import type { BoundFilter, BoundPresence, BoundRule } from '../../model/shapes';
import type { FieldError } from '../../model/errors/validation-error';
import type { Arrival } from '../demands';
import type { Failure } from '../../messages/failure';
import type { Key } from './run';

/** A rule that runs after the walk. */
export interface Check {
  readonly rule: BoundRule;
  readonly failure: Failure;
  /** Set when the value may be of a kind that the rule does not accept, and then fails it. */
  readonly kinds: readonly Kind[] | undefined;
  /** The field that a check on a whole instance is reported on. */
  readonly at?: string;
}

/** The late rules of one value. An async stage starts only once all before it has passed. */
export interface CheckPlan {
  readonly sync: readonly Check[];
  readonly asyncStages: readonly (readonly Check[])[];
  readonly bail: boolean;
}

/** The presence rules of one field that are decided after the walk. */
export interface GatePlan {
  readonly rules: readonly { readonly rule: BoundPresence; readonly failure: Failure }[];
  readonly nullable: boolean;
  readonly partial: boolean;
}

/**
 * Work that the walk left for later. Steps and errors form a tree in declaration order, so an error
 * that is found late still takes its proper turn in the list.
 */
export abstract class Step {
  entries: (FieldError | Step)[] = [];
  /** The errors within, once nothing within is left to do. */
  errorCount: number | undefined = undefined;

  constructor(
    readonly outer: Step | undefined,
    readonly place: Place,
    readonly key: Key,
  ) {}
}

/** Holds the place of what is walked at another time, or on trial. */
export class Section extends Step {}

/** Rules to run on a value, once its contents, which are the entries, are settled. */
export class Checks extends Step {
  value: unknown = undefined;
  /** The value's own place, when it is an instance. */
  inner: Place | undefined = undefined;
  /** 0 before the sync stage, then the number of stages that were started. */
  stage = 0;

  constructor(
    outer: Step,
    place: Place,
    key: Key,
    readonly plan: CheckPlan,
    /** Whether one of the value's rules already failed during the walk. */
    readonly hasFailed: boolean,
  ) {
    super(outer, place, key);
  }
}

/** A field whose presence rules may replace all that was found in it with one error, or drop it. */
export class Gate extends Step {
  isDecided = false;
  /** The run's count of failures outside, while those inside are counted apart. */
  outerCount: number | undefined = undefined;

  constructor(
    outer: Step,
    place: Place,
    key: Key,
    readonly plan: GatePlan,
    readonly field: {
      readonly name: Key;
      readonly value: unknown;
      readonly arrival: Arrival;
      readonly wasSent: boolean;
      /** Only known for a field that may be prohibited. */
      readonly hasDefault: boolean;
    },
  ) {
    super(outer, place, key);
  }
}

/** Filters to run on a stored value, once the whole payload is valid. */
export class AfterFilters extends Step {
  constructor(
    outer: Step,
    place: Place,
    key: Key,
    readonly name: Key,
    readonly filters: readonly BoundFilter[],
  ) {
    super(outer, place, key);
  }
}

/** The steps of one class within a tree, in declaration order. */
export function stepsWithin<Found extends Step>(
  step: Step,
  type: abstract new (...args: never[]) => Found,
  found: Found[] = [],
): Found[] {
  if (step instanceof type) found.push(step);
  for (const entry of step.entries) if (entry instanceof Step) stepsWithin(entry, type, found);
  return found;
}

/** The errors within a tree, but for those in a field that might yet have been dropped. */
export function errorsWithin(step: Step, errors: FieldError[] = []): FieldError[] {
  if (step instanceof Gate && !step.isDecided && step.outerCount !== undefined) return errors;
  for (const entry of step.entries) {
    if (entry instanceof Step) errorsWithin(entry, errors);
    else errors.push(entry);
  }
  return errors;
}
