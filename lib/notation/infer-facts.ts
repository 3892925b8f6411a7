// What literal rules say about a value, as a union of facts. infer.ts turns the facts into a type.
// A definition's name is not part of its type, so the names are repeated here, and a test compares the two.
import type { DtoClass } from '../model/declarations';
import type { AnyFieldDecorator } from '../model/declarations/decorator-types';
import type { Upload } from '../model/values/upload';

/**
 * `opaque` rules are not known at compile time, and `foreign` ones may imply any kind. `decides` is any presence
 * rule, and `loose` one that lets a field be absent whatever else is said.
 */
export type Flag = 'required' | 'default' | 'nullable' | 'decides' | 'loose' | 'any' | 'opaque' | 'foreign';

/** Tells of a value's type. Of two facts, the one whose source comes first in this list wins. */
export interface Typed<Source extends 'after' | 'holds' | 'kind' | 'hint' | 'listed', Type = unknown> {
  source: Source;
  type: Type;
}

/** Holds other rules, which infer.ts reads. */
export interface Holding<Keyword extends string = string, Inner = unknown> {
  keyword: Keyword;
  inner: Inner;
}

// prettier-ignore
type TextRule =
  | 'string' | 'alpha' | 'alphadash' | 'alphanumeric' | 'alphanum' | 'ascii' | 'lowercase' | 'uppercase' | 'contains'
  | 'doesntcontain' | 'doesntstartwith' | 'doesntendwith' | 'containsany' | 'includes' | 'notcontains' | 'startswith' | 'endswith' | 'notstartswith' | 'notendswith'
  | PatternRule | 'password' | 'email' | 'url' | 'ip' | 'cidr' | 'hostname' | 'macaddress' | 'uuid' | 'ulid' | 'mongoid'
  | 'json' | 'jwt' | 'base64' | 'hex' | 'hexcolor' | 'slug' | 'semver' | 'phone' | 'imei' | 'creditcard' | 'iban' | 'bic'
  | 'isbn' | 'ean' | 'postalcode' | 'countrycode' | 'currencycode' | 'locale' | 'mimetype' | 'satisfies' | 'datestring'
  | 'time' | 'timezone' | 'duration' | 'ipv4' | 'ipv6';

// prettier-ignore
type NeutralRule =
  | 'bail' | 'from' | 'label' | 'describe' | 'override' | 'notin' | 'equals' | 'notequals' | 'same' | 'different'
  | 'confirmed' | 'inarray' | 'prohibits' | 'acceptedif' | 'declinedif' | 'min' | 'max' | 'between' | 'size' | 'unique'
  | 'exists' | 'enum' | 'name' | 'message' | 'code' | 'status' | 'trim' | 'tolowercase' | 'touppercase' | 'emptytonull';

// prettier-ignore
type NumberRule =
  | 'numeric' | 'digits' | 'digitsbetween' | 'mindigits' | 'maxdigits' | 'decimal' | 'multipleof' | 'positive'
  | 'negative' | 'latitude' | 'lat' | 'longitude' | 'lng' | 'port';

type PatternRule = 'regex' | 'regexp' | 'match' | 'notregex';
type FileRule =
  | 'file'
  | 'filesize'
  | 'mime'
  | 'mimes'
  | 'mimetypes'
  | 'extension'
  | 'extensions'
  | 'filename'
  | 'image'
  | 'dimensions';
type FileAction = 'moveto' | 'copyto' | 'removefile';
type KeysRule = 'requiredarraykeys' | 'inarraykeys';
type HoldingRule = 'nested' | 'each' | 'tuple' | 'dictionary' | 'union' | 'anyof';
type HashFilter = 'hash' | 'sha1' | 'sha256' | 'sha512' | 'md5' | 'tojson';

interface KindNames {
  number: number;
  integer: number;
  boolean: boolean;
  bigint: bigint;
  date: Date;
}

interface Aliases {
  int: number;
  bool: boolean;
}

type Conversion = { [Name in keyof KindNames as `to${Name}`]: KindNames[Name] } & { float: number };

