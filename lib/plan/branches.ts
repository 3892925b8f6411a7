import { refuse } from '../model/errors/definition-error';
import { classesIn, reachableFrom, shapesIn, type Shape } from '../model/shapes';
import { allWithin } from './graph';
import { mayBeDropped } from './probes';
import type { ChoicePlan, ValuePlan, Work } from './types';

/** Whether the branches of an `AnyOf` ask nothing about what is around its value. */
export function isSelfContained(branches: readonly Shape[]): boolean {
  return ![...bareWithin(branches)].some(asksAround);
}

/** A branch on trial has all its passes there and then. One that is chosen by kind has them with the rest. */
export function workOfChoice(choice: ChoicePlan, inner: ReadonlySet<Work>): Set<Work> {
  choice.isLate = true;
  return new Set(['choices', ...[...inner].filter((one) => choice.byKind || one === 'checks' || one === 'asyncRules')]);
}

/** Marks the choices within another, to which each of its branches may come with the same value. */
export function markRevisitedChoices(values: readonly ValuePlan[]): void {
  const withinChoices = allWithin(values.filter(({ contents }) => contents?.type === 'choice'));
  const isCopied = withinChoices.some(({ filters, contents }) => contents && filters.length > 0);
  for (const { contents } of withinChoices) {
    if (contents?.type === 'choice') Object.assign(contents, { isRevisited: true, isCopied });
  }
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
export function checkBranches(branches: readonly Shape[]): void {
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

export function checkBranchPresence(branch: Shape): void {
  if (mayBeDropped(branch))
    refuse(branch.where, 'a branch of AnyOf cannot exclude or prohibit its field; put that rule beside AnyOf');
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
