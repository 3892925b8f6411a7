// Cheaper ways to the answers of class-validator's most used decorators, for their usual values.
import * as original from 'class-validator';
import { IsEmail, IsIn, IsNumber, Length, Matches, Max, MaxLength, Min, MinLength } from 'class-validator';
import { js, type Code } from '../../compiler/code';
import type { Program } from '../program';

export interface Shortcut {
  /** The decorator that it stands for, with any arguments. */
  sample(): PropertyDecorator;
  /** The answer for `value` under `constraints`, or `undefined` to ask the constraint. */
  emit(program: Program): Code;
}

/** For such a value the answer is yes. Any other goes to the constraint. */
const passesIf = (condition: Code): Code => js`(${condition} || undefined)`;

/** Text whose length is the same in bytes, in UTF-16 and in characters, however a version of `validator` counts them. */
const PRINTABLE = /^[ -~]*$/;
const isPrintable = (program: Program): Code => js`${program.constant(PRINTABLE)}.test(value)`;

const isAtLeast = (measure: Code, index: number): Code =>
  js`typeof constraints[${index}] === 'number' && ${measure} >= constraints[${index}]`;
const isAtMost = (measure: Code, index: number): Code =>
  js`typeof constraints[${index}] === 'number' && ${measure} <= constraints[${index}]`;
const [IS_TEXT, LENGTH] = [js`typeof value === 'string'`, js`value.length`];

/** By the name of the constraint. A user's may have the same name, so `Candidate` decides whether one is taken. */
export const SHORTCUTS = new Map<string, Shortcut>(
  Object.entries({
    min: {
      sample: () => Min(0),
      emit: () => passesIf(js`typeof value === 'number' && ${isAtLeast(js`value`, 0)}`),
    },
    max: {
      sample: () => Max(0),
      emit: () => passesIf(js`typeof value === 'number' && ${isAtMost(js`value`, 0)}`),
    },
    isNumber: {
      sample: () => IsNumber(),
      emit: () =>
        passesIf(js`Number.isFinite(value) && constraints[0] && constraints[0].maxDecimalPlaces === undefined`),
    },
    isIn: {
      sample: () => IsIn([]),
      emit: () => passesIf(js`Array.isArray(constraints[0]) && constraints[0].indexOf(value) >= 0`),
    },
    minLength: {
      sample: () => MinLength(0),
      emit: (program) => passesIf(js`${IS_TEXT} && ${isAtLeast(LENGTH, 0)} && ${isPrintable(program)}`),
    },
    // No text has more characters than UTF-16 units.
    maxLength: {
      sample: () => MaxLength(0),
      emit: () => passesIf(js`${IS_TEXT} && ${isAtMost(LENGTH, 0)}`),
    },
    isLength: {
      sample: () => Length(0),
      emit: (program) => {
        const fitsMax = js`(constraints[1] === undefined || ${isAtMost(LENGTH, 1)})`;
        return passesIf(js`${IS_TEXT} && ${isAtLeast(LENGTH, 0)} && ${fitsMax} && ${isPrintable(program)}`);
      },
    },
    matches: {
      sample: () => Matches(/./),
      emit: (program) => js`${program.constant(testPattern)}(value, constraints[0])`,
    },
    isEmail: {
      sample: () => IsEmail(),
      emit: (program) => js`${program.constant(testShortEmail)}(value, constraints[0])`,
    },
  } satisfies Record<string, Shortcut>),
);

/** Without the flag `g`, `test` does all that `match` does, but for making the match. */
function testPattern(value: unknown, pattern: RegExp | undefined): boolean | undefined {
  if (typeof value !== 'string' || pattern?.constructor !== RegExp || pattern.global) return undefined;
  return pattern.test(value);
}

// The package exports it through two getters, which each call would pay for.
const { isEmail } = original;

/** The lowest of `validator`'s limits for an address, which is that of a label of the domain. */
const SHORT_EMAIL = 63;
/** `validator` writes its defaults into this object, on the first call. */
const NO_LIMITS = { ignore_max_length: true };

/**
 * class-validator's own `isEmail` gives the answer. It spends half of its time counting the bytes of the address's parts,
 * and is told not to when the whole address is too short to reach a limit.
 */
function testShortEmail(value: unknown, options: object | undefined): boolean | undefined {
  if (typeof value !== 'string' || value.length > SHORT_EMAIL || !PRINTABLE.test(value)) return undefined;
  if (options === undefined || options === null) return isEmail(value, NO_LIMITS);
  if (Object.getPrototypeOf(options) !== Object.prototype) return undefined;
  return isEmail(value, { ...options, ignore_max_length: true });
}
