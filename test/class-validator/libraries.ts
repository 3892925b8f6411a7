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

  // Each of these methods runs once for an object that an original handles itself.
  const handled = { validations: 0, transformations: 0 };
  const count = (prototype: any, method: string, counter: keyof typeof handled) => {
    const original = prototype[method];
    prototype[method] = function (...args: unknown[]) {
      handled[counter]++;
      return original.apply(this, args);
    };
  };
  const { ValidationExecutor } = jest.requireActual<any>(`${validator}/cjs/validation/ValidationExecutor`);
  const { TransformOperationExecutor } = jest.requireActual<any>(`${TRANSFORMER}/cjs/TransformOperationExecutor`);
  count(ValidationExecutor.prototype, 'execute', 'validations');
  count(TransformOperationExecutor.prototype, 'getKeys', 'transformations');

  return {
    cv: require('class-validator') as typeof import('class-validator'),
    ct: require('class-transformer') as typeof import('class-transformer'),
    ours: require('dtogate/class-validator') as typeof import('dtogate/class-validator'),
    mappedTypes: () => require('@nestjs/mapped-types') as typeof import('@nestjs/mapped-types'),
    handled,
  };
}

function install(name: string, actual: string, files: string[]): void {
  for (const file of ['', ...files]) {
    if (actual === name) jest.dontMock(name + file);
    else jest.doMock(name + file, () => jest.requireActual(actual + file));
  }
}
