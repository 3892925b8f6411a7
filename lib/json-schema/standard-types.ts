import type { JsonSchema } from '../model/definitions';
import type { Upload } from '../model/values/upload';
import type { FieldError } from '../model/errors/validation-error';

/** What a Standard Schema's `validate` gives. Its issues are dtogate's errors, with `rule` and `params` too. */
export type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly FieldError[] };

/** The options of a Standard Schema's methods. `libraryOptions` are dtogate's own, for this one call. */
interface StandardOptions {
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

type Converter = (options: StandardOptions & { readonly target: string }) => JsonSchema;

/** A Standard Schema, version 1.1, that is also a Standard JSON Schema. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'dtogate';
    /** Returns a promise only if the class has async rules or filters. */
    readonly validate: (
      value: unknown,
      options?: StandardOptions | undefined,
    ) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
    /** For inference only; there is no such property. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** The data that a client sends for a value. Every field is optional, since a type does not show which have defaults. */
export type InputOf<Value> = Value extends Date
  ? Date | string
  : Value extends bigint
    ? bigint | number | string
    : Value extends Upload
      ? Value
      : Value extends readonly unknown[]
        ? { [Index in keyof Value]: InputOf<Value[Index]> }
        : Value extends object
          ? { [Key in keyof Value as IsMethod<Value[Key]> extends true ? never : Key]?: InputOf<Value[Key]> }
          : Value;

type IsMethod<Member> = 0 extends 1 & Member ? false : Member extends (...args: never[]) => unknown ? true : false;
