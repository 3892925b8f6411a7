import type { DtoClass } from '../model/declarations';
import type { FactsOf, Flag, Holding, Mode } from './infer-facts';

// Not exported, so that a user's declaration file spells it out and does not try to import it.
type Scalar = string | number | boolean;

/** The type of what a schema with these fields and options gives. */
export type InferSchema<Fields, Options = object> = string extends keyof Fields
  ? Record<string, unknown>
  : Options extends { unknownKeys: 'keep' }
    ? ObjectOf<AllEntries<Fields, Options>> & Record<string, unknown>
    : ObjectOf<AllEntries<Fields, Options>>;

/** The type of what `validateValue` gives for these rules. */
export type InferValue<Rules> =
  ValueOfRules<Rules> | (IsAlwaysThere<Entry<[], FactsOf<Rules>>> extends true ? never : undefined);

type ValueOfRules<Rules> = ValueOf<Entry<[], FactsOf<Rules>>>;

/** The facts about one key, by its path from the value in hand. */
interface Entry<Path = string[], Facts = unknown> {
  path: Path;
  facts: Facts;
}

type AllEntries<Fields, Options> =
  | Entries<Fields, 'rule'>
  | (Options extends { filters: { before: infer Filters } } ? Entries<Filters, 'before'> : never)
  | (Options extends { filters: { after: infer Filters } } ? Entries<Filters, 'after'> : never);

type Entries<Fields, In extends Mode> = {
  [Key in keyof Fields]: Entry<Split<`${Key & (string | number)}`>, FactsOf<Fields[Key], In>>;
}[keyof Fields];

type Split<Key extends string, Start extends string = ''> = Key extends `${infer First}.${infer Rest}`
  ? First extends `${infer Name}\\`
    ? Split<Rest, `${Start}${Name}.`>
    : [`${Start}${First}`, ...Split<Rest>]
  : [`${Start}${Key}`];

type Heads<All> = All extends Entry<[infer Head extends string, ...string[]]> ? Head : never;
type Below<All, Head> = All extends Entry<[Head, ...infer Rest], infer Facts> ? Entry<Rest, Facts> : never;
type Own<All> = All extends Entry<[], infer Facts> ? Facts : never;
type Has<All, Wanted extends Flag> = [Extract<Own<All>, Wanted>] extends [never] ? false : true;
type Is<Union> = [Union] extends [never] ? false : true;

/** A parent with no presence rule of its own is required if one of its children is. */
type IsRequired<All> =
  Has<All, 'loose' | 'opaque'> extends true
    ? false
    : Has<All, 'required' | 'decides'> extends true
      ? Has<All, 'required'>
      : true extends { [Head in Exclude<Heads<All>, '*'>]: IsRequired<Below<All, Head>> }[Exclude<Heads<All>, '*'>]
        ? true
        : false;

type IsAlwaysThere<All> = [Has<All, 'default'>, Has<All, 'loose'>] extends [true, false] ? true : IsRequired<All>;

type Unescaped<Head> = Head extends `\\${infer Name}` ? Name : Head;

type ObjectOf<All> = Flat<
  {
    [Head in Heads<All> as IsAlwaysThere<Below<All, Head>> extends true ? Unescaped<Head> : never]: ValueOf<
      Below<All, Head>
    >;
  } & {
    [Head in Heads<All> as IsAlwaysThere<Below<All, Head>> extends true ? never : Unescaped<Head>]?: ValueOf<
      Below<All, Head>
    >;
  }
>;

type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

type ValueOf<All> =
  Has<All, 'opaque'> extends true ? unknown : NonNullOf<All> | (Has<All, 'nullable'> extends true ? null : never);

type From<All, Source> = Extract<Own<All>, { source: Source }>;
type TypeIn<Facts> = Facts extends { type: infer Type } ? Type : never;
type Held<All> = Exclude<Extract<Own<All>, Holding>, Holding<'array' | 'object'>>;
type Says<All, Keyword> = Is<Extract<Own<All>, { keyword: Keyword }>>;
type Loose<All> = Has<All, 'any'> extends true ? unknown : Scalar;

type NonNullOf<All> =
  Is<From<All, 'after'>> extends true
    ? TypeIn<From<All, 'after'>>
    : Is<Heads<All>> extends true
      ? ContainerOf<All>
      : Is<From<All, 'holds'> | Held<All>> extends true
        ? TypeIn<From<All, 'holds'>> | StructureOf<Held<All>>
        : Is<From<All, 'kind'>> extends true
          ? Narrowed<TypeIn<From<All, 'kind'>>, All>
          : Says<All, 'array'> extends true
            ? Loose<All>[]
            : Says<All, 'object'> extends true
              ? Record<string, unknown>
              : UntypedOf<All>;

type UntypedOf<All> =
  Is<From<All, 'listed'>> extends true
    ? TypeIn<From<All, 'listed'>>
    : Has<All, 'any' | 'foreign'> extends true
      ? unknown
      : Is<From<All, 'hint'>> extends true
        ? TypeIn<From<All, 'hint'>>
        : Scalar;

/** The values of `in` that are of the kind. Those of a boolean or a date have too many spellings to be read here. */
type Narrowed<Kind, All> = [Kind] extends [string | number]
  ? Is<Extract<TypeIn<From<All, 'listed'>>, Kind>> extends true
    ? Extract<TypeIn<From<All, 'listed'>>, Kind>
    : Kind
  : Kind;

type ContainerOf<All> =
  Is<Exclude<Heads<All>, '*' | `${number}`>> extends true
    ? ObjectOf<All>
    : Says<All, 'object'> extends true
      ? '*' extends Heads<All>
        ? Record<string, ValueOf<Below<All, '*'>>>
        : ObjectOf<All>
      : (
          | { [Head in Heads<All>]: ValueOf<Below<All, Head>> }[Heads<All>]
          | ('*' extends Heads<All> ? never : Loose<All>)
        )[];

type InstanceOf<Target> =
  Target extends DtoClass<infer Instance>
    ? Instance
    : Target extends () => DtoClass<infer Instance>
      ? Instance
      : InferSchema<Target>;

type StructureOf<Facts> =
  Facts extends Holding<infer Keyword, infer Inner>
    ? Keyword extends 'each'
      ? ValueOfRules<Inner>[]
      : Keyword extends 'dictionary'
        ? Record<string, ValueOfRules<Inner>>
        : Keyword extends 'nested'
          ? InstanceOf<Inner>
          : Keyword extends 'union'
            ? UnionOf<Inner>
            : Keyword extends 'tuple'
              ? ItemsOf<Inner>
              : ItemsOf<Inner>[number & keyof Inner]
    : never;

type ItemsOf<List> = {
  -readonly [Index in keyof List]:
    ValueOfRules<List[Index]> | ('loose' extends FactsOf<List[Index]> ? undefined : never);
};

type UnionOf<Args> = Args extends readonly [infer Tag extends string, infer Branches]
  ? { [Value in keyof Branches]: Flat<Record<Tag, Value> & InstanceOf<Branches[Value]>> }[keyof Branches]
  : object;
