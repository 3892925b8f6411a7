import type { RuleContext } from '../../model/definitions/context';
import { pathOf, PlacedContext, type Place } from '../../model/shapes/place';
import type { BoundFilter, ClassShape } from '../../model/shapes';
import type { FieldError } from '../../model/errors/validation-error';
import { breaks } from '../demands';
import type { Failure } from '../../messages/failure';
import { arrivalOf, excludeFields, mayDrop } from './gates';
import { filterAtOnce, filterInTurn, runAfterFilters, runAfterFiltersSync } from './late-filters';
import { inParallel } from './parallel';
import { NO_BRANCH, Run, type Key } from './run';
import { Pass } from './settle';
import {
  AfterFilters,
  Checks,
  errorsWithin,
  Gate,
  Section,
  stepsWithin,
  type CheckPlan,
  type GatePlan,
  type Step,
} from './steps';

/** The key under which a run holds the payload, so that it is stored like any other value. */
export const PAYLOAD_KEY = 'payload';

/** What is held until after the walk counts towards `maxNodes`, by its weight in memory. */
const NODES = { step: 2, suspension: 6, error: 4 };

/** A part of the walk that waits: for async filters, or just for the rest of the walk. */
interface Suspension {
  readonly section: Section;
  readonly filters: readonly BoundFilter[];
  readonly resume: (value: unknown) => void;
  value: unknown;
}

/** The run of a model with work for after the walk: references, conditions, async rules, after-filters. */
export class LateRun extends Run {
  readonly payload: Record<string, unknown> = {};
  #place: Place = { outer: undefined, key: PAYLOAD_KEY, value: this.payload, shape: undefined, aside: undefined };
  readonly #tree = new Section(undefined, this.#place, PAYLOAD_KEY);
  #step: Step = this.#tree;
  #waitingForFilters: Suspension[] = [];
  #waitingForWalk: Suspension[] = [];
  #unsettledBranches = 0;
  /** Whether all that is walked from here on is within a branch of `AnyOf`. */
  #isInBranches = false;

  enter(container: object, key: Key, shape?: ClassShape): void {
    this.#place = { outer: this.#place, key, value: container as Place['value'], shape, aside: undefined };
  }

  leave(): Place {
    const place = this.#place;
    this.#place = place.outer as Place;
    return place;
  }

