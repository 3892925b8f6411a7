// class-validator wraps the test of each decorator, its own and a user's alike, in a class that hides the function.
// Only a running test shows which function it is: by the place in the source from which it reads its arguments.
import type { ValidationArguments, ValidatorConstraintInterface } from 'class-validator';

/** The test, class-validator's wrapper, and `traceCall`. A function in between, such as a user's, changes the three. */
const FRAMES = 3;

export interface Traced {
  answer: unknown;
  /** The files, lines and columns of the calls that first read `args.constraints`, if the engine tells them. */
  site: string | undefined;
}

/** Calls a constraint, and notes where it reads its arguments. */
export function traceCall(constraint: ValidatorConstraintInterface, value: unknown, args: ValidationArguments): Traced {
  let site: string | undefined;
  let hasRead = false;
  function get(target: ValidationArguments, key: keyof ValidationArguments): unknown {
    if (key === 'constraints' && !hasRead) {
      hasRead = true;
      site = callersOf(get);
    }
    return target[key];
  }
  const answer = constraint.validate(value, new Proxy(args, { get }));
  return { answer, site };
}

/** It uses V8's stack trace API. Another engine, or an `Error` that is frozen, gives `undefined`. */
function callersOf(callee: (...args: never[]) => unknown): string | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: unknown } = {};
  try {
    Reflect.set(Error, 'prepareStackTrace', (_: Error, frames: NodeJS.CallSite[]) => frames);
    Reflect.set(Error, 'stackTraceLimit', FRAMES);
    Error.captureStackTrace?.(holder, callee);
    const frames = holder.stack;
    if (!Array.isArray(frames) || frames.length !== FRAMES) return undefined;
    const places = frames.map((one: NodeJS.CallSite) => [
      one.getFileName(),
      one.getLineNumber(),
      one.getColumnNumber(),
    ]);
    // Code from `eval` has no file, so two functions could have the same place.
    return places.every(([file]) => file) ? JSON.stringify(places) : undefined;
  } finally {
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}
