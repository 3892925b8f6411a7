import type { DictionaryPlan, Pass } from '../../plan/types';
import type { Frame } from './frame';
import type { Visited } from './visited';

/** Fills the dictionary that `frame` holds. */
export function walkDictionary(
  frame: Frame,
  { items, reservedKey }: DictionaryPlan,
  input: Record<string, unknown>,
  keys: string[],
): object {
  const { run, interpreter } = frame;
  frame.keys = keys;
  // A pass needs the keys of the absent values too.
  if (items.work.size > 0) frame.place.link();
  for (let index = 0; index < keys.length && !run.stopped; index++) {
    if (keys[index] in Object.prototype) run.fail(reservedKey, frame.place, index);
    else interpreter.walk(frame, items, index, input[keys[index]], false);
  }
  return frame.holder;
}

export function visitDictionary(pass: Pass, { frame, index, value }: Visited, { items, layout }: DictionaryPlan): void {
  if (!items.work.has(pass)) return;
  const inner = frame.revisit(index, layout, value);
  const { keys = [], run, interpreter } = inner;
  for (let at = 0; at < keys.length && !run.stopped; at++)
    if (!(keys[at] in Object.prototype)) interpreter.visit(inner, items, at, pass);
}
