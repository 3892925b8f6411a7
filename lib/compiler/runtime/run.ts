import { expandBrackets, TOO_MANY_NODES } from '../../model/conversion/brackets';
import { isRecord } from '../../model/values/kinds';
import type { Place } from '../../model/shapes/place';
import { walkComplaint } from '../../model/resolve/complaint';
import type { FieldError, FieldPath } from '../../model/errors/validation-error';
import type { Call } from '../../model/definitions/call';
import { Failure } from '../../messages/failure';

export type Key = string | number;

/** What `choose` returns when no branch accepts the value. */
export const NO_BRANCH = Symbol('no branch');

/** The branch that took a value. Where its result cannot be used twice, only that branch is walked again. */
interface Choice {
  readonly index: number;
  readonly result: unknown;
  readonly isReusable: boolean;
}

const NO_PATH: Key[] = [];

/**
 * The state of one validation, and the helpers that generated code calls. A value is addressed by its
 * depth and its key, so a path is built only for an error.
 */
export class Run {
  // Declared, not initialised: class fields and `#private` members cost time at each `new`.
  declare readonly call: Call;
  declare readonly maxDepth: number;
  declare nodesLeft: number;
  /** The keys of the containers around the current value. The first is a stand-in for the payload. */
  declare path: Key[];
  /** The failures so far. */
  declare count: number;
  declare stopped: boolean;
  declare protected errors: FieldError[] | undefined;
  /** The error for a passed limit, which nothing overrules. */
  declare protected limitError: FieldError | undefined;
  /** Set while a branch of `AnyOf` is tried: what the choices within it came to. */
  declare protected choices: Map<object, Map<unknown, Choice>> | undefined;

  constructor(call: Call) {
    this.call = call;
    this.maxDepth = call.limits.maxDepth;
    this.nodesLeft = call.limits.maxNodes;
    this.path = NO_PATH;
    this.count = 0;
    this.stopped = false;
    this.errors = undefined;
    this.limitError = undefined;
    this.choices = undefined;
  }

  fail(failure: Failure, depth: number, key: Key, value?: unknown, verdict?: unknown): void {
    if (verdict !== false && verdict !== undefined) failure.checkVerdict(verdict);
    if (this.stopped) return;
    this.count++;
    // One failure rules a branch out, and its errors are never shown.
    if (this.choices) {
      this.stopped = true;
      return;
    }
    (this.errors ??= []).push(failure.toError(this.pathTo(depth, key), value, verdict, this.call));
    this.stopped = this.call.bail || this.count > this.call.limits.maxErrors;
  }

  /** Ends the walk at a value that is too deep, or one too many. */
  overLimit(depth: number, key: Key): void {
    if (this.stopped) return;
    const rule = this.nodesLeft < 0 ? 'maxNodes' : 'maxDepth';
    this.limitError = this.errorForLimit(rule, this.pathTo(depth, key), this.call.limits[rule]);
    this.count++;
    this.stopped = true;
  }

  expand(input: unknown, flatKeys: ReadonlySet<string>): unknown {
    const expanded = expandBrackets(input, flatKeys, this.nodesLeft);
    if (expanded !== TOO_MANY_NODES) return expanded;
    this.nodesLeft = -1;
    this.overLimit(0, '');
    return {};
  }

  /** Ends a walk for which the stack was too small, as `maxDepth` was set very high. */
  overflow(): void {
    this.limitError = this.errorForLimit('maxDepth', [], this.path.length - 1);
    this.count++;
    this.stopped = true;
  }

  /** Whether a free-form value is within the limits, so that no rule and no later code meets a cycle. */
  admits(value: unknown, depth: number, key: Key): boolean {
    if (typeof value !== 'object') return true;
    if (!this.stopped && !this.fits(value, depth)) this.overLimit(depth, key);
    return !this.stopped;
  }

  /** Copies the keys that the class does not know, but none that would replace or hide something of the instance. */
  keepUnknown(
    input: Record<string, unknown>,
    out: Record<string, unknown>,
    taken: ReadonlySet<string>,
    depth: number,
  ): void {
    for (const key of Object.keys(input)) {
      if (taken.has(key) || key in out || input[key] === undefined) continue;
      if (!this.admits(input[key], depth, key)) return;
      out[key] = input[key];
    }
  }

  /** What the first branch that accepts `value` makes of it. Choices within choices are made once, to stay linear. */
  choose(choice: object, value: unknown, branches: readonly (() => unknown)[]): unknown {
    if (this.stopped) return NO_BRANCH;
    const outer = this.choices;
    const made = typeof value === 'object' ? outer?.get(choice)?.get(value) : undefined;
    if (made?.isReusable) return made.result;

    this.choices ??= new Map();
    const workBefore = this.workLeft();
    let result: unknown = NO_BRANCH;
    let index = made?.index ?? 0;
    while (index < branches.length && !this.limitError && (result = this.tryBranch(branches[index])) === NO_BRANCH)
      index++;
    this.choices = outer;
    if (outer && typeof value === 'object') {
      const isReusable = this.workLeft() === workBefore;
      outer.set(choice, (outer.get(choice) ?? new Map<unknown, Choice>()).set(value, { index, result, isReusable }));
    }
    return result;
  }

  /** The errors to report, or `undefined` if the payload is valid. */
  finish(): FieldError[] | undefined {
    return this.count === 0 ? undefined : this.shorten(this.errors ?? []);
  }

  protected tryBranch(branch: () => unknown): unknown {
    const { count } = this;
    const result = branch();
    if (this.count === count) return result;
    if (!this.limitError) [this.count, this.stopped] = [count, false];
    return NO_BRANCH;
  }

  /** A number that grows whenever work is left for later. A result with such work cannot be used twice. */
  protected workLeft(): number {
    return 0;
  }

  protected shorten(errors: FieldError[]): FieldError[] {
    const { maxErrors } = this.call.limits;
    if (this.limitError) errors.push(this.limitError);
    if (this.call.bail) return errors.slice(0, 1);
    return errors.length > maxErrors
      ? [...errors.slice(0, maxErrors), this.errorForLimit('maxErrors', [], maxErrors)]
      : errors;
  }

  protected pathTo(depth: number, key: Key): FieldPath {
    if (depth < 2) return depth === 0 ? [] : [key];
    const path = this.path.slice(1, depth);
    path.push(key);
    return path;
  }

  /** Where the walk is, if the run keeps track of that. */
  protected currentPlace(): Place | undefined {
    return undefined;
  }

  private errorForLimit(rule: 'maxDepth' | 'maxNodes' | 'maxErrors', path: FieldPath, max: number): FieldError {
    return new Failure(walkComplaint(rule, { params: { max } })).toError(
      path,
      undefined,
      false,
      this.call,
      this.currentPlace(),
    );
  }

  private fits(start: unknown, startDepth: number): boolean {
    const pending = [start];
    const depths = [startDepth];
    while (pending.length > 0) {
      const value = pending.pop();
      const depth = depths.pop() as number;
      const isList = Array.isArray(value);
      if (!isList && !isRecord(value)) continue;
      if (depth >= this.maxDepth || (this.nodesLeft -= isList ? value.length : 1) < 0) return false;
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
}
