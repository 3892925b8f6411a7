// What is known of class-transformer: its versions, and the form of its metadata. It is loaded on first use, so that
// those who only validate need not install it.
import type { ClassTransformOptions, TransformFnParams, TypeHelpOptions, TypeOptions } from 'class-transformer';

export type Class = new () => object;
export type Fields = Record<string, unknown>;

/** The values of class-transformer's `TransformationType`. */
export const TO_INSTANCE = 0;
export const TO_PLAIN = 1;
export type Direction = typeof TO_INSTANCE | typeof TO_PLAIN;

/** The options that limit a decorator to some versions and groups. */
export interface Limits {
  since?: number;
  until?: number;
  groups?: string[];
}

export interface TypeDeclaration {
  reflectedType: unknown;
  typeFunction?: (options: TypeHelpOptions) => unknown;
  options?: TypeOptions;
}

export interface TransformDeclaration {
  transformFn: (params: TransformFnParams) => unknown;
  options?: Limits;
}

export interface ExposeDeclaration {
  propertyName: string;
  options?: Limits & { name?: string };
}

type Table = Map<unknown, Map<unknown, unknown>>;

export interface Storage {
  _typeMetadatas: Table;
  _transformMetadatas: Table;
  _exposeMetadatas: Table;
  _excludeMetadatas: Table;
  getAncestors(type: Class): Class[];
  getStrategy(type: Class): string;
  getExposedMetadatas(type: Class): ExposeDeclaration[];
  getExposedProperties(type: Class, direction: Direction): string[];
  getExcludedProperties(type: Class, direction: Direction): string[];
  findExposeMetadata(type: Class, property: string): ExposeDeclaration | undefined;
  findExposeMetadataByCustomName(type: Class, name: string): ExposeDeclaration | undefined;
  findTypeMetadata(type: Class, property: string): TypeDeclaration | undefined;
  findTransformMetadatas(type: Class, property: string, direction: Direction): TransformDeclaration[];
}

/** The parts of class-transformer that its index does not export. */
export interface Internals {
  storage: Storage;
  defaults: ClassTransformOptions;
  Executor: new (
    direction: Direction,
    options: ClassTransformOptions,
  ) => { transform(source: undefined, value: unknown, type: unknown, listType: unknown, isMap: boolean): unknown };
}

const COMPARED_VERSIONS = ['0.5.0', '0.5.1'];

let loaded: typeof import('class-transformer') | undefined;
let internals: Internals | false | undefined;

export function loadTransformer(): typeof import('class-transformer') {
  // A bundler lets a missing package pass only if it is required within `try`.
  try {
    return (loaded ??= require('class-transformer') as typeof import('class-transformer'));
  } catch (cause) {
    throw new Error('class-transformer cannot be loaded. Run: npm install class-transformer', { cause });
  }
}

/** False if the installed version has not been compared, or if its storage is out of reach. */
export function loadInternals(): Internals | false {
  return (internals ??= readInternals());
}

function readInternals(): Internals | false {
  const { Expose } = loadTransformer();
  try {
    if (!COMPARED_VERSIONS.includes(require('class-transformer/package.json').version)) return false;
    const storage: Storage = require('class-transformer/cjs/storage').defaultMetadataStorage;
    // A bundle may take the decorators from the ES build. This storage is then a second copy, and stays empty.
    class Sample {}
    Expose()(Sample);
    if (!storage._exposeMetadatas.delete(Sample)) return false;
    return {
      storage,
      defaults: require('class-transformer/cjs/constants/default-options.constant').defaultOptions,
      Executor: require('class-transformer/cjs/TransformOperationExecutor').TransformOperationExecutor,
    };
  } catch {
    return false;
  }
}
