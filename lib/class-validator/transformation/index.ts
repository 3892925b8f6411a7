import type { ClassConstructor, ClassTransformOptions } from 'class-transformer';
import { loadTransformer, TO_INSTANCE } from './original';
import { startRun } from './start';

/** class-transformer's `plainToInstance`, compiled: an instance of the class for each plain object of a list. */
export function plainToInstance<T, V>(cls: ClassConstructor<T>, plain: V[], options?: ClassTransformOptions): T[];
/** class-transformer's `plainToInstance`, compiled: an instance of the class, filled from a plain object. */
export function plainToInstance<T, V>(cls: ClassConstructor<T>, plain: V, options?: ClassTransformOptions): T;
export function plainToInstance(
  cls: ClassConstructor<unknown>,
  plain: unknown,
  options?: ClassTransformOptions,
): unknown {
  const run = startRun(TO_INSTANCE, options);
  return run ? run.convert(plain, cls, undefined, false) : loadTransformer().plainToInstance(cls, plain, options);
}

/** The older name of `plainToInstance`. */
export const plainToClass = plainToInstance;