  contextAt(key: Key): RuleContext {
    return new PlacedContext(this.#place, key, this.call);
  }

  /** Keeps a value for references only. */
  setAside(key: Key, value: unknown): void {
    (this.#place.aside ??= new Map()).set(key, value);
  }

  override fail(failure: Failure, depth: number, key: Key, value?: unknown, verdict?: unknown): void {
    failure.checkVerdict(verdict);
    if (this.stopped) return;
    this.#step.entries.push(failure.toError(this.pathTo(depth, key), value, verdict, this.call, this.#place));
    // Not even `bail` stops the walk: an earlier field's late rule may fail first, and may need a later field.
    this.stopped = ++this.count > this.call.limits.maxErrors;
    // `maxErrors` does not bound those that may yet be dropped.
    if (isDroppable(this.#step) && (this.nodesLeft -= NODES.error + depth) < 0) this.#overflowAt(key);
  }

  checkLater(plan: CheckPlan, key: Key, value: unknown): void {
    this.openChecks(plan, key, false);
    this.closeChecks(value);
  }

  openChecks(plan: CheckPlan, key: Key, hasFailed: boolean): void {
    this.#open(new Checks(this.#step, this.#place, key, plan, hasFailed));
  }

  closeChecks(value: unknown, inner?: Place): void {
    const step = this.#close() as Checks;
    step.value = value;
    step.inner = inner;
  }

  /** Opens a gate, unless none of its rules can have a say on what arrived. */
  openGate(plan: GatePlan, key: Key, name: Key, value: unknown, sent: unknown, hasDefault: boolean): Gate | undefined {
    const isDefault = !Object.is(value, sent) && value !== undefined && value !== null;
    const field = {
      name,
      value,
      arrival: arrivalOf(value, sent),
      wasSent: sent !== undefined && !isDefault,
      hasDefault,
    };
    const canDrop = mayDrop(plan, field);
    if (!canDrop && !plan.rules.some(({ rule }) => breaks(rule.demand, field.arrival, plan))) return undefined;
    const gate = new Gate(this.#step, this.#place, key, plan, field);
    // Errors in a field that may be dropped must not stop the walk outside it.
    if (canDrop && !this.stopped) [gate.outerCount, this.count] = [this.count, 0];
    this.#open(gate);
    return gate;
  }

  closeGate(gate: Gate | undefined): void {
    if (gate === undefined) return;
    this.#close();
    if (gate.outerCount !== undefined && !this.limitError) [this.count, this.stopped] = [gate.outerCount, false];
  }

  filterLater(filters: readonly BoundFilter[], key: Key, name: Key): void {
    this.#add(new AfterFilters(this.#step, this.#place, key, name, filters), NODES.step);
  }

  suspend(filters: readonly BoundFilter[], key: Key, value: unknown, resume: (value: unknown) => void): void {
    const section = this.#reserve(key);
    // In a branch the only async filter is the one that prepares a file, and the `AnyOf` has done that.
    if (this.#isInBranches) resume(filterAtOnce(filters, value, section, this.call));
    else this.#waitingForFilters.push({ section, filters, value, resume });
  }

  afterWalk(key: Key, resume: () => void): void {
    this.#waitingForWalk.push({ section: this.#reserve(key), filters: [], value: undefined, resume });
  }

  /** Does the work that the walk left, when none of it is async. */
  settleSync(): void {
    if (this.#finishWalk()) new Pass(this.call, 'report').visit(this.#tree);
  }

  async settle(): Promise<void> {
    while (this.#waitingForFilters.length > 0 && !this.stopped) {
      const waiting = this.#waitingForFilters;
      this.#waitingForFilters = [];
      const jobs = waiting.map((one) => async () => {
        one.value = (await filterInTurn(one.filters, one.value, one.section, this.call)).value;
      });
      await inParallel(jobs, this.call.limits.maxConcurrency);
      for (const one of waiting) this.#resume(one);
    }
    if (!this.#finishWalk()) return;
    for (;;) {
      const pass = new Pass(this.call, 'report');
      pass.visit(this.#tree);
      if (pass.tasks.length === 0) return;
      await pass.runTasks();
    }
  }

  override finish(): FieldError[] | undefined {
    const errors = errorsWithin(this.#tree);
    return errors.length > 0 || this.limitError ? this.shorten(errors) : undefined;
  }

  /** Runs the after-filters of a valid payload, when none is async, and returns the result. */
  commitSync(): unknown {
    runAfterFiltersSync(this.#tree, this.call);
    return this.payload[PAYLOAD_KEY];
  }

  /** Runs the after-filters of a valid payload. The result is then in `payload`. */
  commit(): Promise<void> {
    return runAfterFilters(this.#tree, this.call);
  }

  protected override tryBranch(branch: () => unknown): unknown {
    const [count, place, path, waiting] = [this.count, this.#place, this.path, this.#waitingForWalk];
    const trial = new Section(this.#step, place, PAYLOAD_KEY);
    [this.#step, this.count, this.#waitingForWalk] = [trial, 0, []];
    const result = branch();
    // The choices within this branch, too, may refer to any of its fields.
    for (const one of this.#waitingForWalk) this.#resume(one);
    [this.#place, this.path, this.#waitingForWalk] = [place, path, waiting];
    const pass = new Pass(this.call, 'trial');
    let isSettled = false;
    if (!this.stopped) {
      excludeFields(trial, this.call);
      isSettled = pass.visit(trial);
    }
    const isAccepted = !this.stopped && pass.errorCount === 0;
    [this.#step, this.count, this.stopped] = [trial.outer as Step, count, this.limitError !== undefined];
    if (!isAccepted) return NO_BRANCH;
    if (!isSettled || stepsWithin(trial, AfterFilters).length > 0) {
      this.#step.entries.push(trial);
      this.#unsettledBranches++;
    }
    return result;
  }

  protected override workLeft(): number {
    return this.#unsettledBranches;
  }

  protected override currentPlace(): Place {
    return this.#place;
  }

  /** Returns whether the walk saw the whole payload. Only then can late rules trust what they refer to. */
  #finishWalk(): boolean {
    this.#isInBranches = true;
    for (const one of this.#waitingForWalk) this.#resume(one);
    if (!this.stopped) excludeFields(this.#tree, this.call);
    return !this.stopped;
  }

  #resume({ section, resume, value }: Suspension): void {
    if (this.stopped) return;
    [this.#step, this.#place] = [section, section.place];
    this.path = [PAYLOAD_KEY, ...pathOf(section.place, section.key)];
    const { count } = this;
    resume(value);
    if (!this.limitError && isDroppable(section)) [this.count, this.stopped] = [count, false];
  }

  #reserve(key: Key): Section {
    const section = new Section(this.#step, this.#place, key);
    this.#add(section, NODES.suspension);
    return section;
  }

  #open(step: Step): void {
    this.#add(step, NODES.step);
    this.#step = step;
  }

  #add(step: Step, nodes: number): void {
    this.#step.entries.push(step);
    if ((this.nodesLeft -= nodes) < 0) this.#overflowAt(step.key);
  }

  #overflowAt(key: Key): void {
    this.overLimit(pathOf(this.#place, key).length, key);
  }

  #close(): Step {
    const step = this.#step;
    this.#step = step.outer as Step;
    return step;
  }
}

function isDroppable(step: Step | undefined): boolean {
  return step !== undefined && ((step instanceof Gate && step.outerCount !== undefined) || isDroppable(step.outer));
}
