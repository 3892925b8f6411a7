import { isDtoClass } from '../model/classes/inheritance';
import type { DtoClass } from '../model/declarations';
import { onRedeclaration } from '../model/declarations/metadata';

let known = new WeakMap<object, boolean>();
onRedeclaration(() => (known = new WeakMap()));

/** Whether a parameter's type is a class of ours. Every request asks, and finding out reads each ancestor's metadata. */
export function isOurType(type: unknown): type is DtoClass {
  if (typeof type !== 'function') return false;
  let isOurs = known.get(type);
  if (isOurs === undefined) known.set(type, (isOurs = isDtoClass(type)));
  return isOurs;
}
