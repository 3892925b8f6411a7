import { features } from '../model/features';
import { walkComplaint } from '../model/resolve/complaint';
import type { Shape, Structure } from '../model/shapes';
import { partialWithin, type Planner, type Position } from './position';
import { faultOf } from './rules';
import type { ChoicePlan } from './types';

/** Plans an `AnyOf`. The schedule finds whether it must wait, and whether it lies within another. */
export function planChoice(
  planner: Planner,
  { settings, likelyKind }: Shape,
  { branches, byKind, options }: Extract<Structure, { type: 'anyOf' }>,
  position: Position,
): ChoicePlan {
  // The model has choices of its own, with no rules in them: one that takes nothing, and one for a list's initial value.
  const isDeclared = branches.length > 0 && likelyKind === undefined;
  if (isDeclared) features.choices.checkBranches(branches);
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
    isSelfContained: !isDeclared || features.choices.isSelfContained(branches),
  };
}
