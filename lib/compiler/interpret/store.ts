import type { Key } from '../../model/shapes/place';
import type { Clearing, Fault, ValuePlan } from '../../plan/types';
import { hold, offer, standIn, withdraw } from '../runtime/setters';
import type { Frame } from './frame';

/** Stores a value that the walk has found. `hasPassed` says whether it did so without an error. */
export function store(frame: Frame, plan: ValuePlan, index: number, value: unknown, hasPassed: boolean): void {
  if (plan.storedBy !== 'setter') {
    if (frame.seen !== undefined) frame.seen[index] = value;
    return replace(frame, plan, index, value);
  }
  const { postponesSetters, keepsNotes } = frame.interpreter.plan;
  if (plan.isHeldBack) {
    const isChosen = plan.contents?.type !== 'choice' || !plan.contents.isLate;
    (isChosen ? hold : standIn)(frame.place, index, value);
  } else if (!hasPassed) {
    if (keepsNotes) hold(frame.place, index, value);
  } else if (postponesSetters) offer(frame.run, frame.place, index, value);
  else frame.holder[plan.name as string] = value;
}

/** Puts a value where passes and references find it, without calling a setter. */
export function replace(frame: Frame, plan: ValuePlan, index: number, value: unknown): void {
  if (plan.storedBy === 'assignment') frame.holder[frame.nameOf(plan, index)] = value;
  else if (plan.storedBy === 'setter') hold(frame.place, index, value);
  else if (frame.interpreter.plan.keepsNotes && frame.plan?.fields.some((one) => one.value === plan && one.isReadLater))
    frame.run.setAside(frame.place, index, value);
}

/** Keeps a field of the wrong kind for references. */
export function setAside(frame: Frame, plan: ValuePlan, index: number, value: unknown): void {
  if (frame.seen !== undefined) frame.seen[index] = value;
  if (frame.interpreter.plan.keepsNotes && plan.role === 'field') frame.run.setAside(frame.place, index, value);
}

/** Takes out what the constructor put in the place of an absent field. */
export function clear({ holder }: Frame, { clearing, name }: ValuePlan): void {
  if (clearing !== undefined) clearProperty(holder, name as string, clearing);
}

export function clearProperty(instance: Record<Key, unknown>, name: string, clearing: Clearing): void {
  if (clearing.by === 'store') delete (instance[clearing.store] as Record<string, unknown>)[name];
  else if (clearing.by !== 'delete' && instance[name] === undefined) return;
  else if (clearing.by === 'setter') instance[name] = undefined;
  else delete instance[name];
}

/** Later passes must not take the constructor's value for that of a field that failed and was not stored. */
export function hide(frame: Frame, plan: ValuePlan, index: number): void {
  if (!frame.interpreter.plan.keepsNotes) return;
  if (plan.storedBy === 'setter') standIn(frame.place, index, undefined);
  else clear(frame, plan);
}

/** Reports an error after which the value is not stored. */
export function reject(
  frame: Frame,
  plan: ValuePlan,
  index: number,
  fault: Fault,
  value: unknown,
  verdict?: unknown,
): void {
  frame.run.fail(fault, frame.place, index, value, verdict);
  hide(frame, plan, index);
}

/** Takes a value that is dropped off the result. */
export function erase(frame: Frame, plan: ValuePlan, index: number): void {
  if (plan.storedBy === 'setter') {
    withdraw(frame.place, index);
    clear(frame, plan);
  } else if (plan.role === 'value') frame.holder[index] = undefined;
  else delete frame.holder[frame.nameOf(plan, index)];
}
