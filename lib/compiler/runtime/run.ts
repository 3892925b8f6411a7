import { limitError } from '../../messages/failure';
import { expandBrackets, TOO_MANY_NODES } from '../../model/conversion/brackets';
import type { Call } from '../../model/definitions/call';
import type { FieldError } from '../../model/errors/validation-error';
import { features } from '../../model/features';
import { pathOf, PlacedContext, type Key } from '../../model/shapes/place';
import { isRecord } from '../../model/values/kinds';
import type { ChoicePlan, Fault } from '../../plan/types';
import type { Choice, Choices } from './choices';
import { messagesAround, trialAround, type Container } from './container';
import { isStackOverflow } from './overflow';

/** A stack that overflows within the default `maxDepth` was not filled by the input. */
const DEEP = 64;

interface FailedAt {
  readonly place: Container;
  readonly index: number;
  readonly earlier: FailedAt | undefined;
}

/** The state of one validation, and the helpers that generated code calls. A value is addressed by its place and index. */
export class Run {
  // Declared, not initialised: class fields and `#private` members cost time at each `new`.
  declare readonly call: Call;
  declare readonly maxDepth: number;
  declare nodesLeft: number;
  /** The greatest depth that a call has reached. */
  declare deepest: number;
  /** The failures so far. */
  declare count: number;
  declare stopped: boolean;
  declare errors: FieldError[] | undefined;
  /** Where the latest of those errors is. */
  declare failedAt: FailedAt | undefined;
  /** The error for a passed limit, which nothing overrules. */
  declare limitError: FieldError | undefined;
  declare private choices: Choices | undefined;

  constructor(call: Call) {
    this.call = call;
    this.maxDepth = call.limits.maxDepth;
    this.nodesLeft = call.limits.maxNodes;
    this.deepest = 0;
    this.count = 0;
    this.stopped = false;
    this.errors = undefined;
    this.failedAt = undefined;
    this.limitError = undefined;
    this.choices = undefined;
  }

  /** Reports an error on a value, or on the unknown `key` of an instance. */
  fail(fault: Fault, place: Container, index: number, value?: unknown, verdict?: unknown, key?: Key): void {
    if (verdict !== false && verdict !== undefined) fault.failure.checkVerdict(verdict);
    if (this.stopped) return;
    this.count++;
    // One failure rules a branch out, and its errors are never shown.
    if (trialAround(place)) {
      this.stopped = true;
      return;
    }
    (this.errors ??= []).push(this.word(fault, place, index, value, verdict, key));
    this.failedAt = { place, index, earlier: this.failedAt };
    this.stopped = this.call.bail || this.count > this.call.limits.maxErrors;
  }

  /** Ends the run at a value that is too deep, or one too many. */
  overLimit(place: Container, index: number, key?: Key): void {
    if (this.stopped) return;
    const path = pathOf(place, index);
    if (key !== undefined) path.push(key);
    this.endWith(limitError(this.nodesLeft < 0 ? 'maxNodes' : 'maxDepth', path, this.call, messagesAround(place)));
  }

  /** Takes what was thrown. If the stack was too small, as `maxDepth` was set very high, that is the run's error. */
  recover(thrown: unknown): void {
    if (this.deepest <= DEEP || !isStackOverflow(thrown)) throw thrown;
    this.endWith(limitError('maxDepth', [], this.call, undefined, Math.min(this.deepest, this.maxDepth) - 1));
  }

  /** Text input, with its keys such as `a[b]` nested. */
  expand(input: unknown, flatKeys: ReadonlySet<string>): unknown {
    const expanded = expandBrackets(input, flatKeys, this.nodesLeft);
    if (expanded !== TOO_MANY_NODES) return expanded;
    this.endWith(limitError('maxNodes', [], this.call));
    return {};
  }

  /** Counts a free-form value. Whether it is within the limits, so that no rule and no later code meets a cycle. */
  fits(start: unknown, startDepth: number): boolean {
    const pending = [start];
    const depths = [startDepth];
    while (pending.length > 0) {
      const value = pending.pop();
      const depth = depths.pop() as number;
      const isList = Array.isArray(value);
      if (!isList && !isRecord(value)) continue;
      if (depth >= this.maxDepth || (this.nodesLeft -= isList ? value.length : 1) < 0) return false;
      if (depth > this.deepest) this.deepest = depth;
      for (const inner of isList ? value : Object.values(value)) {
        if (typeof inner !== 'object') continue;
        // An object that is a list's item was counted with the list.
        if (isList && isRecord(inner)) this.nodesLeft++;
        pending.push(inner);
        depths.push(depth + 1);
      }
    }
    return true;
  }

  /** Copies the keys that the class does not know, but none that would replace or hide something of the instance. It gives them. */
  keepUnknown(input: Record<string, unknown>, place: Container, taken: ReadonlySet<string>, depth: number): string[] {
    const out = place.value;
    const kept: string[] = [];
    for (const key of Object.keys(input)) {
      if (this.stopped) break;
      if (taken.has(key) || key in out || input[key] === undefined) continue;
      if (typeof input[key] === 'object' && !this.fits(input[key], depth)) {
        this.overLimit(place, Infinity, key);
        break;
      }
      out[key] = input[key];
      kept.push(key);
    }
    return kept;
  }

  /** Ends the trial of a branch, and gives whether that passed. `count` is the run's from before. */
  endTrial(count: number, trial: Container | undefined): boolean {
    const hasPassed = !this.stopped && !trial?.notes?.[0]?.failures;
    if (this.limitError) return false;
    this.count = count;
    this.stopped = false;
    return hasPassed;
  }

  /** Within a branch on trial: what this choice came to for this value, or a record to fill in. */
  recall(plan: ChoicePlan, place: Container, index: number, value: unknown): Choice | undefined {
    const trial = typeof value === 'object' ? trialAround(place) : undefined;
    if (trial === undefined) return undefined;
    if (!this.choices?.serves(trial)) this.choices = new features.choices.Choices(trial);
    return this.choices.find(plan, place, index, value as object);
  }

  /** The errors to report, or `undefined` if the payload is valid. */
  finish(): FieldError[] | undefined {
    return this.count === 0 ? undefined : this.shorten(this.errors ?? []);
  }

  protected word(
    fault: Fault,
    place: Container,
    index: number,
    value: unknown,
    verdict: unknown,
    key: Key | undefined = fault.key,
  ): FieldError {
    const { failure, messages } = fault;
    const path = pathOf(place, index);
    let around = messagesAround(place);
    if (messages) around = [...(around ?? []), { messages, depth: path.length }];
    if (key !== undefined) path.push(key);
    const context = failure.needsContext ? new PlacedContext(place, index, this.call) : undefined;
    return failure.toError(path, value, verdict, this.call, around, context);
  }

  protected shorten(errors: FieldError[]): FieldError[] {
    const { maxErrors } = this.call.limits;
    if (this.limitError) errors.push(this.limitError);
    if (this.call.bail) return errors.slice(0, 1);
    return errors.length > maxErrors ? [...errors.slice(0, maxErrors), limitError('maxErrors', [], this.call)] : errors;
  }

  private endWith(error: FieldError): void {
    this.limitError ??= error;
    this.count++;
    this.stopped = true;
  }
}
