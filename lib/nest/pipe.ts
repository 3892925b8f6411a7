import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import type { RequestOptions } from '../http/check/part';
import { requireDtoClass } from '../model/classes/inheritance';
import type { Target } from '../model/resolve';
import { isPlainObject } from '../model/values/kinds';
import { checkOptions } from '../validate/options';
import { currentCall } from './call';
import { refuseOldSetUp } from './class-validator';
import { toException } from './exceptions';
import { judge } from './judge';
import { NO_SET_UP, setUps, type SetUp } from './set-up';
import { watchSwagger } from './swagger/watch';
import { watchCalls } from './watch';

/**
 * Turns `@Body()`, `@Query()` and `@Param()` into clean instances of their classes, or answers 422.
 * A parameter whose type has no rules is a `DefinitionError`.
 */
export class ValidationPipe implements PipeTransform<unknown, Promise<unknown>> {
  readonly #setUp: SetUp;

  static {
    setUps.set(this, NO_SET_UP);
    // An app may write its document before it makes a pipe.
    watchSwagger();
  }

  /** Checks each parameter by its emitted type. */
  constructor(options?: RequestOptions);
  /** Checks one parameter, also that of a custom decorator, by this class or `[Class]`. */
  constructor(dto: Target, options?: RequestOptions);
  constructor(...args: [(Target | RequestOptions)?, RequestOptions?]) {
    const hasTarget = args.length > 1 || (args[0] !== undefined && !isPlainObject(args[0]));
    const [target, options = {}] = hasTarget ? args : [undefined, args[0]];
    const dto: unknown = Array.isArray(target) ? target[0] : target;
    refuseOldSetUp(dto, options);
    if (hasTarget) requireDtoClass(dto, 'ValidationPipe');
    checkOptions(options, 'ValidationPipe');
    this.#setUp = { target, options } as SetUp;
    setUps.set(this, this.#setUp);
    watchCalls('all');
  }

  async transform(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    const verdict = await judge(value, metadata, this.#setUp);
    if (verdict.error) throw toException(verdict.error, currentCall.getStore());
    return verdict.value;
  }
}