type Trim<Text extends string> = Text extends `${' ' | '\n'}${infer Rest}` | `${infer Rest}${' ' | '\n'}`
  ? Trim<Rest>
  : Text;

type Normal<Name extends string> = Name extends `${infer Start}_${infer End}`
  ? Normal<`${Start}${End}`>
  : Lowercase<Trim<Name>>;

type Parts<Text extends string, Found = never> = Text extends `${infer First},${infer Rest}`
  ? Parts<Rest, Found | Spelled<Trim<First>>>
  : Found | Spelled<Trim<Text>>;

/** The values that an argument may stand for. */
type Spelled<Text extends string> = Text | (Text extends `${infer Value extends number | boolean}` ? Value : never);

type KeyCondition = 'if' | 'unless' | 'with' | 'withall';

/** An object, even where `array` is written beside the rule. */
type Keyed = Typed<'kind', Record<string, unknown>> | Holding<'object', never>;

type FactsOfRule<Name extends string> = Name extends NeutralRule
  ? never
  : Name extends 'required' | 'present'
    ? 'required' | 'decides'
    : Name extends 'accepted' | 'declined'
      ? 'required'
      : Name extends 'optional' | 'sometimes' | 'prohibited' | 'missing' | `exclude${string}` | 'groups' | 'when'
        ? 'loose' | 'decides'
        : Name extends KeysRule
          ? Keyed
          : Name extends
                'filled' | `required${string}` | `prohibited${string}` | `${'present' | 'missing'}${KeyCondition}`
            ? 'decides'
            : Name extends 'nullable' | 'default'
              ? Name | 'decides'
              : TypeOfRule<Name>;

type TypeOfRule<Name extends string> = Name extends TextRule
  ? Typed<'kind', string>
  : Name extends keyof KindNames
    ? Typed<'kind', KindNames[Name]>
    : Name extends keyof Aliases
      ? Typed<'kind', Aliases[Name]>
      : Name extends keyof Conversion
        ? Typed<'kind', Conversion[Name]>
        : Name extends FileRule
          ? Typed<'kind', Upload>
          : Name extends 'array' | 'list' | 'distinct' | 'split'
            ? Holding<'array', never>
            : Name extends 'object'
              ? Holding<'object', never>
              : Name extends NumberRule
                ? Typed<'hint', string | number>
                : Name extends 'minlength' | 'maxlength'
                  ? Typed<'hint', string>
                  : Name extends HashFilter
                    ? Typed<'after', string>
                    : Name extends 'any'
                      ? 'any'
                      : Name extends ''
                        ? never
                        : 'foreign';

/** A filter changes the type if it converts, or if it runs after the rules and is not one from text to text. */
type FactsOfFilter<Name extends string, Stage> = `to${Name}` extends keyof Conversion
  ? Typed<Stage extends 'after' ? 'after' : 'kind', Conversion[`to${Name}`]>
  : Name extends keyof Conversion
    ? Typed<Stage extends 'after' ? 'after' : 'kind', Conversion[Name]>
    : Name extends HashFilter | 'json' | 'hex'
      ? Typed<'after', string>
      : Name extends
            `${string}trim${string}` | `${string}case` | `normalize${string}` | 'replace' | 'escape' | FileAction | ''
        ? never
        : Stage extends 'after'
          ? Typed<'after'>
          : Name extends 'split'
            ? Holding<'array', never>
            : 'foreign';

/** What the rules being read are: rules, or the filters of a stage. */
export type Mode = 'rule' | 'before' | 'after';

type FactsOfName<Name extends string, In> = In extends 'rule' ? FactsOfRule<Name> : FactsOfFilter<Name, In>;

type FactsOfWritten<Written extends string, In> = Written extends `${infer Name}:${infer Args}`
  ? Normal<Name> extends 'in'
    ? Typed<'listed', Args extends `${string}${'"' | '='}${string}` ? string | number | boolean : Parts<Args>>
    : [Normal<Name>, In, Trim<Args> extends '' ? false : true] extends ['array', 'rule', true]
      ? Keyed
      : FactsOfName<Normal<Name>, In> | ([Normal<Name>, Trim<Args>] extends ['default', 'null'] ? 'nullable' : never)
  : FactsOfName<Normal<Written>, In>;

