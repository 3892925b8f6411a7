import { ValidationError, type ValidationArguments, type ValidatorOptions } from 'class-validator';
import type { CompiledClass, CompiledClasses } from './classes';
import type { Errors } from './emit';
import { addContext, addContexts, hasFailed } from './errors';
import type { Declaration, Dialect } from './original';
import type { Property, Test } from './plan';
import { fillTokens } from './tokens';

type Collection = unknown[] | Set<unknown> | Map<unknown, unknown>;
/** The error of the property at hand, if it has one yet. */
type Found = ValidationError | undefined;
type PropertyCheck = (object: object, value: unknown, targetName: string, run: Run, errors: Errors) => Errors;

export const isCollection = (value: unknown): value is Collection =>
  Array.isArray(value) || value instanceof Set || value instanceof Map;

const isThenable = (answer: unknown): answer is Promise<unknown> =>
  typeof answer === 'object' && answer !== null && typeof (answer as Promise<unknown>).then === 'function';

const isShown = (setting: unknown): boolean => setting === undefined || setting === true;

const NO_OPTIONS: ValidatorOptions = {};
let calls = 0;

/** One validation: its options, the answers that it waits for, and all that generated code leaves to shared code. */
export class Run {
  readonly whitelist: boolean;
  readonly stopsEarly: boolean;
  readonly skipsUndefined: boolean;
  readonly skipsNull: boolean;
  pending: Promise<unknown>[] | undefined;
  /** Is shown each object whose class has no rules. */
  onUnknown: ((object: object) => void) | undefined;
  readonly #options: ValidatorOptions;
  readonly #call = ++calls;
  #lastType: unknown;
  #lastClass: CompiledClass | undefined;

