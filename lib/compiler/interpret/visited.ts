import { features } from '../../model/features';
import { judgesAbsenceLate } from '../../plan/presence';
import type { ClassPlan, FieldPlan, ListPlan, Pass, ValuePlan } from '../../plan/types';
import type { Note } from '../runtime/note';
import type { Frame } from './frame';
import { erase } from './store';

/** A value that a pass has come to. */
export interface Visited {
  readonly frame: Frame;
  readonly plan: ValuePlan;
  readonly index: number;
  /** Its note, if it had one then. */
  readonly note: Note | undefined;
  value: unknown;
}

/** What a pass does with an instance, in place of visiting these fields one after the other. */
export type VisitClass = (instance: Frame, fields: readonly FieldPlan[]) => void;

/** Reads a value and its note. */
export function comeTo(frame: Frame, plan: ValuePlan, index: number): Visited {
  const note = frame.noteOf(index);
  const name = frame.nameOf(plan, index);
  // An accessor that is not held back has its value already, unless that failed or waits for what is around it.
  const isSet = plan.storedBy === 'setter' && !plan.isHeldBack && note?.hidden === undefined;
  let value = note?.value;
  if (plan.storedBy === 'assignment' && frame.plan) value = frame.readStored(name as string);
  else if (plan.storedBy === 'assignment' || isSet) value = frame.holder[name];
  return { frame, plan, index, note, value };
}

export function isPresent({ value }: Visited): boolean {
  return value !== undefined && value !== null;
}

/** Takes a value off the result, with its errors. It gets a note only if a later pass would miss it. */
export function drop({ frame, plan, index, note, value }: Visited): void {
  if (note !== undefined || judgesAbsenceLate(plan)) frame.run.drop(frame.place, index);
  if (value !== undefined || note !== undefined) erase(frame, plan, index);
}

/** Takes a pass into a value's contents, unless it is closed or has none. An implied one has them when it is absent. */
export function visitWithin(pass: Pass, visited: Visited, visitClass?: VisitClass): void {
  if (visited.plan.isImplied) visited.value ??= visited.note?.value;
  if (isPresent(visited) && !visited.note?.isClosed) visitContents(pass, visited, visitClass);
}

/** Takes a pass into contents that are there. */
export function visitContents(pass: Pass, visited: Visited, visitClass?: VisitClass): void {
  const { frame, plan, index, value } = visited;
  const { contents } = plan;
  if (contents?.type === 'class') visitInstance(pass, visited, contents.plan, visitClass);
  else if (contents?.type === 'list') visitList(pass, frame.revisit(index, contents.layout, value), contents);
  else if (contents?.type === 'union') features.unions.visitUnion(pass, visited, contents, visitClass);
  else if (contents?.type === 'dictionary') features.dictionaries.visitDictionary(pass, visited, contents);
  else if (contents?.type === 'choice' && contents.isLate) features.choices.visitChosen(pass, visited, contents);
}

export function visitInstance(pass: Pass, visited: Visited, plan: ClassPlan, visitClass: VisitClass | undefined): void {
  if (!plan.work.has(pass)) return;
  const instance = visited.frame.revisit(visited.index, plan.layout, visited.value);
  instance.plan = plan;
  const fields = plan.fields.filter(
    ({ value }) => value.work.has(pass) && (value.role !== 'companion' || pass !== 'checks'),
  );
  if (visitClass) visitClass(instance, fields);
  else for (const { value, index } of fields) instance.interpreter.visit(instance, value, index, pass);
}

function visitList(pass: Pass, list: Frame, { positions, items }: ListPlan): void {
  const { run, interpreter } = list;
  for (const [index, item] of positions) if (item.work.has(pass)) interpreter.visit(list, item, index, pass);
  if (!items?.work.has(pass)) return;
  for (let index = 0; index < (list.holder.length as number) && !run.stopped; index++)
    if (!positions.has(index)) interpreter.visit(list, items, index, pass);
}
