import type { DateReading } from '../conversion/date-order';
import type { Needs } from '../features';
import type { RuleContext } from './context';
import type { FilterFacts, PresenceFacts, RuleFacts, TextMeaning } from './facts';
import type { Kind, KindTypes } from '../values/kinds';
import type { Message, Wordings } from '../errors/message';

/** Only `true` passes. A string fails, and is the message. */
export type Verdict = boolean | string;

/** A fragment of JSON Schema, draft 2020-12. */
export type JsonSchema = Record<string, unknown>;

/** The last argument of every rule. */
export interface RuleOptions {
  /** Replaces the rule's message. */
  message?: Message;
  /** The error's `rule`, and so its key in `messages`, in place of the rule's own name. */
  name?: string;
  /** Copied to the error's `code`. */
  code?: string | number;
  /** The HTTP status when this rule is the first to fail with one. */
  status?: number;
  /** The rule runs only when the call names one of these. */
  groups?: readonly string[];
  /** The rule runs only when this returns true. */
  when?(value: unknown, context: RuleContext): boolean;
}

/** The last argument of every filter. */
export interface FilterOptions {
  /** Whether the filter runs before the rules, or after the whole payload has passed. */
  stage?: 'before' | 'after';
  /** The filter runs only when the call names one of these. */
  groups?: readonly string[];
}

/** Another field, as a rule sees it. */
export interface Reference {
  /** Its label, else its path in the input. */
  readonly label: string;
  readonly kind: Kind | undefined;
  /** The arguments of the rule of that name on the other field, if it has one. */
  argumentsOf(rule: string): readonly unknown[] | undefined;
  /** @internal Whether one of its rules makes its text stand for this. */
  textMeans(meaning: TextMeaning): boolean;
  /** @internal */
  readonly dates: DateReading | undefined;
  /** Its converted and filtered value; what was sent if that is of the wrong kind; `undefined` if absent. */
  read(context: RuleContext): unknown;
}

/** The field that a rule or filter stands on: `this` in the functions of a definition. */
export interface Site<Settings = object> {
  readonly kind: Kind | undefined;
  /** The definition's `settings`, with what this use changed. */
  readonly settings: Readonly<Settings>;
  /** Whether the arguments were read from a rule string, and so are spellings rather than values. */
  readonly spelled: boolean;
  /** The arguments of the rule of that name on this field, if it has one. */
  argumentsOf(rule: string): readonly unknown[] | undefined;
  /** @internal Whether one of this field's rules makes its text stand for this. */
  textMeans(meaning: TextMeaning): boolean;
  /** @internal How this field reads dates that have no format. */
  readonly dates: DateReading;
  /** Finds a sibling, a dotted path or a `$.path`. With `all`, it reads as the list of what its last `*` matches. */
  reference(path: string, options?: { all?: boolean }): Reference;
  /** @internal The siblings under the keys that `keysOf` gives for this field's key; `undefined` on a list's item. */
  repeats(keysOf: (key: string) => string[]): Reference[] | undefined;
  /** Whether `reference(path)` would find a field. */
  declares(path: string): boolean;
  /** The property names that lead to a field of this list's items. It refuses one that the items do not declare. */
  itemPath(path: string): string[];
  /** @internal Whether `itemPath(path)` would find a field. */
  itemsDeclare(path: string): boolean;
  /** @internal Reports a doubt about this use, as the option `warnings` says. */
  warn(problem: string): void;
  /** Throws a `DefinitionError` that names the class, the field and the rule. */
  refuse(problem: string): never;
}

/** A function of a definition. It is called once for each use, with that use's arguments. */
export type Hook<Args extends unknown[], Settings, Result> = (this: Site<Settings>, ...args: Args) => Result;

/** The type of a value of one of these kinds; `unknown` when no kind is given. */
export type ValueOf<Accepts extends Kind> = Kind extends Accepts ? unknown : KindTypes[Accepts];

/** What rules and filters have in common. */
export interface BaseDefinition<Accepts extends Kind = Kind, Settings = object> {
  /** In camelCase. It is the name in rule strings and in errors. */
  name: string;
  /** Further names in rule strings. */
  aliases?: readonly string[];
  /** The kinds that it is given; all if left out. A rule that accepts one kind gives its field that kind. */
  accepts?: readonly Accepts[];
  /** The names of the arguments, with a final `?` on an optional one. They are the message's placeholders. */
  params?: readonly string[];
  /** Named options with their defaults. A use sets them in its last argument. */
  settings?: Settings;
  /**
   * Reads the arguments in a rule string, given split at commas and whole. Without it they stay text,
   * but for those that spell a number. `quoted` tells which parts were in quotes, and so are plain text.
   */
  parse?(parts: readonly string[], whole: string, quoted?: readonly boolean[]): unknown[];
  /** Whether it returns a promise. */
  async?: boolean;
  /** @internal The parts of the engine that it needs. Referring to them here keeps them in a bundle. */
  needs?: readonly Needs[];
}

