// Quick looks at a payload. When in doubt they give the answer that leaves the work to Nest.
import type { ValidatorOptions } from 'class-validator';
import { isCollection, type Run } from '../class-validator/validation/run';
import { startRun } from '../class-validator/validation/start';

type Fields = Record<string, unknown>;
type IsBinary = (value: object) => boolean;

/** A look ends here, which also ends it on a value that contains itself. */
const DEEPEST = 64;

/** Whether a value has no gap in a list, and no key that Nest deletes against prototype pollution. */
export function isTidy(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return true;
  if (depth > DEEPEST || ArrayBuffer.isView(value)) return false;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      if (value[index] === undefined || !isTidy(value[index], depth + 1)) return false;
    }
    return true;
  }
  for (const key in value) {
    if (key === '__proto__' || key === 'prototype' || key === 'constructor') return false;
    const inner = (value as Fields)[key];
    if (typeof inner === 'object' && !isTidy(inner, depth + 1)) return false;
  }
  return true;
}

/** Whether bytes may stand where `ValidateNested` expects an object. It follows the compiled classes. */
export function mayNestBinary(instance: unknown, options: ValidatorOptions, isBinary: IsBinary): boolean {
  if (!holdsObject(instance)) return false;
  const run = startRun(options, true);
  try {
    return !run || mayHoldBinary(instance, run, isBinary, 0);
  } catch {
    // A class that class-validator throws on, as with a rule on `toString`, must throw when the validation reaches it.
    return true;
  }
}

/** Nest too looks no further if an object has only primitives. */
function holdsObject(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  for (const key in value) if (typeof (value as Fields)[key] === 'object') return true;
  return false;
}

function mayHoldBinary(value: unknown, run: Run, isBinary: IsBinary, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (depth > DEEPEST || isBinary(value)) return true;
  if (isCollection(value)) {
    const items = Array.isArray(value) ? value : Array.from(value.values());
    for (let at = 0; at < items.length; at++) if (mayHoldBinary(items[at], run, isBinary, depth + 1)) return true;
  } else if (typeof value.constructor === 'function') {
    const { nested } = run.classOf(value);
    for (let at = 0; at < nested.length; at++)
      if (mayHoldBinary((value as Fields)[nested[at]], run, isBinary, depth + 1)) return true;
  }
  return false;
}
