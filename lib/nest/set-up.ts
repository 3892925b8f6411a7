import type { RequestOptions } from '../http/check/part';
import type { Target } from '../model/resolve';
import type { Handler, Parameter } from './handler';

/** What a `ValidationPipe` was given. */
export interface SetUp {
  readonly target: Target | undefined;
  readonly options: RequestOptions;
}

/** Those of all our pipes. The class itself, which Nest takes in place of an instance, has `NO_SET_UP`. */
export const setUps = new WeakMap<object, SetUp>();

export const NO_SET_UP: SetUp = { target: undefined, options: {} };

export function setUpOf(pipe: unknown): SetUp | undefined {
  return setUps.get(pipe as object);
}

/** The narrowest pipe wins: that of the parameter, the handler, the controller, and last a global one. */
export function narrowestSetUp(handler: Handler, parameter: Parameter): SetUp | undefined {
  return setUpOf(parameter.pipes.findLast(setUpOf) ?? handler.pipes.findLast(setUpOf));
}
