import { CHOICES } from '../features/choices';
import { DICTIONARIES } from '../features/dictionaries';
import { STRUCTURES } from '../features/structures';
import { TUPLES } from '../features/tuples';
import { UNIONS } from '../features/unions';
import { optionsProblem, RULE_OPTIONS, type OptionTable } from '../model/declarations/arguments';
import type { Declaration, DtoClass } from '../model/declarations';
import { declarationsIn, fieldDecorator, mistake, refuseUncalled } from '../model/declarations/decorator';
import type { AcceptedByAll, AnyFieldDecorator, FieldDecorator } from '../model/declarations/decorator-types';
import type { RuleOptions } from '../model/definitions';
import { isDtoClass } from '../model/classes/inheritance';
import { provide } from '../model/features';
import { isPlainObject } from '../model/values/kinds';

/** A class, or a function that returns it, which also works before the class is defined. */
export type ClassReference<Instance extends object = object> = DtoClass<Instance> | (() => DtoClass<Instance>);

export interface AnyOfOptions extends RuleOptions {
  /** A value goes to the first form of its own kind, and that form reports its errors. */
  byKind?: boolean;
}

const ANY_OF_OPTIONS: OptionTable = {
  ...RULE_OPTIONS,
  byKind: [(value) => typeof value === 'boolean', 'true or false'],
};

type Decorators = readonly AnyFieldDecorator[];

/** One decorator, or a list of them for one value. */
type Group = AnyFieldDecorator | Decorators;

/** Requires an object, and makes it an instance of a class. */
export function Nested<Instance extends object>(
  target: ClassReference<Instance>,
  options?: RuleOptions,
): FieldDecorator<Instance> {
  refuseUncalled('nested', [target, options]);
  return structure('Nested', options, (own) =>
    typeof target === 'function'
      ? { type: 'nested', target: lazy(target), options: own }
      : mistake('Nested takes a function that returns the class: Nested(() => Address)'),
  );
}

/** Requires a list, and applies these decorators to each item. */
export function Each<const Items extends Decorators>(
  ...decorators: Items
): FieldDecorator<readonly AcceptedByAll<Items>[]>;
/** Requires a list, and applies these decorators to each item. */
export function Each<const Items extends Decorators>(
  ...args: [...Items, RuleOptions]
): FieldDecorator<readonly AcceptedByAll<Items>[]>;
export function Each(...args: unknown[]): FieldDecorator {
  provide(STRUCTURES);
  return variadic('Each', args, (parts, options) => ({ type: 'each', items: declarationsIn(parts, 'Each'), options }));
}

/** Requires an object with any keys, and applies these decorators to each value. */
export function Dictionary(...args: Decorators | [...Decorators, RuleOptions]): FieldDecorator<object> {
  provide(DICTIONARIES);
  return variadic('Dictionary', args, (parts, options) => ({
    type: 'dictionary',
    items: declarationsIn(parts, 'Dictionary'),
    options,
  }));
}

/**
 * Requires a list with one item for each argument, which is that item's decorator or a list of them. The last may be
 * `Optional`.
 */
export function Tuple(...args: readonly Group[] | [...Group[], RuleOptions]): FieldDecorator<readonly unknown[]> {
  provide(TUPLES);
  return variadic('Tuple', args, (parts, options) => {
    const positions = new Map(parts.map((part, index) => [index, declarationsIn([part].flat(), 'Tuple')]));
    return parts.length > 0
      ? { type: 'positions', positions, closed: true, options }
      : mistake('Tuple needs the rules of at least one item');
  });
}

/** Requires a value that passes one of these lists of decorators. The first list that it passes gives the result. */
export function AnyOf(...args: readonly Group[] | [...Group[], AnyOfOptions]): FieldDecorator {
  provide(CHOICES);
  const declare = (parts: readonly unknown[], { byKind, ...options }: AnyOfOptions): Declaration => {
    const branches = parts.map((part) => declarationsIn([part].flat(), 'AnyOf'));
    return parts.length > 0
      ? { type: 'anyOf', branches, options, byKind }
      : mistake('AnyOf needs at least one list of decorators');
  };
  return variadic('AnyOf', args, declare, ANY_OF_OPTIONS);
}

/** Requires an object, and makes it an instance of the class that its `tag` names. The tag stays on the result. */
export function Union(
  tag: string,
  branches: Readonly<Record<string, ClassReference>>,
  options?: RuleOptions,
): FieldDecorator<object> {
  provide(UNIONS);
  refuseUncalled('union', [tag, branches]);
  return structure('Union', options, (own) => {
    const entries = isPlainObject(branches) ? Object.entries(branches) : [];
    const isTag = typeof tag === 'string' && tag !== '' && !(tag in Object.prototype);
    if (!isTag || entries.length === 0 || entries.some(([, target]) => typeof target !== 'function')) {
      return mistake(
        "Union takes the name of a tag and a class for each of its values: Union('kind', { card: () => Card })",
      );
    }
    return {
      type: 'union',
      tag,
      branches: new Map(entries.map(([value, target]) => [value, lazy(target)])),
      options: own,
    };
  });
}

function variadic<Accepted>(
  name: string,
  args: readonly unknown[],
  declare: (parts: readonly unknown[], options: RuleOptions) => Declaration,
  known = RULE_OPTIONS,
): FieldDecorator<Accepted> {
  refuseUncalled(name, args);
  const last = args.at(-1);
  const options = isPlainObject(last) ? last : undefined;
  return structure(name, options, (own) => declare(options ? args.slice(0, -1) : args, own), known);
}

function structure<Accepted>(
  name: string,
  options: RuleOptions = {},
  declare: (options: RuleOptions) => Declaration,
  known = RULE_OPTIONS,
): FieldDecorator<Accepted> {
  const problem = optionsProblem(options, known);
  return fieldDecorator(problem ? mistake(`${name}: ${problem}`) : declare(options));
}

function lazy(target: ClassReference): () => DtoClass {
  const isClass = isDtoClass(target) || /^class\b/.test(Function.prototype.toString.call(target));
  return isClass ? () => target as DtoClass : (target as () => DtoClass);
}
