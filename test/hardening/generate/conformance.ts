import { types } from 'node:util';
import type { UnknownKeysPolicy } from 'dtogate';
import { classesOf } from './places';
import { declarationsOf, fieldsOf, has, isLeaf, lineageOf, mayVanish, valuesIn } from './plans';
import type { ClassPlan, FieldPlan, Leaf, ValuePlan } from './plans';

const isObject = (value: unknown) => Object.prototype.toString.call(value) === '[object Object]';

/** What the rules of each leaf let through, written without the library. */
const LEAF_TESTS: Record<Leaf, (value: any) => boolean> = {
  mode: (value) => value === 'x' || value === 'y',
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

/** Tells, without the library, whether a result is what its plan declares, at every depth. */
export class Conformance {
  /**
   * Unless it `isStrict`, it does not judge an item or a branch whose rules are all in a group,
   * nor an accessor that may be dropped.
   */
  constructor(
    private readonly root: ClassPlan,
    private readonly policy: UnknownKeysPolicy,
    private readonly isStrict = false,
  ) {}

  /** `more` is what subclasses declare for the same value. */
  fits(value: any, plan: ValuePlan, more: ValuePlan[] = []): boolean {
    const fits = (inner: unknown, of: ValuePlan, amended: ValuePlan[] = []) =>
      (of.grouped && (!this.isStrict || amended.length > 0)) || this.fits(inner, of, amended);
    if (value === null && [plan, ...more].some((one) => has(one, /^Nullable/))) return true;
    if (value === undefined && [plan, ...more].some(mayVanish)) return true;
    switch (plan.type) {
      case 'list':
        return (
          Array.isArray(value) &&
          value.length <= 4 &&
          [...value].every((item) => fits(item, plan.item, more.flatMap(valuesIn)))
        );
      case 'tuple':
        return (
          Array.isArray(value) &&
          (value.length === plan.items.length || (!!plan.lastIsOptional && value.length === plan.items.length - 1)) &&
          [...value].every((item, index) => fits(item, plan.items[index]))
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
        return this.isInstance(value, plan.of);
      case 'inline':
        return isObject(value) && this.#hasFieldsOf(value, plan.of);
      case 'recursive':
        return this.isInstance(
          value,
          classesOf(this.root).find(({ name }) => name === plan.className)!,
        );
      case 'union':
        return plan.classes.some((of) => value?.tag === of.name && this.isInstance(value, of, 'tag'));
      case 'inherited':
        return true;
      default:
        return LEAF_TESTS[plan.type](value);
    }
  }

  isInstance(value: any, plan: ClassPlan, tag?: string): boolean {
    const hasMethod = lineageOf(plan).some(({ undecorated }) => undecorated);
    return (
      isObject(value) &&
      Object.getPrototypeOf(value)?.constructor.name === plan.name &&
      (!hasMethod || typeof value.method === 'function') &&
      this.#hasFieldsOf(value, plan, tag)
    );
  }

  #hasFieldsOf(value: any, plan: ClassPlan, tag?: string): boolean {
    const fields = fieldsOf(plan);
    const lineage = lineageOf(plan);
    const mayKeep = this.policy === 'keep' || classesOf(this.root).some(({ unknownKeys }) => unknownKeys === 'keep');
    const isAllowed = (key: string | symbol) => {
      if (key === 'isConstructed') return value[key] === true;
      if (key === 'undecorated' && lineage.some(({ undecorated }) => undecorated)) return value[key] === 'own';
      return key === tag || (mayKeep && !(key in Object.getPrototypeOf(value)));
    };
    return (
      Reflect.ownKeys(value).every((key) => fields.some(({ name }) => name === key) || isAllowed(key)) &&
      fields.every((field) => this.#holds(value, field, plan))
    );
  }

  #holds(instance: any, field: FieldPlan, plan: ClassPlan): boolean {
    const { name, value: declared, fallback, accessor } = field;
    const value = instance[name];
    const all = declarationsOf(plan).flatMap((one) => (one.name === name ? [one.value] : []));
    if (value === undefined) return !Object.hasOwn(instance, name);
    if (value === null && fallback?.source === 'null') return true;
    // Nothing checks the default of a field in another group, or what a getter gives before its setter is called.
    if (fallback && !isLeaf(declared) && (declared.grouped || accessor)) return true;
    // A rule of a subclass declares the field, while the rules of its type stay in their group.
    if (declared.grouped && all.length > 1) return true;
    if (accessor && !this.isStrict && all.some((one) => has(one, /^(Exclude|Prohibited)/))) return true;
    return this.fits(value, declared, all);
  }
}