/** Whether a bar after this text is within a pattern or within quotes. */
type IsOpen<Written extends string> = Written extends `${infer Name}:${infer Args}`
  ? Normal<Name> extends PatternRule
    ? Trim<Args> extends `/${infer Rest}`
      ? Rest extends `${string}/${'' | 'i' | 'u' | 'm' | 's' | 'g' | 'iu' | 'gi' | 'im' | 'is' | 'ui' | 'x' | 'D' | 'iD' | 'uD'}`
        ? false
        : true
      : Args extends `${string}(${string}`
        ? Args extends `${string})${string}`
          ? false
          : true
        : false
    : Args extends `${string}"${string}"${infer Rest}`
      ? IsOpen<`:${Rest}`>
      : Args extends `${string}"${string}`
        ? true
        : false
  : false;

type FactsOfString<
  Text extends string,
  In,
  Open extends string = '',
  Found = never,
> = Text extends `${infer First}|${infer Rest}`
  ? IsOpen<`${Open}${First}`> extends true
    ? FactsOfString<Rest, In, `${Open}${First}|`, Found>
    : FactsOfString<Rest, In, '', Found | FactsOfWritten<`${Open}${First}`, In>>
  : Found | FactsOfWritten<`${Open}${Text}`, In> | (IsOpen<`${Open}${Text}`> extends true ? 'opaque' : never);

type ArgsOf<Value> = Value extends { args: infer Args } ? Args : Value;

type FactsOfEntry<Name extends string, Value, In> = Name extends 'rules'
  ? FactsOf<Value>
  : Name extends 'filters'
    ? keyof Value extends 'before' | 'after'
      ? { [Stage in keyof Value & Mode]: FactsOf<Value[Stage], Stage> }[keyof Value & Mode]
      : FactsOf<Value, 'before'>
    : Name extends HoldingRule
      ? Holding<Name, ArgsOf<Value>>
      : Name extends 'default'
        ? FactsOfRule<Name> | (null extends ArgsOf<Value> ? 'nullable' : never)
        : Value extends { groups: unknown } | { when: unknown }
          ? Exclude<FactsOfName<Name, In>, 'required'>
          : Name extends 'in'
            ? Typed<'listed', ArgsOf<Value> extends readonly (infer Item)[] ? Item : ArgsOf<Value>[keyof ArgsOf<Value>]>
            : [Value] extends [false]
              ? never
              : Exclude<FactsOfName<Name, In>, false extends Value ? 'required' : never>;

/** A decorator's type tells what it accepts, but not whether it is `Required` or `Nullable`. */
type FactsOfDecorator<Accepted> = unknown extends Accepted
  ? 'foreign'
  : [Accepted] extends [readonly (infer Item)[]]
    ? Typed<'kind', Item[]>
    : Typed<[Accepted] extends [string] | [number] | [boolean] | [bigint] | [object] ? 'kind' : 'hint', Accepted>;

/** The facts in rules of any form. */
export type FactsOf<Rules, In extends Mode = 'rule'> = string extends Rules
  ? In extends 'rule'
    ? 'opaque'
    : Typed<'after'>
  : Rules extends string
    ? FactsOfString<Rules, In>
    : Rules extends RegExp
      ? Typed<'kind', string>
      : Rules extends DtoClass<infer Instance>
        ? Typed<'holds', Instance>
        : Rules extends readonly [DtoClass<infer Instance>]
          ? Typed<'holds', Instance[]>
          : Rules extends readonly unknown[]
            ? FactsOfEach<Rules, In>
            : Rules extends AnyFieldDecorator
              ? In extends 'after'
                ? Typed<'after'>
                : FactsOfDecorator<NonNullable<Rules['~accepts']>[0]>
              : string extends keyof Rules
                ? FactsOf<string, In>
                : { [Name in keyof Rules & string]: FactsOfEntry<Normal<Name>, Rules[Name], In> }[keyof Rules & string];

type FactsOfEach<List extends readonly unknown[], In extends Mode> = {
  [Index in keyof List]: FactsOf<List[Index], In>;
}[number];
