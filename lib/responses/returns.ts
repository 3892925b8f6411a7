import { isDtoClass, requireDtoClass } from '../model/classes/inheritance';
import { fieldName } from '../model/declarations/metadata';
import { refuse } from '../model/errors/definition-error';
import type { Target } from '../model/resolve';
import { checkOptions } from '../validate/options';
import { SERIALIZE_OPTIONS, type SerializeOptions } from './serialize';

/** What `@Returns` says of a method. */
export interface Returned {
  /** Gives the class or `[Class]`. Call it only once all modules have loaded. */
  readonly target: () => Target;
  readonly groups: readonly string[];
}

// `& unknown` makes a user's declaration file spell this type out, since no entry point exports its name.
/** Decorates a method of a controller. */
export type ReturnsDecorator = ((prototype: object, method: string, descriptor: PropertyDescriptor) => void) & unknown;

const KEY = 'dtogate:returns';

/** Checks the arguments of `@Returns`, and makes a decorator that records them and then calls `install`. */
export function returnsDecorator(
  dto: Target | (() => Target),
  options: SerializeOptions = {},
  install?: (returned: Returned, ...site: Parameters<ReturnsDecorator>) => void,
): ReturnsDecorator {
  if (typeof options === 'string') refuse('@Returns', 'call it with a class: @Returns(Dto)');
  return (prototype, method, descriptor) => {
    if (typeof prototype === 'function' || typeof method !== 'string' || typeof descriptor?.value !== 'function')
      refuse('@Returns', 'it goes on a method of a controller, and needs "experimentalDecorators"');
    const where = `${fieldName(prototype.constructor, method)}: Returns`;
    checkOptions(options, where, SERIALIZE_OPTIONS);
    if (Reflect.hasOwnMetadata(KEY, prototype, method)) refuse(where, 'it is there twice; keep one');
    const isThunk = typeof dto === 'function' && !isDtoClass(dto) && dto.prototype === undefined;
    const target = (): Target => requireTarget(isThunk ? (dto as () => unknown)() : dto, where);
    if (!isThunk) target();
    const returned = { target, groups: [...(options.groups ?? [])] };
    Reflect.defineMetadata(KEY, returned, prototype, method);
    install?.(returned, prototype, method, descriptor);
  };
}

/** What a controller's method returns. One that overrides another keeps its `@Returns`, unless it has its own. */
export function returnedBy(controller: { prototype: object }, method: string): Returned | undefined {
  return Reflect.getMetadata(KEY, controller.prototype, method) as Returned | undefined;
}

function requireTarget(given: unknown, where: string): Target {
  if (!Array.isArray(given)) return requireDtoClass(given, where);
  if (given.length !== 1) refuse(where, 'a list is written [Class], with exactly one class');
  return [requireDtoClass(given[0], where)];
}
