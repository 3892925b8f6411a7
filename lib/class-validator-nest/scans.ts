// Quick looks at a payload. When in doubt they give the answer that leaves the work to Nest.
import type { ValidatorOptions } from 'class-validator';
import { isCollection } from '../class-validator/validation/run';
import { startRun } from '../class-validator/validation/start';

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
    const inner = (value as Record<string, unknown>)[key];
    if (typeof inner === 'object' && !isTidy(inner, depth + 1)) return false;
  }
  return true;
}

/** Whether bytes may stand where `ValidateNested` expects an object. It follows the compiled classes. */
export function mayNestBinary(
  instance: unknown,
  options: ValidatorOptions,
  isBinary: (value: object) => boolean,
): boolean {
  const run = startRun(options, true);
  if (!run) return true;
  const look = (value: unknown, depth: number): boolean => {
    if (typeof value !== 'object' || value === null) return false;
    if (depth > DEEPEST || isBinary(value)) return true;
    if (isCollection(value)) {
      const items = Array.isArray(value) ? value : Array.from(value.values());
      return items.some((item) => look(item, depth + 1));
    } else if (typeof value.constructor === 'function') {
      for (const key of run.classOf(value).nested)
        if (look((value as Record<string, unknown>)[key], depth + 1)) return true;
    }
    return false;
  };
  try {
    return look(instance, 0);
  } catch {
    // A class that class-validator throws on, as with a rule on `toString`, must throw when the validation reaches it.
    return true;
  }
}
