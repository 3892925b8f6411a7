import { ValidationPipe as NestPipe } from '@nestjs/common';
import type { ArgumentMetadata, ValidationError, ValidationPipeOptions as NestOptions } from '@nestjs/common';
import { validate as originalValidate, type ValidatorOptions } from 'class-validator';
import { interceptTransformer } from '../class-validator/transformation/intercept';
import { finish, validate } from '../class-validator/validation';
import { startCall } from '../class-validator/validation/start';
import { watchSwagger } from '../nest/swagger/watch';
import { watchCalls } from '../nest/watch';
import { checkOptions } from '../validate/options';
import { toTheirErrors } from './errors';
import { toOurOptions } from './options';
import { checkOurClass, isOurClass, refuseOurClass, type OurOptions } from './our-classes';
import { isTidy, mayNestBinary } from './scans';

/** The options of Nest's own `ValidationPipe`, and one more. */
export interface ValidationPipeOptions extends NestOptions {
  /** The options for dtogate's classes. They win over those that follow from Nest's. */
  dtogate?: OurOptions;
}

/**
 * The `transformOptions` of our pipes, by which their calls of class-transformer are told from any other. Nest's
 * `transformerPackage` would not do: all pipes share one, and each `ParseArrayPipe` sets it back.
 */
const ownOptions = new WeakSet<object>();
let isIntercepting = false;

/**
 * Nest's `ValidationPipe`, with the same options and answers, on compiled class-validator classes. A dtogate class is
 * checked by dtogate, and its errors go through the same `exceptionFactory`.
 */
export class ValidationPipe extends NestPipe {
  readonly #options: OurOptions | undefined;
  readonly #usesClassValidator: boolean;
  /** The value that `closeArrayGaps` has just found tidy, so that `stripProtoKeys` need not look again. */
  #tidy: unknown;
  readonly #isBinary = (value: object): boolean => this.isBinary(value);

  static {
    watchSwagger();
  }

  constructor(options?: ValidationPipeOptions) {
    // Nest counts the options that it does not know, to decide whether the handler gets a copy.
    const { dtogate, ...nestOptions } = options ?? {};
    super(nestOptions);
    if (dtogate !== undefined) checkOptions(dtogate, 'ValidationPipe');
    this.#options = dtogate;
    watchCalls('with our classes');
    const chosen: unknown = nestOptions.validatorPackage?.validate ?? originalValidate;
    this.#usesClassValidator =
      this.loadValidator === ValidationPipe.prototype.loadValidator &&
      (chosen === originalValidate || chosen === validate);
    this.transformOptions = { ...this.transformOptions };
    // For each request Nest spreads these and sets `validationError`. If that key is new, V8 makes a new shape each
    // time, which is slow to read and to collect. A lone key must stay alone, as Nest counts them.
    if (Object.keys(this.validatorOptions).length > 1) this.validatorOptions.validationError ??= undefined;
    if (
      !isIntercepting &&
      !nestOptions.transformerPackage &&
      this.loadTransformer === ValidationPipe.prototype.loadTransformer
    ) {
      interceptTransformer((given) => ownOptions.has(given as object));
      isIntercepting = true;
    }
  }

  // The types are Nest's, so that a subclass written for its pipe compiles.
  override transform(...[value, metadata]: Parameters<NestPipe['transform']>): ReturnType<NestPipe['transform']> {
    const expected = this.expectedType ? { ...metadata, metatype: this.expectedType } : metadata;
    const isValidated = (asked: ArgumentMetadata): boolean => this.toValidate(asked);
    if (isOurClass(expected, isValidated)) return this.#judge(value, expected);
    // A subclass may have put other options there.
    ownOptions.add((this.transformOptions ??= {}));
    return super.transform(value, metadata);
  }

  async #judge(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    const options = { ...toOurOptions(this.validatorOptions, this.transformOptions), ...this.#options };
    const verdict = await checkOurClass(value, metadata, options);
    if (!verdict.error) return verdict.value;
    throw await this.exceptionFactory(toTheirErrors(verdict.error.errors, metadata, this.validatorOptions));
  }

  protected override validate(
    object: object,
    options?: ValidatorOptions,
  ): Promise<ValidationError[]> | ValidationError[] {
    this.#tidy = undefined;
    // The options may still have a shape of their own (see the constructor), and a copy has not.
    const isPlain = options && Object.getPrototypeOf(options) === Object.prototype;
    const run = this.#usesClassValidator && startCall(object, isPlain ? Object.assign({}, options) : options, false);
    if (!run) return super.validate(object, options);
    run.onUnknown = refuseOurClass;
    return finish(run, object);
  }

  // Each of Nest's three walks over a payload costs more than the compiled validation. They run only when a quick
  // look has found something for them to do. The last two exist from Nest 11.2 on.

  protected override stripProtoKeys(value: unknown): void {
    const isKnown = value === this.#tidy;
    this.#tidy = undefined;
    if (!isKnown && !isTidy(value)) super.stripProtoKeys(value);
  }

  /** @internal */
  protected override closeArrayGaps(value: unknown): void {
    this.#tidy = isTidy(value) ? value : undefined;
    if (this.#tidy !== value) super.closeArrayGaps(value);
  }

  /** @internal */
  protected override findNestedBinaryValues(object: unknown, ...walk: [Map<unknown, unknown[]>?]): ValidationError[] {
    const isStart = walk.length === 0 && this.#usesClassValidator;
    if (isStart && !mayNestBinary(object, this.validatorOptions, this.#isBinary)) return [];
    return super.findNestedBinaryValues(object, ...walk);
  }
}