/** What every definition that can fail has. */
export interface ReportingDefinition<Args extends unknown[] = unknown[], Settings = object> {
  /** The English message. */
  message: Wordings;
  /** Chooses among the message's variants, at once or by the rejected value. */
  variant?: Hook<Args, Settings, string | undefined | ((value: unknown) => string | undefined)>;
  /** The placeholders and the error's `params`, where they are not just the arguments. A function is read at each failure. */
  placeholders?: Hook<Args, Settings, Record<string, unknown>>;
}

/** A rule, as given to `defineRule`. */
export interface RuleDefinition<Args extends unknown[] = unknown[], Accepts extends Kind = Kind, Settings = object>
  extends BaseDefinition<Accepts, Settings>, ReportingDefinition<NoInfer<Args>, NoInfer<Settings>> {
  /**
   * Makes the test. One that takes only the value runs during the walk, at full speed; any other runs
   * after it, and is given the context.
   */
  test?: Hook<Args, NoInfer<Settings>, (value: ValueOf<Accepts>, context: RuleContext) => Verdict | Promise<Verdict>>;
  /** In place of `test`: makes an async test that is given all of a payload's values for this field at once. */
  testAll?: Hook<Args, NoInfer<Settings>, (values: ValueOf<Accepts>[], contexts: RuleContext[]) => Promise<Verdict[]>>;
  /** What the rule means in JSON Schema; `undefined` if that cannot be said. */
  jsonSchema?: Hook<NoInfer<Args>, NoInfer<Settings>, JsonSchema | undefined>;
  /** Makes a conversion that replaces the kind's own. The rule then also reports a value of the wrong kind. */
  convert?: Hook<NoInfer<Args>, NoInfer<Settings>, ((value: unknown) => unknown) | undefined>;
  /** The kind to give a field that would otherwise have none. */
  assumes?(...args: NoInfer<Args>): Kind | undefined;
  /** Whether it is a type rule: it reports a value of the wrong kind, and its failure is the field's only error. */
  checksKind?: boolean;
  /** Whether it is also run on an absent field and on null. */
  implicit?: boolean;
  /** Whether a subclass's use adds to the parent's, unless their first arguments are the same. */
  repeatable?: boolean;
  /** @internal Marks a size rule, which runs before a list's items are read, and gives the most that are read. */
  maxItems?(...args: NoInfer<Args>): number;
  /** @internal Whether it runs on a list in which items failed. Its test gets `FailedItems`, and no context. */
  despiteItems?: boolean;
  /** @internal The sibling keys that may repeat this field. Unless one is declared, they are read and not kept. */
  companions?(key: string, ...args: NoInfer<Args>): string[];
  /** @internal */
  facts?: RuleFacts<NoInfer<Settings>>;
}

/** A filter, as given to `defineFilter`. */
export interface FilterDefinition<
  Args extends unknown[] = unknown[],
  Accepts extends Kind = Kind,
  Settings = object,
> extends BaseDefinition<Accepts, Settings> {
  /** Makes the filter. It is never given `undefined` or `null`, and is given the context unless it takes only the value. */
  filter: Hook<Args, NoInfer<Settings>, (value: ValueOf<Accepts>, context: RuleContext) => unknown>;
  /** When it runs unless a use says otherwise; `before` if left out. */
  stage?: 'before' | 'after';
  /** @internal Whether it changes something outside the result. It is then an after-filter, and runs alone. */
  hasEffects?: boolean;
  /** The kind that it converts to, and so gives its field. */
  yields?: Kind | 'integer';
  /** Whether a subclass's use adds to the parent's, unless their first arguments are the same. */
  repeatable?: boolean;
  /** @internal */
  facts?: FilterFacts;
}

/** What a presence rule asks of its field. */
export type Demand = 'required' | 'optional' | 'nullable' | 'present' | 'filled' | 'prohibited' | 'excluded';

/** A rule about whether a field is there. */
export interface PresenceDefinition<Args extends unknown[] = unknown[]>
  extends Omit<BaseDefinition, 'accepts' | 'async'>, Partial<ReportingDefinition<NoInfer<Args>>> {
  demand: Demand;
  /** Makes the condition under which the demand holds. */
  condition?: Hook<Args, object, (value: unknown, context: RuleContext) => boolean>;
  /** @internal */
  facts?: PresenceFacts;
}
