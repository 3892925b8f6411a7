import type { ClassConstructor, ClassTransformOptions } from 'class-transformer';
import { loadTransformer, TO_INSTANCE, TO_PLAIN } from './original';
import { startRun } from './start';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Compiles those calls of class-transformer that `claims` says yes to, for a framework that calls the package itself.
 * All other calls go on as they are.
 */
export function interceptTransformer(claims: (options: ClassTransformOptions | undefined) => boolean): void {
  const methods = loadTransformer().ClassTransformer.prototype as unknown as Record<string, Method | undefined>;
  const { plainToInstance, instanceToPlain } = methods;
  if (!plainToInstance || !instanceToPlain) return;
  Object.assign(methods, {
    plainToInstance(type: ClassConstructor<unknown>, plain: unknown, options?: ClassTransformOptions): unknown {
      const run = claims(options) && startRun(TO_INSTANCE, options);
      return run ? run.convert(plain, type, undefined, false) : plainToInstance.call(this, type, plain, options);
    },
    instanceToPlain(instance: unknown, options?: ClassTransformOptions): unknown {
      const run = claims(options) && startRun(TO_PLAIN, options);
      return run ? run.convert(instance, undefined, undefined, false) : instanceToPlain.call(this, instance, options);
    },
  });
}
