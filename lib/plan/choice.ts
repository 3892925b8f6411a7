import { refuse } from '../model/errors/definition-error';
import { walkComplaint } from '../model/resolve/complaint';
import { classesIn, reachableFrom, shapesIn, type Shape, type Structure } from '../model/shapes';
import { partialWithin, type Planner, type Position } from './position';
import { mayBeDropped } from './probes';
import { faultOf } from './rules';
import type { ChoicePlan } from './types';

/** Plans an `AnyOf`. The schedule finds whether it must wait, and whether it lies within another. */
export function planChoice(
  planner: Planner,
  { settings }: Shape,
  { branches, byKind, options }: Extract<Structure, { type: 'anyOf' }>,
  position: Position,
): ChoicePlan {
  checkBranches(branches);
  const within: Position = {
    ...position,
    role: 'branch',
    partial: partialWithin(position),
    trail: undefined,
    property: undefined,
  };
  return {
    type: 'choice',
    branches: branches.map((branch) => planner.plan(branch, within)),
    byKind,
    fault: faultOf(walkComplaint('anyOf', { label: settings.label, options }), 'only'),
    isLate: false,
    isRevisited: false,
    isCopied: false,
    isSelfContained: ![...bareWithin(branches)].some(asksAround),
  };
}

/** The branches, and what lies within them short of a class of its own. Their references lead out of the choice. */
function bareWithin(branches: readonly Shape[]): Set<Shape> {
  const bare = new Set(branches);
  for (const { structure } of bare) {
    const inline = classesIn(structure).filter(({ settings }) => settings.inline);
    for (const inner of [...shapesIn(structure), ...inline.flatMap(({ fields }) => fields.map(({ shape }) => shape))])
      bare.add(inner);
  }
  return bare;
}

/** Whether something that is declared on a value can read the instance around it. */
function asksAround({ rules, presence, filters, structure }: Shape): boolean {
  return (
    rules.some(({ timing }) => timing === 'late') ||
    presence.some(({ applies }) => applies) ||
    filters.before.some(({ needsContext }) => needsContext) ||
    classesIn(structure).some(({ checks }) => checks.length > 0)
  );
}

/** Refuses what a choice cannot wait for, since it would otherwise be made on the wrong values. */
function checkBranches(branches: readonly Shape[]): void {
  const bare = bareWithin(branches);
  for (const shape of branches.flatMap(reachableFrom)) {
    const waiting = shape.filters.before.find(({ isAsync }) => isAsync);
    if (waiting)
      refuse(
        waiting.where,
        'AnyOf cannot wait for a filter to choose a branch; put the filter before AnyOf, or use Union',
      );
    const early = shape.references.find(
      ({ fromRoot, through }) => (fromRoot || bare.has(shape)) && through.some(isSettledLate),
    );
    if (early)
      refuse(
        shape.where,
        `"${early.path}" is not settled when AnyOf chooses a branch; put the rule beside AnyOf, or use Union`,
      );
  }
}

function isSettledLate({ presence, structure }: Shape): boolean {
  if (presence.some(({ demand }) => demand === 'excluded')) return true;
  return structure?.type === 'anyOf' && structure.branches.flatMap(reachableFrom).some(asksBeyondValue);
}

/** Whether a value's declarations could make the choice that it lies in wait for the rest of the walk. */
function asksBeyondValue(shape: Shape): boolean {
  const { kind, rules, filters } = shape;
  const queues = kind === 'file' || rules.some(({ timing }) => timing === 'async') || filters.after.length > 0;
  return queues || mayBeDropped(shape) || asksAround(shape);
}
