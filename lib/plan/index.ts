import { features } from '../model/features';
import { classesIn, type Shape } from '../model/shapes';
import { allWithin, classesWithin } from './graph';
import { layoutOf, standingOf, type Planner } from './position';
import { passesOf, schedule } from './schedule';
import type { Input, Mode, Plan, RulesPlan, ValuePlan } from './types';
import { planValue } from './value';

/** Decides all that is to be done with an input of this shape. Throws `DefinitionError` for what cannot be done. */
export function planFor(shape: Shape, mode: Mode, input: Input): Plan {
  const planner: Planner = {
    mode,
    input,
    values: [],
    classes: new Map(),
    plan: (inner, position) => planValue(planner, inner, position),
  };
  const root = planner.plan(shape, {
    role: input === 'value' ? 'value' : 'payload',
    partial: mode.partial,
    unknownKeys: undefined,
    isOutermost: true,
    siblings: undefined,
    trail: undefined,
  });
  const { values } = planner;
  const classes = [...planner.classes.values()].flatMap((ways) => [...ways.values()]);
  const unsure = values.filter((value) => standingOf(value) !== 'firm');
  const postponesSetters = allWithin(unsure).some(({ storedBy }) => storedBy === 'setter');
  schedule(values, classes, postponesSetters);
  const asyncAt = [root, ...allWithin([root])].map(findAsync).find(Boolean);
  const holdsUnsure = unsure.some(({ contents }) => contents !== undefined);
  const loneRule = root.work.has('asyncRules') && !holdsUnsure ? features.asyncRules.takeLoneRule(root) : undefined;

  const flatKeys = classesIn(shape.structure).flatMap(({ fields }) => fields.map(({ key }) => key));
  return {
    mode,
    root,
    layout: layoutOf('input', { otherStanding: standingOf(root) }),
    flatKeys: mode.text && shape.structure ? new Set(flatKeys) : undefined,
    passes: passesOf(root.work),
    keepsNotes: root.work.size > 0 || holdsUnsure,
    postponesSetters,
    asyncAt,
    loneRule,
  };
}

function findAsync({ rules, contents, filters, afterFilters }: ValuePlan): string | undefined {
  const all: RulesPlan[] = [rules, ...classesWithin(contents).map(({ checks }) => checks)];
  const test = all.flatMap(({ asyncStages }) => asyncStages.flat()).at(0);
  return test?.rule.complaint.where ?? [...filters, ...afterFilters].find(({ isAsync }) => isAsync)?.where;
}
