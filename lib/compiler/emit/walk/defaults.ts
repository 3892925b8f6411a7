import { isEqual } from '../../../model/comparison/equality';
import type { DefaultPlan, DefaultSource } from '../../../plan/types';
import { join, js, type Code } from '../../code';
import type { Program } from '../../program';
import { readOwn, type Subject } from '../frame';

/** A subject that has been filtered and given its default. */
export interface Arrived extends Subject {
  /** The variable with its value before the default. In text input `''` there means blank. */
  readonly sent: Code;
  /** Whether even `sent` is the programmer's: it lies within a default, or is an instance's own default. */
  readonly isPreset: Code | undefined;
  /** The variable with the run's count of failures before the value. */
  readonly count: Code;
}

/** Reads `''` in text input as null or absent, gives the value its default, and goes on with `rest`. */
export function emitDefault(subject: Subject, rest: (arrived: Arrived) => Code): Code {
  const { program, plan, value, frame } = subject;
  const [sent, count] = [program.name(js`sent`), program.name(js`count`)];
  const fallback = plan.default && defaultOf(program, plan.default.source, frame.holder);
  const isRecognised = plan.default && fallback && emitRecognition(subject, plan.default, fallback);
  const isPreset = isRecognised ? program.name(js`isPreset`) : frame.isDefault;
  const isOwnDefault = fallback && plan.default?.replaces.length ? program.name(js`isDefault`) : undefined;
  const triggers = {
    absent: js`${value} === undefined`,
    unsent: js`${sent} === undefined`,
    null: js`${value} === null`,
  };
  const replace = plan.default?.replaces.map(
    (what) => js`if (${triggers[what]}) { ${value} = ${fallback}; ${isOwnDefault} = true; }`,
  );
  const blank = plan.blank === 'null' ? js`null` : js`undefined`;
  return js`const ${sent} = ${value}, ${count} = run.count;
  ${isRecognised && js`const ${isPreset} = ${join([frame.isDefault, isRecognised], js` || `)};`}
  ${plan.blank !== 'kept' && js`if (${value} === ''${isPreset && js` && !${isPreset}`}) ${value} = ${blank};`}
  ${isOwnDefault && js`let ${isOwnDefault} = ${isPreset ?? js`false`};`}
  ${replace}
  ${rest({ ...subject, sent, count, isPreset, isDefault: isOwnDefault ?? isPreset })}`;
}

/** A default, for a field of the instance in `holder`. */
export function defaultOf(program: Program, source: DefaultSource, holder: Code): Code {
  if (source.from === 'constant') return program.constant(source.value);
  if ('make' in source) return js`${program.constant(source.make)}()`;
  return source.from === 'result' ? readOwn(program, holder, source.name) : js`spare[${source.name}]`;
}

function emitRecognition({ program, value }: Subject, { recognised }: DefaultPlan, fallback: Code): Code | undefined {
  if (recognised === 'never') return undefined;
  const isWorthAsking = recognised === 'ifNull' ? js`${value} === null` : js`${value} !== undefined`;
  return js`(${isWorthAsking} && ${program.constant(isEqual)}(${fallback}, ${value}))`;
}
