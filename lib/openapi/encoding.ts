import { schemasWithin, typesOf } from '../json-schema/keywords';
import type { JsonSchema } from '../model/definitions';
import { JSON_TYPE, type PlainInput } from './endpoint';

export const MULTIPART_TYPE = 'multipart/form-data';
export const FORM_TYPE = 'application/x-www-form-urlencoded';

/** `a[b]=1` */
export const BRACKETS = { style: 'deepObject', explode: true };
/** `a=1&a=2`. It is OpenAPI's default, but unless it is written Swagger's client sends `a=1,2`. */
const REPEATED = { style: 'form', explode: true };

/**
 * The Encoding Object for a field of a form, if it needs one. `reached` is every schema within the field's own,
 * through references too.
 */
export function encodingOf(
  { schema: field, isRequired }: Pick<PlainInput, 'schema' | 'isRequired'>,
  reached: readonly JsonSchema[],
  mediaType: string,
): object | undefined {
  const count = (type: string): number =>
    reached.filter((one) => typesOf(one)?.includes(type) && one.maxItems !== 0).length;
  const [objects, lists] = [count('object'), count('array')];
  if (reached.some(({ format }) => format === 'binary')) {
    const contentType = schemasWithin(field).find(({ format }) => format === 'binary')?.contentMediaType;
    // Given a type, Swagger UI sends an empty file for an input that was left empty.
    return objects > 0 ? BRACKETS : contentType && isRequired ? { contentType } : undefined;
  }
  if (objects === 0 && lists <= 1) return lists === 1 ? REPEATED : undefined;
  // OpenAPI defines brackets for one level of single values only, and clients differ on anything deeper.
  const isFlat = objects === 1 && lists === 0 && reached.every(isClosedAndFlat);
  return isFlat || mediaType === FORM_TYPE ? BRACKETS : { contentType: JSON_TYPE };
}

/** A free-form object may hold anything, and one with a reference among its fields holds itself. */
function isClosedAndFlat({ additionalProperties, properties = {} }: JsonSchema): boolean {
  const inner = Object.values(properties as Record<string, JsonSchema>).flatMap(schemasWithin);
  return additionalProperties !== true && !inner.some(({ $ref }) => $ref !== undefined);
}
