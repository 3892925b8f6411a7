import type { DictionaryPlan, Pass } from '../../plan/types';
import { mayDescend } from './contents';
import { Frame } from './frame';
import type { Visited } from './visited';

/** The dictionary that is made of an object, unless that is over the limits. */
export function walkDictionary(
  outer: Frame,
  { items, layout, reservedKey }: DictionaryPlan,
  at: number,
  input: Record<string, unknown>,
  isDefault: boolean,
  ownNodes: number,
): object | undefined {
  const keys = Object.keys(input);
  if (!mayDescend(outer, at, keys.length + ownNodes)) return undefined;
  const frame = new Frame(outer, at, layout, {}, isDefault);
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
