import { resolveTarget } from '../model/resolve';
import { warnOfHiddenFields } from './class-transformer';
import type { Returned } from './returns';
import { serializerFor } from './serializers';

/**
 * Gives the function that serialises a method's results. `undefined` and null are not results but signs, as for 404,
 * and stay as they are. Throws a `DefinitionError` for a class that cannot be sent.
 */
export function senderFor({ target: getTarget, groups }: Returned): (result: unknown) => unknown {
  const target = getTarget();
  serializerFor(target, groups);
  warnOfHiddenFields(resolveTarget(target, { groups }));
  return (result) => (result === undefined || result === null ? result : serializerFor(target, groups)(result));
}
