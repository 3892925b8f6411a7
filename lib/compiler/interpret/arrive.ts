import { isEqual } from '../../model/comparison/equality';
import { features } from '../../model/features';
import { arrivalOf } from '../../plan/arrival';
import { standingOf } from '../../plan/position';
import { judgesAbsenceLate, notedArrivals } from '../../plan/presence';
import type { DefaultPlan, ValuePlan } from '../../plan/types';
import { checkValue, type Arrived } from './check';
import type { Frame } from './frame';
import { clear, reject, setAside, store } from './store';
import { callProbe, isOfKinds } from './tests';

/** All that the walk does with one value: read, filter, default, convert, presence, kind, contents, rules, store. */
export function walkValue(frame: Frame, plan: ValuePlan, index: number, given: unknown, isNeeded: boolean): void {
  const { run } = frame;
  if (plan.presence.excludedIn === 'walk' && features.exclusions.isExcluded(frame, plan, index, given)) {
    clear(frame, plan);
    if (judgesAbsenceLate(plan)) run.drop(frame.place, index);
    return;
  }
  const value: unknown = plan.unwrapsList && Array.isArray(given) && given.length === 1 ? given[0] : given;
  if (plan.filters.length === 0) arrive(frame, plan, index, value, isNeeded);
  else features.filters.filterAndArrive(frame, plan, index, value, isNeeded);
  // A value that is decided later must not stop the walk outside it.
  if (run.stopped && standingOf(plan) === 'droppable') run.goOn(frame.place, index);
}

/** Reads `''` in text input as null or absent, and gives the value its default. */
export function arrive(frame: Frame, plan: ValuePlan, index: number, sent: unknown, isNeeded: boolean): void {
  if (plan.role === 'companion') return features.references.readCompanion(frame, plan, index, sent);
  const fallback = plan.default;
  const isPreset = frame.isDefault || (fallback !== undefined && isOwnDefault(frame, fallback, sent));
  let value = sent === '' && plan.blank !== 'kept' && !isPreset ? (plan.blank === 'null' ? null : undefined) : sent;
  let isDefault = isPreset;
  if (fallback !== undefined && (value === undefined || value === null)) {
    for (const what of fallback.replaces) {
      if (what === 'null' ? value !== null : (what === 'absent' ? value : sent) !== undefined) continue;
      value = frame.defaultOf(fallback.source);
      isDefault = true;
    }
  }
  const arrived: Arrived = { sent, isPreset, isDefault, isNeeded, count: frame.run.count };
  const isPlain = plan.presence.demands.length === 0 && notedArrivals(plan) === undefined;
  if (isPlain || plan.role === 'payload') checkValue(frame, plan, index, value, arrived);
  else checkDemands(frame, plan, index, value, arrived);
}

/** Whether an existing instance holds its own default. */
function isOwnDefault(frame: Frame, { recognised, source }: DefaultPlan, value: unknown): boolean {
  if (recognised === 'never' || (recognised === 'ifNull' ? value !== null : value === undefined)) return false;
  return isEqual(frame.defaultOf(source), value);
}

/** Asks the presence rules that have a condition, or notes for a later pass how the value arrived. */
function checkDemands(frame: Frame, plan: ValuePlan, index: number, value: unknown, arrived: Arrived): void {
  const { demands, demandsAreLate } = plan.presence;
  const { sent, isPreset, isDefault, count } = arrived;
  const arrival = arrivalOf(value, sent);
  const noted = notedArrivals(plan);
  const isProhibitable = noted !== undefined && demands.some(({ isProhibition }) => isProhibition);
  const source = isProhibitable && !plan.isPartial ? plan.default?.source : undefined;
  const hasDefault = source !== undefined && (!('name' in source) || frame.defaultOf(source) !== undefined);

  const broken = demandsAreLate
    ? undefined
    : demands.find(
        ({ brokenBy, condition }) =>
          brokenBy.includes(arrival) && (!condition || callProbe(frame, index, condition, value)),
      );
  if (broken === undefined) checkValue(frame, plan, index, value, arrived);
  else {
    reject(frame, plan, index, broken.fault, value);
    // References still see an empty value, as they would if the rule were decided later.
    if (arrival === 'empty' && isOfKinds(plan.kinds, value)) store(frame, plan, index, value, false);
    else if (arrival === 'empty') setAside(frame, plan, index, value);
  }

  // A pass takes a stored value to be filled and sent, and any other to be absent. The rest it learns from a note.
  if (noted === undefined) return;
  const hadKey = sent !== undefined && !isPreset;
  const wasSent = hadKey && !(isDefault && value !== undefined && value !== null);
  if (frame.run.count !== count || noted.includes(arrival) || (isProhibitable && !wasSent && value !== undefined))
    frame.place.noteAt(index).arrived = { arrival, value, hadKey, wasSent, hasDefault };
}
