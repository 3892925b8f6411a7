// A setter is the class's own code, and gets only a value that has passed and is kept. Until then a plain property
// stands in for the accessor, so that references and `parent` see the value as they see any other.

import type { Container } from './container';
import type { NotingRun } from './noting-run';

/** Puts a value on the instance without calling its setter. */
export function hold(place: Container, index: number, value: unknown): void {
  const note = place.noteAt(index);
  const name = place.nameAt(index);
  note.value = value;
  if (note.hidden === undefined) note.hidden = Object.getOwnPropertyDescriptor(place.value, name) ?? null;
  const enumerable = note.hidden?.enumerable ?? false;
  // This fails on a sealed instance, whose accessor then stays as it is.
  Reflect.defineProperty(place.value, name, { value, writable: true, enumerable, configurable: true });
}

/** Takes a held value off the instance. */
export function withdraw(place: Container, index: number): void {
  const note = place.notes?.[index];
  if (note?.hidden === undefined) return;
  if (note.hidden) Reflect.defineProperty(place.value, place.nameAt(index), note.hidden);
  else Reflect.deleteProperty(place.value, place.nameAt(index));
  note.hidden = undefined;
}

/** Gives a held value to its setter. */
export function release(place: Container, index: number): void {
  const note = place.notes?.[index];
  if (note?.hidden === undefined) return;
  withdraw(place, index);
  place.value[place.nameAt(index)] = note.value;
}

/** Gives a value that has passed to its setter, or holds it while something around it may be dropped. */
export function offer(run: NotingRun, place: Container, index: number, value: unknown): void {
  for (let inner = place; inner.outer && inner.layout.type !== 'trial' && run.stage === 'open'; inner = inner.outer) {
    if (inner.outer.standingAt(inner.index) === 'firm') continue;
    hold(place, index, value);
    (inner.outer.noteAt(inner.index).postponed ??= []).push([place, index]);
    return;
  }
  place.value[place.nameAt(index)] = value;
}
