// A setter is the class's own code, and gets only a value that has passed and is kept. Until then a plain property
// stands in for the accessor, so that references and `parent` see the value as they see any other.

import type { Container } from './container';
import type { NotingRun } from './noting-run';

/** Shows a value on the instance without calling its setter. It gives false if the instance is sealed against that. */
export function standIn(place: Container, index: number, value: unknown): boolean {
  const note = place.noteAt(index);
  const name = place.nameAt(index);
  const hidden = note.hidden === undefined ? (Object.getOwnPropertyDescriptor(place.value, name) ?? null) : note.hidden;
  note.value = value;
  const descriptor = { value, writable: true, enumerable: hidden?.enumerable ?? false, configurable: true };
  if (!Reflect.defineProperty(place.value, name, descriptor)) return false;
  note.hidden = hidden;
  return true;
}

/** Holds a value back from its setter. A sealed instance has it set at once, or its rules would read the initial value. */
export function hold(place: Container, index: number, value: unknown): void {
  if (standIn(place, index, value) || value === undefined) return;
  const name = place.nameAt(index);
  place.noteAt(index).replaced ??= { value: place.value[name] };
  place.value[name] = value;
}

/** Takes a held value off the instance. */
export function withdraw(place: Container, index: number): void {
  const note = place.notes?.[index];
  if (note?.replaced) place.value[place.nameAt(index)] = note.replaced.value;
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
