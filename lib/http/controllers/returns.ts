import { getMetadataArgsStorage, type ActionMetadata } from 'routing-controllers';
import { isThenable } from '../../model/values/kinds';
import { returnedBy, returnsDecorator, type ReturnsDecorator } from '../../responses/returns';
import type { SerializeOptions } from '../../responses/serialize';
import { senderFor } from '../../responses/sender';
import type { ParameterTarget } from './targets';

/**
 * Sends the action's result as `serialize` gives it, and documents that in OpenAPI. A result that does not fit is a 500
 * with no details, and goes to the app's log.
 */
export function Returns(dto: ParameterTarget, options?: SerializeOptions): ReturnsDecorator {
  return returnsDecorator(dto, options);
}

/** Serialises the results of an action with `@Returns`, before any interceptor. A mistake stops the server's start. */
export function takeResult(metadata: ActionMetadata): void {
  const returned = returnedBy(metadata.controllerMetadata.target, metadata.method);
  if (!returned) return;
  const serialize = senderFor(returned);

  const { callMethod } = metadata;
  metadata.callMethod = (params, action) => {
    // An action returns the response to say that it has answered by itself.
    const send = (result: unknown): unknown =>
      result === action.response || result === action.context ? result : serialize(result);
    const result: unknown = callMethod.call(metadata, params, action);
    return isThenable(result) ? Promise.resolve(result).then(send) : send(result);
  };
  // class-transformer would only copy the data again. What an interceptor adds to it may still need that.
  if (!isIntercepted(metadata)) metadata.options = { ...metadata.options, transformResponse: false };
}

function isIntercepted({ interceptors, controllerMetadata }: ActionMetadata): boolean {
  const hasGlobal = getMetadataArgsStorage().interceptors.some(({ global }) => global);
  return hasGlobal || interceptors.length + controllerMetadata.interceptors.length > 0;
}
