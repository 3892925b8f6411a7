import type { FieldPlan, Probe, Read, ValuePlan } from '../../plan/types';
import { failedItems } from '../runtime/failed-items';
import { convert } from './check';
import { walkContents } from './contents';
import type { Frame } from './frame';
import { store } from './store';
import { isOfKinds } from './tests';

/** Calls a test or a condition that takes the values of other fields, or the items that failed. */
export function callWithOthers(frame: Frame, index: number, probe: Probe, value: unknown): unknown {
  const { takes, reads } = probe;
  const call = probe.call as (...args: unknown[]) => unknown;
  if (takes === 'failedItems') return call(value, failedItems(frame.run, frame.place, index, value));
  if (reads.length === 1) return call(value, frame.run, readOther(frame, index, reads[0]));
  return call(value, frame.run, ...reads.map((read) => readOther(frame, index, read)));
}

/** A companion is read as its field is. One that cannot be stays as it was sent, and so does not match. */
export function readCompanion(frame: Frame, plan: ValuePlan, index: number, given: unknown): void {
  const { run } = frame;
  let value = convert(plan, given);
  if (plan.contents !== undefined && isOfKinds(plan.kinds, value)) {
    const sent = value;
    if (plan.work.size > 0) frame.place.noteAt(index).sent = sent;
    value = walkContents(frame, plan, index, sent, frame.isDefault);
    if (run.stopped && run.goOn(frame.place, index)) value = sent;
  } else if (plan.contents !== undefined && plan.work.size > 0) frame.place.noteAt(index).isClosed = true;
  if (value !== undefined) store(frame, plan, index, value, true);
}

/** A sibling comes from the walk's own list, or straight from the instance. Any other field is found by its route. */
function readOther(frame: Frame, index: number, { reference, sibling, isFinal }: Read): unknown {
  const { instance } = frame;
  const field = instance?.plan && fieldAt(instance.plan.fields, sibling);
  if (instance === undefined || field === undefined) return reference.readAt(frame.place, index);
  if (isFinal && field.isReadInWalk && instance.seen) return instance.seen[field.index];
  return field.value.storedBy === 'assignment' && instance.known?.notes === undefined
    ? instance.readStored(field.field.name)
    : instance.place.readField(field.field);
}

function fieldAt(fields: readonly FieldPlan[], index: number | undefined): FieldPlan | undefined {
  for (let at = 0; at < fields.length; at++) if (fields[at].index === index) return fields[at];
  return undefined;
}
