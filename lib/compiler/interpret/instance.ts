import { noteKeptKeys } from '../../model/comparison/contents';
import { isEqual } from '../../model/comparison/equality';
import { childOf } from '../../model/shapes/place';
import { asInput } from '../../plan/defaults';
import type { ClassPlan, FieldPlan, UnknownKeysPlan } from '../../plan/types';
import { Frame } from './frame';
import { clear, clearProperty, store } from './store';

type Fields = Record<string, unknown>;

/** Turns an object into an instance of a class. */
export function walkClass(outer: Frame, plan: ClassPlan, at: number, given: Fields, isDefault: boolean): Fields {
  const { run, interpreter } = outer;
  const { fields, unknownKeys } = plan;
  const { bail } = interpreter.plan.mode;
  if (outer.depth > run.deepest) run.deepest = outer.depth;
  const input = isDefault ? asInput(given, plan.shape) : given;
  const frame = startInstance(outer, plan, at, isDefault);
  for (let position = 0; position < fields.length && !(bail && run.stopped); position++) {
    const field = fields[position];
    if (field.isReadInWalk) frame.seen ??= new Array(fields.length);
    if (field.isRead) interpreter.walk(frame, field.value, field.index, childOf(input, field.key), false);
    else giveDefault(frame, field);
  }
  if (unknownKeys.policy === 'keep') {
    const kept = run.keepUnknown(input, frame.place, unknownKeys.taken, frame.depth);
    if (fields.some(({ value }) => value.storedBy === 'setter')) noteKeptKeys(frame.holder, kept);
  } else if (unknownKeys.policy === 'reject' && !isDefault) rejectUnknown(frame, fields, unknownKeys, input);
  return frame.holder;
}

/** The frame of a result with none of its fields filled. */
function startInstance(outer: Frame, plan: ClassPlan, at: number, isDefault: boolean): Frame {
  const { start, layout } = plan;
  const { target } = plan.shape;
  const out = (start.type === 'blank' ? Object.create(target.prototype) : new target()) as Fields;
  const frame = new Frame(outer, at, layout, out, isDefault);
  frame.plan = plan;
  if (start.type === 'constructed') {
    for (const key of start.removedIfUnset) if (out[key] === undefined) delete out[key];
    for (const [name, clearing] of start.omitted) clearProperty(out, name, clearing);
    return frame;
  }
  if (start.needsSpareInstance) frame.spare = new target() as Fields;
  for (let position = 0; position < start.copies.length; position++) {
    const { name, source } = start.copies[position];
    const initial = frame.defaultOf(source);
    if (initial !== undefined) out[name] = initial;
  }
  return frame;
}

/** A field whose rules are all in other groups only gets its default. */
function giveDefault(frame: Frame, { value: plan, index }: FieldPlan): void {
  const value = plan.default && !plan.isPartial ? frame.defaultOf(plan.default.source) : undefined;
  if (value === undefined) clear(frame, plan);
  else store(frame, plan, index, value, true);
}

function rejectUnknown(
  frame: Frame,
  fields: readonly FieldPlan[],
  { known, defaulted, allowsOwnProperties, fault }: Extract<UnknownKeysPlan, { policy: 'reject' }>,
  input: Fields,
): void {
  const { run, holder } = frame;
  for (const key in input) {
    if (known.has(key) || !Object.hasOwn(input, key) || input[key] === undefined) continue;
    if (defaulted.some((field) => field.key === key) && isEqual(holder[key], input[key])) continue;
    if (allowsOwnProperties && Object.hasOwn(holder, key) && !fields.some((field) => field.key === key)) continue;
    run.fail(fault, frame.place, fields.length, input[key], undefined, key);
    if (run.stopped) break;
  }
}
