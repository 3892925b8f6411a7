// What a run leaves for later: async before-filters, async rules with all that waits for them, and after-filters.

import type { BoundFilter } from '../../model/shapes';
import { BRANCH } from '../../plan/position';
import type { RulesPlan } from '../../plan/types';
import type { Container } from './container';
import type { NotingRun } from './noting-run';

/** What is queued counts towards `maxNodes`, by its weight in memory. */
export const NODES = { task: 2, afterFilters: 2, suspension: 6 };

/** Filters to run on a value. */
export interface Filtering {
  readonly filters: readonly BoundFilter[];
  readonly place: Container;
  readonly index: number;
}

/** The rest of a value's walk, which waits for its async filters. */
export interface Suspension extends Filtering {
  readonly resume: (value: unknown) => void;
  value: unknown;
}

/** The rules of one value that are async, or that wait for async rules within it. */
export interface Task {
  readonly stages: RulesPlan['asyncStages'];
  readonly place: Container;
  readonly index: number;
  readonly value: unknown;
  /** How many tasks before this one lie within its value. */
  readonly span: number;
  /** Runs the value's sync rules, if they have had to wait. */
  syncRules: (() => void) | undefined;
  /** Runs once all has passed. */
  readonly onPass: (() => void) | undefined;
  /** The number of stages that were started, or -1 once it is done. */
  stage: number;
  errors: number;
}

/** The part of the queue that a chosen branch of `AnyOf` brings with it. */
export interface Queued {
  /** The tasks within a value come before its own. */
  tasks: Task[] | undefined;
  afterFilters: Filtering[] | undefined;
}

export interface Queue extends Queued {
  suspensions: Suspension[] | undefined;
}

export function suspend(run: NotingRun, suspension: Suspension): void {
  if (admits(run, NODES.suspension, suspension)) (queueOf(run).suspensions ??= []).push(suspension);
}

/**
 * Runs a value's `syncRules` and queues its async ones. If tasks were queued within it, since there were `before` tasks,
 * its sync rules wait too.
 */
export function queueRules(
  run: NotingRun,
  stages: Task['stages'],
  place: Container,
  index: number,
  value: unknown,
  before: number,
  syncRules: Task['syncRules'],
  onPass: Task['onPass'],
): void {
  const span = countTasks(run) - before;
  if (span === 0) {
    syncRules?.();
    if (run.stopped || place.notes?.[index]?.failures) return;
    if (stages.length === 0) return onPass?.();
  }
  const task = {
    stages,
    place,
    index,
    value,
    span,
    syncRules: span > 0 ? syncRules : undefined,
    onPass,
    stage: 0,
    errors: 0,
  };
  // A task with no rules only holds a setter back, for a value that has been counted.
  const nodes = stages.length > 0 || syncRules ? NODES.task : 0;
  if (admits(run, nodes, task)) queueOf(run).tasks = append(run.queue?.tasks, task);
}

export function countTasks({ queue }: NotingRun): number {
  return queue?.tasks?.length ?? 0;
}

export function queueAfterFilters(run: NotingRun, filtering: Filtering): void {
  if (admits(run, NODES.afterFilters, filtering))
    queueOf(run).afterFilters = append(run.queue?.afterFilters, filtering);
}

/**
 * Takes what the checks of a branch on trial have queued. Choices are made before the run's own checks, so that is all
 * there is. If the branch is `chosen` it becomes a part of the result, and what it queued waits in its value's note.
 */
export function takeQueued(run: NotingRun, chosen: Container | undefined): boolean {
  const { queue } = run;
  if (queue === undefined || (queue.tasks ?? queue.afterFilters) === undefined) return false;
  run.queue = undefined;
  if (chosen?.outer === undefined) return false;
  chosen.layout = BRANCH;
  chosen.outer.noteAt(chosen.index).queued = queue;
  return true;
}

/** Puts what a chosen branch queued in its turn. */
export function adopt(run: NotingRun, queued: Queued): void {
  const queue = queueOf(run);
  for (const task of queued.tasks ?? []) queue.tasks = append(queue.tasks, task);
  for (const filtering of queued.afterFilters ?? []) queue.afterFilters = append(queue.afterFilters, filtering);
}

/** Most of these lists hold one item, and pushing that on an empty list makes room for seventeen. */
export function append<Item>(list: Item[] | undefined, item: Item): Item[] {
  if (list === undefined) return [item];
  list.push(item);
  return list;
}

function queueOf(run: NotingRun): Queue {
  return (run.queue ??= { tasks: undefined, afterFilters: undefined, suspensions: undefined });
}

function admits(run: NotingRun, nodes: number, { place, index }: { place: Container; index: number }): boolean {
  if (!run.stopped && (run.nodesLeft -= nodes) < 0) run.overLimit(place, index);
  return !run.stopped;
}
