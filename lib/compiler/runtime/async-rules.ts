import type { RuleContext } from '../../model/definitions/context';
import { refuse } from '../../model/errors/definition-error';
import { PlacedContext } from '../../model/shapes/place';
import { KIND_TESTS } from '../../model/values/kinds';
import type { AsyncTestPlan } from '../../plan/types';
import type { NotingRun } from './noting-run';
import { inParallel } from './parallel';
import { append, type Task } from './queue';

const DONE = -1;

/** An async rule that is ready to run on one value. */
interface Job {
  readonly task: Task;
  readonly test: AsyncTestPlan;
  verdict: unknown;
}

/** Makes the outcome of a run that has ended. */
export type Conclude<Outcome> = (run: NotingRun) => Outcome | Promise<Outcome>;

/** Runs the queued tasks, and then concludes. */
export function runAsyncRules<Outcome>(
  run: NotingRun,
  tasks: readonly Task[],
  conclude: Conclude<Outcome>,
): Outcome | Promise<Outcome> {
  const task = tasks[0];
  const test = tasks.length === 1 && run.count === 0 ? loneTestOf(task) : undefined;
  if (test === undefined) return runRounds(run, tasks, conclude);
  // The usual case, such as one look-up of an e-mail address, needs no rounds.
  return Promise.resolve(testOne(run, test, task)).then((verdict) => {
    if (verdict !== true) run.fail(test.fault, task.place, task.index, task.value, verdict);
    return conclude(run);
  });
}

/** The test of a task that has just one, and nothing to do before or after it. */
function loneTestOf({ stages, syncRules, onPass }: Task): AsyncTestPlan | undefined {
  if (stages.length !== 1 || stages[0].length !== 1 || syncRules || onPass) return undefined;
  const test = stages[0][0];
  return test.when === undefined && test.kinds === undefined && test.rule.testAll === undefined ? test : undefined;
}

/** Takes as many rounds as the tasks wait for each other. */
function runRounds<Outcome>(
  run: NotingRun,
  tasks: readonly Task[],
  conclude: Conclude<Outcome>,
): Outcome | Promise<Outcome> {
  let jobs: Job[] | undefined;
  try {
    jobs = nextJobs(run, tasks);
  } catch (thrown) {
    run.recover(thrown);
  }
  if (jobs === undefined) return conclude(run);
  const started = jobs;
  return Promise.resolve(runJobs(run, started)).then((awaited) => {
    reportJobs(run, started, awaited);
    return runRounds(run, tasks, conclude);
  });
}

/** Takes each task as far as it can go at once, and gives the async rules that are then ready, in declaration order. */
function nextJobs(run: NotingRun, tasks: readonly Task[]): Job[] | undefined {
  let jobs: Job[] | undefined;
  const { enough } = run;
  let lastOpen = -1;
  for (let at = 0, errors = 0; at < tasks.length && errors < enough; at++) {
    const task = tasks[at];
    if (task.stage !== DONE && lastOpen < at - task.span) jobs = advance(run, task, jobs);
    if (task.stage !== DONE) lastOpen = at;
    errors += task.errors;
  }
  return jobs;
}

/** Starts the jobs. What it returns is to be awaited, and handed to `reportJobs`. */
function runJobs(run: NotingRun, jobs: readonly Job[]): unknown {
  if (isSingle(jobs)) return testOne(run, jobs[0].test, jobs[0].task);
  const batches = new Map<object, Job[]>();
  const calls: (() => Promise<void>)[] = [];
  let failed = 0;
  // Jobs start in order, so those that are left out here would come after the last error that is shown.
  const runOne = async (job: Job): Promise<void> => {
    if (failed >= run.enough) return;
    job.verdict = await testOne(run, job.test, job.task);
    if (job.verdict !== true) failed++;
  };
  for (const job of jobs.filter(isAccepted)) {
    const { rule, batch } = job.test;
    if (rule.testAll === undefined) calls.push(runOne.bind(undefined, job));
    else if (batches.has(batch)) batches.get(batch)?.push(job);
    else batches.set(batch, [job]);
  }
  for (const batch of batches.values()) calls.push(() => testBatch(run, batch));
  return inParallel(calls, run.call.limits.maxConcurrency);
}

function reportJobs(run: NotingRun, jobs: readonly Job[], awaited: unknown): void {
  if (isSingle(jobs)) jobs[0].verdict = awaited;
  for (let at = 0, room = run.enough; at < jobs.length && room > 0; at++) {
    const { task, test, verdict } = jobs[at];
    if (verdict === true) continue;
    run.fail(test.fault, task.place, task.index, task.value, verdict);
    task.errors++;
    room--;
  }
}

/** One plain test is awaited as it is, which saves several promises. */
function isSingle(jobs: readonly Job[]): boolean {
  return jobs.length === 1 && jobs[0].test.rule.testAll === undefined && isAccepted(jobs[0]);
}

/** Gives `jobs` with those that the task adds. */
function advance(run: NotingRun, task: Task, jobs: Job[] | undefined): Job[] | undefined {
  const { place, index, stages, value, syncRules } = task;
  if (syncRules) {
    const { count } = run;
    task.syncRules = undefined;
    syncRules();
    task.errors += run.count - count;
  }
  const hasFailed = Boolean(place.notes?.[index]?.failures);
  const others = jobs?.length;
  while (!hasFailed && task.stage < stages.length) {
    for (const test of stages[task.stage++]) {
      if (!test.when || test.when(value, contextOf(run, task))) jobs = append(jobs, { task, test, verdict: false });
    }
    if (jobs?.length !== others) return jobs;
  }
  task.stage = DONE;
  if (!hasFailed) task.onPass?.();
  return jobs;
}

function isAccepted({ test, task }: Job): boolean {
  return test.kinds?.some((kind) => KIND_TESTS[kind](task.value)) ?? true;
}

function contextOf(run: NotingRun, { place, index }: Task): RuleContext {
  return new PlacedContext(place, index, run.call);
}

function testOne(run: NotingRun, { rule, needsContext }: AsyncTestPlan, task: Task): unknown {
  return needsContext ? rule.test?.(task.value, contextOf(run, task)) : rule.test?.(task.value);
}

async function testBatch(run: NotingRun, jobs: readonly Job[]): Promise<void> {
  const { rule } = jobs[0].test;
  const values = jobs.map(({ task }) => task.value);
  const verdicts = await rule.testAll?.(
    values,
    jobs.map(({ task }) => contextOf(run, task)),
  );
  if (!Array.isArray(verdicts) || verdicts.length !== jobs.length) {
    refuse(rule.complaint.where, 'its "testAll" must give one verdict for each value');
  }
  jobs.forEach((job, index) => (job.verdict = verdicts[index]));
}
