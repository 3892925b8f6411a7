// What is known of class-validator: its versions, and the form of its metadata.
import { MetadataStorage, ValidateBy } from 'class-validator';
import type { ValidationArguments, ValidatorConstraintInterface } from 'class-validator';

/** One decorator on one property. */
export interface Declaration {
  type: string;
  name?: string;
  target: object;
  propertyName: string;
  constraintCls: unknown;
  constraints: unknown[];
  message?: string | ((args: ValidationArguments) => string);
  each?: boolean;
  context?: object;
  validateIf?: (object: object, value: unknown) => boolean;
}

/** What tests a declaration. Reading `instance` asks the container. */
export interface Constraint {
  target: new () => ValidatorConstraintInterface;
  name?: string;
  async: boolean;
  readonly instance: ValidatorConstraintInterface;
}

export interface Storage {
  validationMetadatas: Map<unknown, Declaration[]>;
  constraintMetadatas: Map<unknown, Constraint[]>;
  hasValidationMetaData: boolean;
  getTargetValidationMetadatas(
    type: unknown,
    schema: undefined,
    always: boolean,
    strictGroups: boolean,
    groups?: string[],
  ): Declaration[];
  groupByPropertyName(declarations: Declaration[]): Record<string, Declaration[]>;
  getTargetValidatorConstraints(type: unknown): Constraint[];
}

/** Where the versions differ. */
export interface Dialect {
  /** `$value` in a message stands for numbers and booleans, as well as for strings. */
  printsScalars: boolean;
  /** An object without rules fails even in a call that has no options. */
  alwaysForbidsUnknown: boolean;
  /** A decorator takes the option `validateIf`. */
  hasValidateIf: boolean;
}

const LATE_14: Dialect = { printsScalars: true, alwaysForbidsUnknown: true, hasValidateIf: false };

/** Patch releases have changed results, so each version is listed only when it has been compared. */
const DIALECTS: Record<string, Dialect | undefined> = {
  '0.14.0': { ...LATE_14, printsScalars: false, alwaysForbidsUnknown: false },
  '0.14.1': { ...LATE_14, alwaysForbidsUnknown: false },
  '0.14.2': LATE_14,
  '0.14.3': LATE_14,
  '0.14.4': LATE_14,
  '0.15.1': { ...LATE_14, hasValidateIf: true },
};

/** How the installed version behaves, if that is known. */
export function readDialect(): Dialect | undefined {
  try {
    return DIALECTS[(require('class-validator/package.json') as { version: string }).version];
  } catch {
    return undefined;
  }
}

let wrapperSource: string | undefined;

/**
 * Whether `registerDecorator` made this class, around a plain object's `validate`, as it does for every built-in
 * decorator. Such a class has no state and nothing to inject, so the container need not be asked for it.
 */
export function isWrapper(type: object): boolean {
  return Function.prototype.toString.call(type) === (wrapperSource ??= readWrapperSource());
}

function readWrapperSource(): string {
  return String(declareAside(ValidateBy({ name: 'sample', validator: { validate: () => true } })).constraintCls);
}

/** What a decorator declares. It goes into a storage of its own, so that the application's stays as it is. */
export function declareAside(decorate: PropertyDecorator): Declaration {
  const holder = globalThis as { classValidatorMetadataStorage?: unknown };
  const real = holder.classValidatorMetadataStorage;
  const scratch = (holder.classValidatorMetadataStorage = new MetadataStorage()) as unknown as Storage;
  try {
    class Sample {}
    decorate(Sample.prototype, 'sample');
    return scratch.validationMetadatas.get(Sample)![0];
  } finally {
    holder.classValidatorMetadataStorage = real;
  }
}
