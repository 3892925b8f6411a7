import type { DtoClass } from '../../model/declarations';
import { refuse } from '../../model/errors/definition-error';
import { isDtoClass } from '../../model/classes/inheritance';
import type { Target } from '../../model/resolve';
import { requireDtoClass } from '../../model/classes/inheritance';
import type { RequestSource } from '../../model/errors/validation-error';
import { requireTarget } from '../check/part';

/** A class, `[Class]` for a list of it, or a function that gives either, for a class that is declared further down. */
export type ParameterTarget = Target | (() => Target);

const BUILT_IN_TYPES = ['String', 'Number', 'Boolean', 'BigInt', 'Date', 'Function', 'Promise'];

/** Refuses a target that is no DTO: at once, or for a function when the server is set up. */
export function lazyTarget(given: unknown, source: RequestSource, where: string): () => Target {
  if (isThunk(given)) return () => requireTarget(given(), source, where);
  const target = requireTarget(given, source, where);
  return () => target;
}

/** The class that the compiler emitted as a parameter's type. */
export function emittedTarget(type: unknown, decorator: string, where: string): DtoClass {
  const remedy = `name the class, as in @${decorator}(Dto)`;
  if (typeof type !== 'function') {
    refuse(where, `its type was not emitted (no "emitDecoratorMetadata", or an import cycle); ${remedy}`);
  }
  if (isDtoClass(type)) return type;
  if (type.name === 'Array') refuse(where, `the type of a list's items is not emitted; write @${decorator}([Dto])`);
  if (type.name === 'Object') refuse(where, `its type is an interface, a union or any, which has no rules; ${remedy}`);
  if (BUILT_IN_TYPES.includes(type.name)) refuse(where, `its type is ${type.name}, not a DTO class; ${remedy}`);
  return requireDtoClass(type, where);
}

function isThunk(given: unknown): given is () => unknown {
  return typeof given === 'function' && !isDtoClass(given) && !/^class\b/.test(Function.prototype.toString.call(given));
}