  constructor(
    readonly classes: CompiledClasses,
    readonly dialect: Dialect,
    given: ValidatorOptions | undefined,
    readonly isSync: boolean,
  ) {
    const options = (this.#options = given || NO_OPTIONS);
    this.whitelist = Boolean(options.whitelist);
    this.stopsEarly = Boolean(options.stopAtFirstError);
    this.skipsUndefined = options.skipUndefinedProperties === true || options.skipMissingProperties === true;
    this.skipsNull = options.skipNullProperties === true || options.skipMissingProperties === true;
  }

  /** The items of a list are mostly of one class, so the last one is kept at hand. */
  classOf(object: object): CompiledClass {
    const type = object.constructor;
    if (type !== this.#lastType || this.#lastClass === undefined) {
      this.#lastClass = this.classes.get(type, this.#call);
      this.#lastType = type;
    }
    return this.#lastClass;
  }

  check(object: object, errors: Errors): Errors {
    const { check } = this.classOf(object);
    if (check !== undefined) return check(object, this, errors);
    this.onUnknown?.(object);
    const isForbidden = this.#options !== NO_OPTIONS || this.dialect.alwaysForbidsUnknown;
    if (!isForbidden || this.#options.forbidUnknownValues === false) {
      if (this.whitelist) for (const key of Object.keys(object)) errors = this.whitelistKey(object, key, {}, errors);
      return errors;
    }
    const error = new ValidationError();
    if (isShown(this.#options.validationError?.target)) error.target = object;
    const constraints = { unknownValue: 'an unknown value was passed to the validate function' };
    (errors ??= []).push(Object.assign(error, { value: undefined, property: undefined, children: [], constraints }));
    return errors;
  }

  /** `declared` has Object's prototype, so a key such as `hasOwnProperty` counts as declared, as in the original. */
  whitelistKey(object: object, key: string, declared: Record<string, Declaration[]>, errors: Errors): Errors {
    const fields = object as Record<string, unknown>;
    const declarations = declared[key];
    if (declarations && declarations.length !== 0) return errors;
    if (this.#options.forbidNonWhitelisted) {
      const error = this.#open(object, key, fields[key]);
      error.constraints = { whitelistValidation: `property ${key} should not exist` };
      error.children = undefined;
      (errors ??= []).push(error);
    } else delete fields[key];
    return errors;
  }

  /** Checks a property under `ValidatePromise` when its value has come. */
  resume(promise: Promise<unknown>, check: PropertyCheck, object: object, targetName: string, errors: Errors): void {
    (this.pending ??= []).push(promise.then((value) => void check(object, value, targetName, this, errors)));
  }

  /** Acts on a constraint's answer. */
  judge(answer: unknown, test: Test, object: object, key: string, value: unknown, found: Found): Found {
    if (isThenable(answer))
      return this.#await(answer, Boolean, test, object, value, found ?? this.#open(object, key, value));
    if (answer) return found;
    const error = found ?? this.#open(object, key, value);
    error.constraints![test.name] = this.#word(test.declaration, object, value, test);
    return error;
  }

  /** Every item is tested, even after one has failed, and all share one `args`. */
  testEach(args: ValidationArguments, test: Test, object: object, key: string, value: Collection, found: Found): Found {
    const items = Array.isArray(value) ? value : Array.from(value.values());
    const answers: unknown[] = items.map((item) => test.source.instance.validate(item, args));
    const allPass = (all: unknown[]): boolean => all.every(Boolean);
    if (!answers.some(isThenable)) return this.judge(allPass(answers), test, object, key, value, found);
    return this.#await(Promise.all(answers), allPass, test, object, value, found ?? this.#open(object, key, value));
  }

  /** `ValidateNested`. It goes into lists of any depth, with or without `each`, and once for each declaration. */
  descend(holder: object, key: string | number, value: unknown, property: Property, found: Found): Found {
    if (value === undefined) return found;
    let error = found;
    for (const declaration of property.nested) {
      if (error !== undefined && this.stopsEarly && hasFailed(error)) continue;
      let children = error?.children;
      if (isCollection(value)) children = this.#checkItems(value, property, children);
      else if (value instanceof Object) children = this.check(value, children);
      else {
        error ??= this.#open(holder, String(key), value);
        error.constraints![declaration.type] = this.#word(declaration, declaration.target, value);
      }
      if (children !== undefined) (error ??= this.#open(holder, String(key), value)).children = children;
    }
    return error;
  }

  #checkItems(collection: Collection, property: Property, errors: Errors): Errors {
    const items = collection instanceof Set ? Array.from(collection) : collection;
    const isOnce = property.nested.length === 1;
    items.forEach((item: unknown, index: unknown) => {
      const key = typeof index === 'number' ? index : (index as object).toString();
      if (item === null && this.skipsNull) return;
      // The usual item, an object under one declaration, needs none of the other cases of `descend`.
      const isUsual = isOnce && item instanceof Object && !isCollection(item);
      const error = isUsual
        ? this.#wrap(collection, key, item)
        : this.descend(collection, key, item, property, undefined);
      if (error === undefined) return;
      addContexts(error, property.labels.items);
      (errors ??= []).push(error);
    });
    return errors;
  }

  #wrap(holder: object, key: string | number, item: object): Found {
    const children = this.check(item, undefined);
    return children && Object.assign(this.#open(holder, String(key), item), { children });
  }

  #await<T>(
    answer: Promise<T>,
    passes: (answer: T) => boolean,
    test: Test,
    object: object,
    value: unknown,
    error: ValidationError,
  ): ValidationError {
    const settled = answer.then((outcome) => {
      if (passes(outcome)) return;
      error.constraints![test.name] = this.#word(test.declaration, object, value, test);
      addContext(error, test);
    });
    (this.pending ??= []).push(settled);
    return error;
  }

  /** An error with no message yet. The order of its keys shows in responses. */
  #open(target: object, key: string, value: unknown): ValidationError {
    const shown = this.#options.validationError;
    const error = new ValidationError();
    if (isShown(shown?.target)) error.target = target;
    if (isShown(shown?.value)) error.value = value;
    error.property = key;
    error.children = [];
    error.constraints = {};
    return error;
  }

  #word(declaration: Declaration, object: object, value: unknown, test?: Test): string {
    const { propertyName: property, constraints } = declaration;
    const args = { targetName: object.constructor?.name, property, object, value, constraints };
    let message: unknown = declaration.message || '';
    if (!message && !this.#options.dismissDefaultMessages && test?.source.instance.defaultMessage instanceof Function) {
      message = test.source.instance.defaultMessage(args);
    }
    // A message that is neither text nor a function leaves its key with the value `undefined`.
    const template = message instanceof Function ? message(args) : typeof message === 'string' ? message : undefined;
    return fillTokens(template, args, this.dialect);
  }
}
