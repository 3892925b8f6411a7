import { types } from 'node:util';
import type { UnknownKeysPolicy } from 'dtogate';
import { nameAt, type ClassPlan, type Leaf, type ValuePlan } from './plans';

const isObject = (value: unknown) => Object.prototype.toString.call(value) === '[object Object]';

/** What the rules of each leaf let through, written without the library. */
const LEAF_TESTS: Record<Leaf, (value: any) => boolean> = {
  string: (value) => typeof value === 'string' && /^[\p{L}\p{M}]{2,}$/u.test(value),
  email: (value) => typeof value === 'string' && value.includes('@'),
  integer: (value) => Number.isSafeInteger(value) && value >= 0,
  bigint: (value) => typeof value === 'bigint' && value >= 0,
  boolean: (value) => typeof value === 'boolean',
  date: (value) => types.isDate(value) && value.getTime() > Date.UTC(2000, 0),
  scalar: (value) => typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value),
  any: (value) => value !== undefined && value !== null,
  object: isObject,
};

/** Whether a value of a result is what its plan declares, at every depth. */
export function isOfPlan(value: any, plan: ValuePlan, policy: UnknownKeysPolicy): boolean {
  const fits = (inner: unknown, of: ValuePlan) => isOfPlan(inner, of, policy);
  if (value === null && plan.nullable) return true;
  switch (plan.type) {
    case 'list':
      return Array.isArray(value) && value.length <= 4 && [...value].every((item) => fits(item, plan.item));
    case 'tuple':
      return (
        Array.isArray(value) &&
        value.length === plan.items.length &&
        plan.items.every((item, index) => fits(value[index], item))
      );
    case 'dictionary':
      return (
        isObject(value) &&
        Object.getPrototypeOf(value) === Object.prototype &&
        Object.keys(value).every((key) => !(key in Object.prototype) && fits(value[key], plan.item))
      );
    case 'anyOf':
      return plan.branches.some((branch) => fits(value, branch));
    case 'nested':
      return isInstanceOfPlan(value, plan.of, policy);
    case 'union':
      return plan.of.some((of, tag) => String(value?.tag) === `${tag}` && isInstanceOfPlan(value, of, policy, 'tag'));
    default:
      return LEAF_TESTS[plan.type](value);
  }
}

export function isInstanceOfPlan(value: any, { fields }: ClassPlan, policy: UnknownKeysPolicy, tag?: string): boolean {
  if (!isObject(value) || value.constructor?.name !== 'Dto' || typeof value.method !== 'function') return false;
  return Reflect.ownKeys(value).every((key) => {
    const field = fields.find((_, index) => nameAt(index) === key);
    if (field === undefined) {
      if (key === 'mode') return value.mode === 'x' || value.mode === 'y';
      return key === tag || (policy === 'keep' && key !== 'undecorated' && !(key in Object.getPrototypeOf(value)));
    }
    const hasNullDefault = field.value.type === 'scalar' && field.fallback !== 'none';
    return (value[key] === null && hasNullDefault) || isOfPlan(value[key], field.value, policy);
  });
}
