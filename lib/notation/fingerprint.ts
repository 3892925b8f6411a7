import { isDateObject, isMap, isRegExp } from '../model/values/built-ins';
import { declarationsIn, isFieldDecorator } from '../model/declarations/decorator';
import { isPlainObject } from '../model/values/kinds';

const identities = new WeakMap<object, string>();
let count = 0;

/**
 * Text that is equal for two sets of rules only if they mean the same, so that a fresh literal finds the code
 * compiled for the last one. Data counts by its content; functions and instances by their identity.
 * A `Map` counts by both: it is never copied, so a default that is one must go back to the caller that gave it.
 */
export function fingerprint(value: unknown, around: object[] = []): string {
  if (typeof value === 'string') return `"${value.length}:${value}`;
  if (typeof value === 'symbol') return `#${count++}`;
  if (typeof value !== 'function' && (typeof value !== 'object' || value === null)) {
    if (Object.is(value, -0)) return '-0';
    return `${typeof value === 'bigint' ? 'n' : ''}${String(value)}`;
  }
  if (around.includes(value)) return `^${around.indexOf(value)}`;
  around.push(value);
  const text = ofObject(value, around);
  around.pop();
  return text;
}

function ofObject(value: object, around: object[]): string {
  if (Array.isArray(value)) return `[${value.map((item) => fingerprint(item, around))}]`;
  if (isFieldDecorator(value)) return `@${declarationsIn([value], '').map((one) => fingerprint(one, around))};`;
  if (isPlainObject(value)) {
    const parts = Object.keys(value).map((key) => {
      const given = value[key];
      // `Tuple` and `Union` make a new map at each call, which no caller holds.
      const isStructure = (key === 'positions' || key === 'branches') && 'type' in value && 'options' in value;
      const inner = isStructure && isMap(given) ? [...given] : given;
      const isDefinition = key === 'definition' && 'spelled' in value && isPlainObject(inner);
      return `${key.length}:${key}${isDefinition ? identify(inner) : fingerprint(inner, around)}`;
    });
    return `{${parts}}`;
  }
  if (isRegExp(value)) return `/${fingerprint(String(value))}`;
  if (isDateObject(value)) return `D${value.getTime()}`;
  return isMap(value) ? identify(value) + fingerprint([...value], around) : identify(value);
}

function identify(value: object): string {
  if (!identities.has(value)) identities.set(value, `#${count++}`);
  return identities.get(value) as string;
}
