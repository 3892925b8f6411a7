// Writes the function that validates the instances of one class. An error is made only when there is need of one.
import type { ValidationError } from 'class-validator';
import { js, type Code } from '../../compiler/code';
import { Program } from '../program';
import { Candidate, isOptional } from './built-in';
import { addContexts, hasFailed } from './errors';
import type { Declaration, Dialect } from './original';
import type { Property, Rule, Test } from './plan';
import { isCollection, type Run } from './run';
import { SHORTCUTS } from './shortcuts';

/** A list of errors, or `undefined` while there is none. */
export type Errors = ValidationError[] | undefined;

/** Adds an object's errors to `errors`, and gives that list back. */
export type Check = (object: object, run: Run, errors: Errors) => Errors;

export function emitCheck(
  className: unknown,
  properties: Property[],
  declared: Record<string, Declaration[]>,
  dialect: Dialect,
): Check {
  const program = new Program();
  const functions = properties.map((property, index) => emitProperty(program, property, index, dialect));
  const calls = properties.map(({ name, awaitsPromise }, index) => {
    const call = js`errors = property${index}(object, value, targetName, run, errors);`;
    const wait = js`
      if (value instanceof Promise) run.resume(value, property${index}, object, targetName, errors ??= []);
      else`;
    return js`value = object[${name}]; ${awaitsPromise && wait} ${call}`;
  });
  return program.link(js`
    ${functions}
    function whitelist(object, run, errors) {
      for (const key in object) {
        switch (key) {
          ${properties.map(({ name }) => js`case ${name}: continue;`)}
        }
        if (Object.hasOwn(object, key)) errors = run.whitelistKey(object, key, ${program.constant(declared)}, errors);
      }
      return errors;
    }
    return function check(object, run, errors) {
      const targetName = ${program.constant(className)};
      if (run.whitelist) errors = whitelist(object, run, errors);
      let value;
      ${calls}
      return errors;
    };`);
}

function emitProperty(program: Program, property: Property, index: number, dialect: Dialect): Code {
  const { name, conditions, presence, rules, nested, labels } = property;
  const emitRule = ({ declaration, tests }: Rule): Code => {
    const calls = tests.map((test) => emitTest(program, test, name));
    return dialect.hasValidateIf && declaration.validateIf
      ? js`if (${program.constant(declaration)}.validateIf(object, value)) { ${calls} }`
      : js`${calls}`;
  };
  // Every condition is called, even after one has said no.
  const asks = conditions.map((condition) =>
    isOptional(condition, name)
      ? js`if (object[${name}] === null || object[${name}] === undefined) applies = false;`
      : js`if (!${program.constant(condition.constraints)}[0](object, value)) applies = false;`,
  );
  const label = (labelled: unknown): Code =>
    js`if (error !== undefined) ${program.constant(addContexts)}(error, ${program.constant(labelled)});`;
  return js`
    function property${index}(object, value, targetName, run, errors) {
      let error, answer, constraints, applies = true;
      ${asks}
      if (!applies) return errors;
      ${presence.length > 0 && [presence.map(emitRule), label(labels.presence)]}
      if (value === undefined ? !run.skipsUndefined : value !== null || !run.skipsNull) {
        ${rules.map(emitRule)}
        ${nested.length > 0 && js`error = run.descend(object, ${name}, value, ${program.constant(property)}, error);`}
        ${label(labels.others)}
      }
      if (error !== undefined) (errors ??= []).push(error);
      return errors;
    }`;
}

function emitTest(program: Program, test: Test, name: string): Code {
  const { declaration, isAsync } = test;
  const args = js`{
    targetName,
    property: ${program.constant(declaration.propertyName)},
    object,
    value,
    constraints: ${program.constant(declaration)}.constraints,
  }`;
  const where = js`${program.constant(test)}, object, ${name}, value, error`;
  const each = js`if (${program.constant(isCollection)}(value)) error = run.testEach(${args}, ${where}); else`;
  return js`
    if (${isAsync && js`!run.isSync &&`} (error === undefined || !run.stopsEarly || !${program.constant(hasFailed)}(error))) {
      ${Boolean(declaration.each) && each}
      if ((answer = ${emitAnswer(program, test, args)}) !== true) error = run.judge(answer, ${where});
    }`;
}

function emitAnswer(program: Program, { declaration, name, source, isFixed }: Test, args: Code): Code {
  if (!isFixed) return js`${program.constant(source)}.instance.validate(value, ${args})`;
  const shortcut = SHORTCUTS.get(name);
  if (!shortcut) return js`${program.constant(source.instance)}.validate(value, ${args})`;
  const candidate = program.constant(new Candidate(source.instance, shortcut));
  return js`
    (${candidate}.isProven
      ? (constraints = ${program.constant(declaration)}.constraints, ${shortcut.emit(program)})
      : undefined) ?? ${candidate}.validate(value, ${args})`;
}
