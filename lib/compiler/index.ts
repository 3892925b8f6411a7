import { classesIn, type Shape } from '../model/shapes';
import { js } from './code';
import { emitValue } from './emit/value';
import { Program, type Mode } from './program';
import { PAYLOAD_KEY } from './runtime/late-run';
import type { Run } from './runtime/run';
import { findAsync, hasLateWork } from './traits';

export type { Mode };

/** A compiled model. */
export interface Validator {
  /** Walks the input. It returns the result, unless the validator is late: then its run holds that. */
  readonly walk: (input: unknown, run: Run) => unknown;
  /** Whether it needs a `LateRun`. */
  readonly isLate: boolean;
  /** Its first async rule or filter, if it has one. */
  readonly asyncAt: string | undefined;
  readonly shape: Shape;
}

/** Compiles a model. A `payload` must be there; a bare `value` follows its presence rules. */
export function compile(shape: Shape, mode: Mode, role: 'payload' | 'value'): Validator {
  const isLate = hasLateWork(shape);
  const program = new Program(mode, isLate);
  const flatKeys = new Set(classesIn(shape.structure).flatMap(({ fields }) => fields.map(({ key }) => key)));
  const hasKeys = mode.text && shape.structure !== undefined;
  const body = emitValue(program, shape, {
    role,
    read: hasKeys ? js`run.expand(input, ${program.constant(flatKeys)})` : js`input`,
    depth: js`0`,
    key: js`${PAYLOAD_KEY}`,
    name: js`${PAYLOAD_KEY}`,
    store: (value) => (isLate ? js`run.payload[${PAYLOAD_KEY}] = ${value};` : js`result = ${value};`),
    partial: mode.partial,
    isOutermost: true,
  });
  const walk = program.build<Validator['walk']>(js`function walk(input, run) {
    let result;
    ${program.usesPath && js`run.path = [${PAYLOAD_KEY}];`}
    ${body}
    return result;
  }`);
  return { walk, isLate, asyncAt: findAsync(shape), shape };
}
