import 'reflect-metadata';

/** The packages to compare with. CLASS_VALIDATORS and CLASS_TRANSFORMER name other installed copies, by path. */
export const VALIDATORS = process.env.CLASS_VALIDATORS?.split(',') ?? ['class-validator', 'class-validator15'];
const TRANSFORMER = process.env.CLASS_TRANSFORMER ?? 'class-transformer';

export type Libraries = ReturnType<typeof loadLibraries>;

/** Forgets every decorator of class-validator so far. Its storage is global, and each class slows the original. */
export function emptyStorage(): void {
  delete (globalThis as any).classValidatorMetadataStorage;
}

/** Fresh copies of the originals and of ours, as if `validator` were the installed class-validator. */
export function loadLibraries(validator = 'class-validator', prepare?: () => void) {
  jest.resetModules();
  emptyStorage();
  install('class-validator', validator, ['/package.json']);
  install('class-transformer', TRANSFORMER, [
    '/package.json',
    '/cjs/storage',
    '/cjs/constants/default-options.constant',
    '/cjs/TransformOperationExecutor',
  ]);
  prepare?.();

  return {
    cv: require('class-validator') as typeof import('class-validator'),
    ct: require('class-transformer') as typeof import('class-transformer'),
    ours: require('dtogate/class-validator') as typeof import('dtogate/class-validator'),
    mappedTypes: () => require('@nestjs/mapped-types') as typeof import('@nestjs/mapped-types'),
    handled: countOriginals(validator),
  };
}

/** Counts the objects that the originals handle themselves, to show which way a call has gone. */
export function countOriginals(validator = 'class-validator') {
  const handled = { validations: 0, instances: 0, plainObjects: 0 };
  const watch = (prototype: any, method: string, counterOf: (executor: any) => keyof typeof handled) => {
    const original = prototype[method];
    prototype[method] = function (...args: unknown[]) {
      handled[counterOf(this)]++;
      return original.apply(this, args);
    };
  };
  const { ValidationExecutor } = jest.requireActual<any>(`${validator}/cjs/validation/ValidationExecutor`);
  const { TransformOperationExecutor } = jest.requireActual<any>(`${TRANSFORMER}/cjs/TransformOperationExecutor`);
  watch(ValidationExecutor.prototype, 'execute', () => 'validations');
  watch(TransformOperationExecutor.prototype, 'getKeys', (one) =>
    one.transformationType ? 'plainObjects' : 'instances',
  );
  return handled;
}

function install(name: string, actual: string, files: string[]): void {
  for (const file of ['', ...files]) {
    if (actual === name) jest.dontMock(name + file);
    else jest.doMock(name + file, () => jest.requireActual(actual + file));
  }
}
