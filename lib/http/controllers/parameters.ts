import type { Target } from '../../model/resolve';
import type { RequestSource } from '../../model/errors/validation-error';
import type { RequestOptions } from '../check/part';

/** A parameter of an action that one of our decorators marks. */
export interface ValidatedParameter {
  /** Its place among the method's parameters. */
  readonly index: number;
  readonly source: RequestSource;
  /** Gives the class or `[Class]`. Call it only once all modules have loaded. */
  readonly target: () => Target;
  readonly options: RequestOptions;
  /** For `@ValidatedParam`: the target is a schema with this one field, and the action gets the field's value. */
  readonly name: string | undefined;
}

const byPrototype = new WeakMap<object, Map<string, ValidatedParameter[]>>();

export function recordParameter(prototype: object, method: string, parameter: ValidatedParameter): void {
  const methods = byPrototype.get(prototype) ?? new Map<string, ValidatedParameter[]>();
  const parameters = [...(methods.get(method) ?? []), parameter].sort((a, b) => a.index - b.index);
  byPrototype.set(prototype, methods.set(method, parameters));
}

/** The validated parameters of an action, in order. An inherited method has those of the class that declares it. */
export function validatedParametersOf(
  controller: { prototype: object },
  method: string,
): readonly ValidatedParameter[] {
  for (let link: object | null = controller.prototype; link; link = Object.getPrototypeOf(link)) {
    const parameters = byPrototype.get(link)?.get(method);
    if (parameters) return parameters;
  }
  return [];
}
