import type { RuleContext } from '../../model/definitions/context';
import { refuse } from '../../model/errors/definition-error';
import { KIND_TESTS } from '../../model/values/kinds';
import { PlacedContext } from '../../model/shapes/place';
import { decide } from '../../model/resolve/bind';
import type { BoundRule } from '../../model/shapes';
import type { Call } from '../../model/definitions/call';
import { decideGate } from './gates';
import { inParallel } from './parallel';
import { Checks, Gate, Step, type Check } from './steps';

/** An async rule that is ready to run on one value. */
interface Task {
  readonly step: Checks;
  readonly check: Check;
  verdict: unknown;
}

/**
 * One pass over a tree of steps. It runs every rule that can answer now, and gathers the async ones
 * that are ready. A rule on a container waits for a later pass if its contents do.
 */
export class Pass {
  readonly tasks: Task[] = [];
  /** The errors met so far, in declaration order. */
  errorCount = 0;
  readonly #call: Call;
  readonly #enough: number;
  readonly #startsAsync: boolean;

  /** A `trial` only asks whether there is an error, and leaves async rules for later. */
  constructor(call: Call, purpose: 'report' | 'trial') {
    this.#call = call;
    this.#enough = call.bail || purpose === 'trial' ? 1 : call.limits.maxErrors + 1;
    this.#startsAsync = purpose === 'report';
  }

  /** Returns whether nothing within `step` is left to do. */
  visit(step: Step): boolean {
    if (step.errorCount !== undefined) {
      this.errorCount += step.errorCount;
      return true;
    }
    if (step instanceof Gate && !step.isDecided) decideGate(step, this.#call);
    const before = this.errorCount;
    let isSettled = true;
    for (const entry of step.entries) {
      if (entry instanceof Step) isSettled = this.visit(entry) && isSettled;
      else this.errorCount++;
      if (this.errorCount >= this.#enough) return false;
    }
    if (isSettled && step instanceof Checks) isSettled = this.#advance(step, before);
    if (isSettled) step.errorCount = this.errorCount - before;
    return isSettled;
  }

  /** Runs the gathered rules, and files their errors for the next pass to find. */
  async runTasks(): Promise<void> {
    // By rule, since a class that is written out in several places has a check in each.
    const batches = new Map<BoundRule, Task[]>();
    const jobs: (() => Promise<void>)[] = [];
    let failed = 0;
    // Tasks start in order, so those that are left out here would come after the last error that is shown.
    const runOne = async (task: Task): Promise<void> => {
      if (failed >= this.#enough) return;
      task.verdict = await task.check.rule.test?.(task.step.value, this.#contextOf(task.step));
      if (task.verdict !== true) failed++;
    };
    for (const task of this.tasks) {
      const { check, step } = task;
      if (!isAccepted(check, step.value)) continue;
      if (check.rule.testAll === undefined) jobs.push(runOne.bind(undefined, task));
      else if (batches.has(check.rule)) batches.get(check.rule)?.push(task);
      else batches.set(check.rule, [task]);
    }
    for (const [rule, tasks] of batches) {
      jobs.push(() =>
        runBatch(
          rule,
          tasks,
          tasks.map(({ step }) => this.#contextOf(step)),
        ),
      );
    }
    await inParallel(jobs, this.#call.limits.maxConcurrency);
    const shown = this.tasks.filter(({ verdict }) => verdict !== true).slice(0, this.#enough);
    for (const { step, check, verdict } of shown) this.#report(step, check, this.#contextOf(step), verdict);
  }

  #contextOf({ place, key }: Step): RuleContext {
    return new PlacedContext(place, key, this.#call);
  }

  #advance(step: Checks, errorsBefore: number): boolean {
    const { sync, asyncStages, bail } = step.plan;
    let context: RuleContext | undefined;
    const getContext = (): RuleContext => (context ??= this.#contextOf(step));
    const applies = ({ rule: { use, complaint } }: Check): boolean =>
      !use.options.when || decide(use.options.when(step.value, getContext()), complaint.where);

    if (step.stage === 0) {
      const contentsFailed = this.errorCount > errorsBefore;
      step.stage++;
      for (const check of sync) {
        const { test, timing, use } = check.rule;
        if ((contentsFailed && (!use.definition.despiteItems || step.value === undefined)) || !applies(check)) continue;
        const verdict =
          isAccepted(check, step.value) && test?.(step.value, timing === 'walk' ? undefined : getContext());
        if (verdict === true) continue;
        check.failure.checkVerdict(verdict);
        this.#report(step, check, getContext(), verdict);
        if (++this.errorCount >= this.#enough || bail) break;
      }
    }
    while (step.stage <= asyncStages.length && this.errorCount === errorsBefore && !step.hasFailed) {
      if (!this.#startsAsync) return false;
      const ready = asyncStages[step.stage++ - 1].filter(applies);
      for (const check of ready) this.tasks.push({ step, check, verdict: false });
      if (ready.length > 0) return false;
    }
    return true;
  }

  #report(step: Checks, { failure, at }: Check, context: RuleContext, verdict: unknown): void {
    const path = at === undefined ? [...context.path] : [...context.path, at];
    step.entries.push(failure.toError(path, step.value, verdict, this.#call, step.inner ?? step.place, context));
  }
}

function isAccepted({ kinds }: Check, value: unknown): boolean {
  return kinds?.some((kind) => KIND_TESTS[kind](value)) ?? true;
}

async function runBatch(rule: BoundRule, tasks: readonly Task[], contexts: RuleContext[]): Promise<void> {
  const verdicts = await rule.testAll?.(
    tasks.map(({ step }) => step.value),
    contexts,
  );
  if (!Array.isArray(verdicts) || verdicts.length !== tasks.length) {
    refuse(rule.complaint.where, 'its "testAll" must give one verdict for each value');
  }
  tasks.forEach((task, index) => (task.verdict = verdicts[index]));
}
