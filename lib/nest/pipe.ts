import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import type { RequestOptions } from '../http/check/part';
import { refuse } from '../model/errors/definition-error';
import { isDtoClass } from '../model/classes/inheritance';
import { isPlainObject } from '../model/values/kinds';
import type { Target } from '../model/resolve';
import { requireDtoClass } from '../model/classes/inheritance';
import { checkOptions } from '../validate/options';
import { currentCall, type LocalPipes, type RouteCall } from './call';
import { check } from './check';
import { holderOf, refuseUnchecked } from './parameter';

const SOURCES = { body: 'body', query: 'query', param: 'params', custom: undefined } as const;

/** What pipes have given. A second pass would read property names for keys, and run the filters again. */
const results = new WeakSet<object>();

/**
 * Turns `@Body()`, `@Query()` and `@Param()` into clean instances of their classes, or answers 422.
 * A parameter whose type has no rules is a `DefinitionError`.
 */
export class ValidationPipe implements PipeTransform<unknown, Promise<unknown>> {
  readonly #target: Target | undefined;
  readonly #options: RequestOptions;

  /** Checks each parameter by its emitted type. */
  constructor(options?: RequestOptions);
  /** Checks one parameter, also that of a custom decorator, by this class or `[Class]`. */
  constructor(dto: Target, options?: RequestOptions);
  constructor(...args: [(Target | RequestOptions)?, RequestOptions?]) {
    const hasTarget = args.length > 1 || (args[0] !== undefined && !isPlainObject(args[0]));
    const [target, options = {}] = hasTarget ? args : [undefined, args[0]];
    if (hasTarget) requireDtoClass(Array.isArray(target) ? target[0] : target, 'ValidationPipe');
    checkOptions(options, 'ValidationPipe');
    this.#target = target as Target | undefined;
    this.#options = options as RequestOptions;
  }

  async transform(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    const { type, data, metatype } = metadata;
    if (type === 'custom' && !this.#target) return value;
    const call = currentCall.getStore();
    const local = call?.pipesOf(metadata) ?? [];
    const isAlways = (holds: (pipes: LocalPipes) => boolean): boolean => local.length > 0 && local.every(holds);
    if (isAlways((pipes) => this.#isOverruled(pipes))) return value;
    if (results.has(value as object)) return this.#again(value, call);

    const target = this.#target ?? (isDtoClass(metatype) ? metatype : undefined);
    const source = SOURCES[type];
    if (target) {
      const result = await check({ value, source, key: source && data, target, options: this.#options }, call);
      results.add(result as object);
      return result;
    }
    if (isAlways(({ ofParameter }) => !ofParameter.every(isOurs))) return value;
    return this.#checkPlain(value, metadata, call);
  }

  /** A value such as `@Param('id') id: number` is given its type, and may be absent. */
  async #checkPlain(value: unknown, metadata: ArgumentMetadata, call: RouteCall | undefined): Promise<unknown> {
    const { type, data = type, metatype } = metadata;
    const target = holderOf(metadata) ?? refuseUnchecked(metadata, call?.where);
    // As text input, `''` would become absent.
    if (typeof value === 'string' && ['String', 'Object'].includes(metatype?.name ?? 'Object')) return value;
    const argument = {
      value: { [data]: value },
      source: SOURCES[type],
      key: undefined,
      target,
      options: this.#options,
    };
    return ((await check(argument, call)) as { value?: unknown }).value;
  }

  /** The narrowest pipe wins: that of the parameter, the handler, the controller, and last the global one. */
  #isOverruled({ ofRoute, ofParameter }: LocalPipes): boolean {
    const narrowest = [...ofRoute, ...ofParameter].findLast(isOurs);
    return narrowest instanceof ValidationPipe && narrowest !== this;
  }

  #again(value: unknown, call: RouteCall | undefined): unknown {
    if (this.#target === undefined && Object.keys(this.#options).length === 0) return value;
    return refuse(
      call?.where ?? 'ValidationPipe',
      'another ValidationPipe has checked this parameter, so the class or the options of this one cannot apply; ' +
        (call ? 'remove one' : 'install ValidationInterceptor, and the narrowest pipe wins'),
    );
  }
}

function isOurs(pipe: unknown): boolean {
  return pipe === ValidationPipe || pipe instanceof ValidationPipe;
}
