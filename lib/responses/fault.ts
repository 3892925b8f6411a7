import { DefinitionError } from '../model/errors/definition-error';
import { isDateObject } from '../model/values/built-ins';
import { isDate, isThenable } from '../model/values/kinds';
import { SerializationError } from './error';

type Key = string | number;

/** Deeper than any real response, and well within the stack. A cycle is looked for only once this is reached. */
export const MAX_DEPTH = 400;

/** One step on the way down to a fault. */
interface Step {
  readonly container: object;
  readonly key: Key;
  readonly next: Step | undefined;
}

/**
 * What a writer throws. It is no `Error`, since `AnyOf` tries its branches and a stack is costly. The way to the value
 * is added while it rises, so a value that fits pays for no path.
 */
export class Fault {
  constructor(
    /** A `mismatch` lets `AnyOf` try its next branch. */
    readonly sort: 'mismatch' | 'tooDeep' | 'threw',
    readonly problem: string,
    readonly cause?: unknown,
    readonly way?: Step,
  ) {}
}

export const MISSING = new Fault('mismatch', 'it is required, but missing');
export const TOO_DEEP = new Fault('tooDeep', `it is more than ${MAX_DEPTH} levels deep`);

/** The message names the value's kind, and never the value, which may be a secret. */
export function wrongKind(expected: string, value: unknown): Fault {
  return new Fault('mismatch', `it must be ${expected}, but is ${describe(value)}`);
}

/** What was thrown while `container[key]` was written, as seen from the container. */
export function within(thrown: unknown, container: object, key: Key): unknown {
  if (thrown instanceof DefinitionError) return thrown;
  const { sort, problem, cause, way } = asFault(thrown);
  return new Fault(sort, problem, cause, { container, key, next: way });
}

/** The error for what the writer of `subject`, such as `User`, has thrown. */
export function toError(thrown: unknown, subject: string): Error {
  if (thrown instanceof DefinitionError) return thrown;
  const { sort, problem, cause, way } = asFault(thrown);
  const path: Key[] = [];
  const depths = new Map<object, number>();
  const spell = (keys: readonly Key[]): string => [subject, ...keys.map(spellKey)].join('.');
  for (let step = way; step; step = step.next) {
    const first = sort === 'tooDeep' ? depths.get(step.container) : undefined;
    if (first !== undefined)
      return new SerializationError(`${spell(path)}: it is a cycle, back to ${spell(path.slice(0, first))}`, path);
    depths.set(step.container, path.length);
    path.push(step.key);
  }
  const shown = path.length > 20 ? `${spell(path.slice(0, 20))}…` : spell(path);
  return new SerializationError(`${shown}: ${problem}`, path, sort === 'threw' ? { cause } : undefined);
}

function asFault(thrown: unknown): Fault {
  if (thrown instanceof Fault) return thrown;
  const { message } = Object(thrown) as { message?: unknown };
  return new Fault('threw', `reading it threw${typeof message === 'string' ? `: ${message}` : ''}`, thrown);
}

/** A dictionary's key may be a user's text, and must not start a line of its own in a log. */
function spellKey(key: Key): string {
  return /^[\w$-]+$/.test(String(key)) ? String(key) : JSON.stringify(key);
}

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? 'a number' : String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  if (Array.isArray(value)) return 'a list';
  if (isDateObject(value)) return isDate(value) ? 'a date' : 'an invalid date';
  if (isThenable(value)) return 'a promise; await it';
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === 'string' && name !== '' && name !== 'Object' ? `an instance of ${name}` : 'an object';
}
