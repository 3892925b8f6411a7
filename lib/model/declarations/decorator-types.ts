type Overlaps<A, B> = true extends (A extends B ? true : never) | (B extends A ? true : never) ? true : false;

type AnyList = readonly unknown[];

/** Whether a property of type `Value` can hold what a decorator for `Accepted` lets through. */
type Fits<Value, Accepted> = unknown extends Value | Accepted
  ? true
  : [Accepted] extends [AnyList]
    ? true extends (Value extends AnyList ? Fits<Value[number], Accepted[number]> : false)
      ? true
      : false
    : Overlaps<NonNullable<Value>, Accepted>;

/** The name that a compile error shows when a decorator does not fit its property. */
interface DecoratorNeedsPropertyOfType<Accepted> {
  readonly needs: Accepted;
}

type Checked<Value, Accepted> = Fits<Value, Accepted> extends false ? DecoratorNeedsPropertyOfType<Accepted> : unknown;

/** A private or protected property is not in `keyof`, and so cannot be checked. */
type PropertyType<Target, Key> = Key extends keyof Target ? Target[Key] : unknown;

/** The name that a compile error shows when a decorator stands on a class, or on a property named by a symbol. */
interface DecoratorBelongsOnNamedProperty {
  readonly belongsOn: 'a property';
}

/** The type of the decorated property. `Second` is a standard decorator's context, or a legacy one's key. */
type DecoratedType<Target, Second> = Second extends {
  kind: 'field' | 'accessor' | 'getter';
  access: { get(target: never): infer Value };
}
  ? Value
  : PropertyType<Target, Second>;

/** What is wrong with a decorator's place. No argument is of this type. */
type Misplaced<Target, Second, Accepted> =
  Fits<DecoratedType<Target, Second>, Accepted> extends false
    ? DecoratorNeedsPropertyOfType<Accepted>
    : Second & DecoratorBelongsOnNamedProperty;

/** A legacy or standard decorator, for a property that can hold an `Accepted`. */
export interface FieldDecorator<Accepted = unknown> {
  <Target extends object, Key extends string>(
    target: Target & Checked<PropertyType<Target, Key>, Accepted>,
    key: Key,
    descriptor?: PropertyDescriptor,
  ): void;
  <This, Value>(
    value: unknown,
    context: (
      | ClassFieldDecoratorContext<This, Value>
      | ClassAccessorDecoratorContext<This, Value>
      | ClassGetterDecoratorContext<This, Value>
    ) &
      Checked<Value, Accepted>,
  ): void;
  /** Never matches. TypeScript 7 reports only the last overload, so this one says what is wrong in either mode. */
  <Target, Second>(target: Target, property: Misplaced<Target, Second, Accepted>, descriptor?: unknown): void;
  /** Carries the type, and is never set. */
  readonly '~accepts'?: [Accepted];
}

/** A field decorator for any type. */
export interface AnyFieldDecorator {
  (target: never, key: never): void;
  readonly '~accepts'?: [unknown];
}

/** The type that all of these decorators accept. */
export type AcceptedByAll<Decorators> = Decorators extends readonly [infer First, ...infer Rest]
  ? (First extends { '~accepts'?: [infer Accepted] } ? Accepted : unknown) & AcceptedByAll<Rest>
  : unknown;

/** Every way to leave out optional arguments from the end. */
type Prefixes<Args extends unknown[], Taken extends unknown[] = []> = Args extends [infer First, ...infer Rest]
  ? Prefixes<Rest, [...Taken, First]>
  : Args extends []
    ? Taken
    : number extends Args['length']
      ? Taken
      : Args extends [(infer First)?, ...infer Rest]
        ? Taken | Prefixes<Rest, [...Taken, First | undefined]>
        : never;

type Tail<Options, Settings> = [keyof Settings] extends [never]
  ? [options?: Options]
  : [options?: Partial<Settings> & Options, moreOptions?: Options];

/** A definition's own arguments, then its settings and the common options. */
export type WithOptions<Args extends unknown[], Options, Settings = object> = [Args] extends [never]
  ? Tail<Options, Settings>
  : [...(Args extends Required<Args> ? Args : Prefixes<Args>), ...Tail<Options, Settings>];
