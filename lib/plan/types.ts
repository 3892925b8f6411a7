import type { Failure } from '../messages/failure';
import type { Conversion } from '../model/conversion';
import type { UnknownKeysPolicy } from '../model/declarations';
import type { RuleContext } from '../model/definitions/context';
import type { Messages } from '../model/errors/message';
import type { RoutedReference } from '../model/resolve/reading';
import type { BoundFilter, BoundRule, ClassShape, Field, Shape } from '../model/shapes';
import type { Kind } from '../model/values/kinds';
import type { Arrival } from './arrival';

/** The options that change a plan. */
export interface Mode {
  /** Whether the input is text, to be converted to each field's kind. */
  readonly text: boolean;
  /** Whether the text is a form's, in which a ticked box may be sent together with a hidden input. */
  readonly isForm: boolean;
  readonly partial: boolean | 'deep';
  readonly bail: boolean;
  /** The call's own choice, which wins over that of a class. */
  readonly unknownKeys: UnknownKeysPolicy | undefined;
  readonly defaultUnknownKeys: UnknownKeysPolicy;
  /** Headers and cookies are never refused as unknown, and headers are read in lower case. */
  readonly carrier: 'headers' | 'cookies' | undefined;
}

/** What is checked: a `payload` must be there, a bare `value` follows its presence rules, an `instance` is a result. */
export type Input = 'payload' | 'value' | 'instance';

/** All that is to be done with one input, for one mode. It is a graph, with a cycle where a class is recursive. */
export interface Plan {
  readonly mode: Mode;
  readonly root: ValuePlan;
  /** The place that holds the root. */
  readonly layout: Layout;
  /** For text input with a structure: the keys that are not to be read as `a[b]`. */
  readonly flatKeys: ReadonlySet<string> | undefined;
  /** Every pass that some value needs, in order. */
  readonly passes: readonly Pass[];
  /** Whether the run must keep notes. If not, the walk does all the work, and finds the errors in their order. */
  readonly keepsNotes: boolean;
  /** Whether some setter lies within a value that may be dropped, and so must wait until that is kept. */
  readonly postponesSetters: boolean;
  /** The first async rule or filter, as a `DefinitionError` names it. */
  readonly asyncAt: string | undefined;
  readonly loneRule: LoneRulePlan | undefined;
}

/** An async rule on a field of the payload, which is all that has to wait. The rest of the plan does not hold it. */
export interface LoneRulePlan {
  readonly test: AsyncTestPlan;
  /** The payload's class, and the field's index and property there. */
  readonly layout: Layout;
  readonly index: number;
  readonly name: string;
  /** The field's key, and those of the fields before it, with which the paths of their errors begin. */
  readonly key: string;
  readonly earlierKeys: ReadonlySet<unknown>;
}

/**
 * A pass goes over the result once the walk has built it. A number is a round of exclusions, whose conditions read
 * only fields that earlier rounds have decided. `onDemand` has the exclusions for which no such order is known.
 */
export type Pass = 'choices' | number | 'onDemand' | 'checks';

/** What a value, or one within it, needs besides the walk. */
export type Work = Pass | 'asyncFilters' | 'contextFilters' | 'asyncRules';

/**
 * When an error comes among those of its value: `early` before the contents, `class` and then `late` after them.
 * `only` is for a failed presence or kind, after which nothing else is asked of the value.
 */
export type Turn = 'only' | 'early' | 'class' | 'late';

/** An error that can be reported on a value. */
export interface Fault {
  readonly failure: Failure;
  readonly turn: Turn;
  /** Set if it is shown on this key within the value. */
  readonly key?: string;
  /** The value's own class's messages, for a check on the whole instance. */
  readonly messages?: Messages;
}

/** Another field that a test reads. */
export interface Read {
  readonly reference: RoutedReference;
  /** The field's index, if it is one of the nearest class. */
  readonly sibling: number | undefined;
  /** Whether the walk has finished with it when it reaches the test. */
  readonly isFinal: boolean;
}

/** A test or a condition, and what it is given beside the value. */
export interface Probe {
  readonly call: (...args: never[]) => unknown;
  readonly takes: 'nothing' | 'fields' | 'context' | 'failedItems';
  readonly reads: readonly Read[];
}

interface TestBasics {
  /** Set when the value may be of a kind that the rule does not accept, and then fails it. */
  readonly kinds: readonly Kind[] | undefined;
  readonly when: ((value: unknown, context: RuleContext) => boolean) | undefined;
  readonly fault: Fault;
}

export interface TestPlan extends TestBasics {
  readonly probe: Probe;
  /** Whether it runs even though the value's contents failed. */
  readonly despiteContents: boolean;
  /** Whether it is a built-in test of text that no blank text passes, so that it may be asked before presence is. */
  readonly refusesBlank: boolean;
}

export interface AsyncTestPlan extends TestBasics {
  readonly rule: BoundRule;
  readonly needsContext: boolean;
  /** For `testAll`: the tests that have the same object here are one call. */
  readonly batch: object;
}

/** The rules of a value. An async stage starts only once all before it has passed. */
export interface RulesPlan {
  readonly tests: readonly TestPlan[];
  readonly asyncStages: readonly (readonly AsyncTestPlan[])[];
  readonly bail: boolean;
}

/** A presence rule that has a condition, or that may drop its value. */
export interface DemandPlan {
  readonly isProhibition: boolean;
  /** Whether it is a prohibition that the key alone breaks, even if a default has replaced its blank or its null. */
  readonly forbidsKey: boolean;
  readonly brokenBy: readonly Arrival[];
  readonly condition: Probe | undefined;
  readonly fault: Fault;
}

export interface PresencePlan {
  /** The error for each arrival that an unconditional rule refuses. */
  readonly faults: Readonly<Partial<Record<Arrival, Fault>>>;
  /** The first of these that is broken replaces all else that was found in the value. */
  readonly demands: readonly DemandPlan[];
  readonly demandsAreLate: boolean;
  /** The value is dropped if one of these holds. */
  readonly exclusions: readonly Probe[];
  /** When the exclusions are decided. In the walk, that is before the value is read. */
  excludedIn: 'walk' | number | 'onDemand' | undefined;
  /** For an absent item, which would leave a hole. */
  readonly required: Fault;
  /** `undefined` if null is kept. */
  readonly notNull: Fault | undefined;
}

/** Where a default comes from. The last two are the field's initialiser, on a spare instance or on the result itself. */
export type DefaultSource =
  | { readonly from: 'constant'; readonly value: unknown }
  | { readonly from: 'copy' | 'function'; readonly make: () => unknown }
  | { readonly from: 'spareInstance' | 'result'; readonly name: string };

/** A default passes through the rules, but it is not the client's: no before-filter and no prohibition applies to it. */
export interface DefaultPlan {
  readonly source: DefaultSource;
  /** `unsent` is absent but not blank. */
  readonly replaces: readonly ('absent' | 'unsent' | 'null')[];
  /** For an existing instance: when a value that equals the default counts as that default. */
  readonly recognised: 'never' | 'ifNull' | 'always';
}

/** An accessor is set to `undefined`, or loses its key in the `store`, a property of the instance, that it reads from. */
export type Clearing =
  { readonly by: 'delete' | 'deleteIfSet' | 'setter' } | { readonly by: 'store'; readonly store: string };

/** All that happens to one value: a field, an item, a branch of `AnyOf`, or the input itself. */
export interface ValuePlan {
  readonly shape: Shape;
  readonly role: 'payload' | 'value' | 'field' | 'companion' | 'item' | 'branch';
  /** Its property on the result, if it is a field. */
  readonly name: string | undefined;
  /** Whether it may be absent whatever its rules say. */
  readonly isPartial: boolean;
  /** Whether a list of one stands for its item, as in text input. */
  readonly unwrapsList: boolean;
  readonly filters: readonly BoundFilter[];
  /** Those of `filters` that also run within a default. */
  readonly filtersOfDefaults: readonly BoundFilter[];
  /** What `''` becomes. */
  readonly blank: 'kept' | 'null' | 'absent';
  readonly default: DefaultPlan | undefined;
  readonly conversions: readonly Conversion[];
  /** Whether they can change a value that is of its kind already, as copying a date does. */
  readonly convertsOwnKind: boolean;
  /** `undefined` if any kind will do. */
  readonly kinds: readonly Kind[] | undefined;
  readonly wrongKind: Fault;
  readonly presence: PresencePlan;
  /** The type rules that ask more than the kind, such as `Integer`. */
  readonly typeTests: readonly TestPlan[];
  /** The rules on a container as it was sent: a list's size, an object's keys. Then the most items that are read. */
  readonly sizeTests: readonly TestPlan[];
  readonly maxItems: number;
  readonly contents: ContentsPlan | undefined;
  /** Whether it has no plan for its contents, and must be held to the limits as it is. */
  readonly isFreeForm: boolean;
  /** Whether its contents are judged as absent when it is absent. */
  readonly isImplied: boolean;
  rules: RulesPlan;
  /** Those of the rules that also judge an absent value and null. */
  readonly absentRules: RulesPlan;
  /** Whether both wait for the pass of checks. */
  rulesAreLate: boolean;
  readonly afterFilters: readonly BoundFilter[];
  /** `aside` keeps it off the result, for references only. A `setter` gets it only once it has passed. */
  readonly storedBy: 'assignment' | 'setter' | 'aside';
  /** How to take out what the constructor put there; `undefined` if there is nothing, or no way. */
  readonly clearing: Clearing | undefined;
  /** Whether its setter waits for the pass of checks, as the walk does not know whether it passes and is kept. */
  isHeldBack: boolean;
  readonly work: Set<Work>;
}

/** What an error within a value means. A `droppable` value may yet lose its errors, and a companion has none. */
export type Standing = 'firm' | 'droppable' | 'companion';

/** What a run needs to know of a container. */
export interface Layout {
  /** A `trial` is a branch of `AnyOf` that is only being tried, and whose errors are never shown. */
  readonly type: 'class' | 'list' | 'dictionary' | 'input' | 'branch' | 'trial';
  readonly shape: ClassShape | undefined;
  /** A list's indexes that have rules of their own. They are walked first. */
  readonly positions: readonly number[];
  /** By index, and for every other index. */
  readonly standings: readonly Standing[];
  readonly otherStanding: Standing;
}

export type ContentsPlan =
  { readonly type: 'class'; readonly plan: ClassPlan } | UnionPlan | ListPlan | DictionaryPlan | ChoicePlan;

export interface FieldPlan {
  readonly field: Field;
  /** Its index among its class's fields. */
  readonly index: number;
  /** Its key in the input. */
  readonly key: string;
  /** A field whose rules are all in other groups is not read, and only gets its default. */
  readonly isRead: boolean;
  readonly value: ValuePlan;
  /** Whether the walk must keep its value at hand for a later sibling. */
  isReadInWalk: boolean;
  /** For a companion: whether it must be noted, as more than the walk reads it. */
  isReadLater: boolean;
}

/** How a result starts. A `blank` one runs none of the class's own code. */
export type StartPlan =
  | {
      readonly type: 'blank';
      readonly needsSpareInstance: boolean;
      /** The initial values of properties that are no fields. */
      readonly copies: readonly { readonly name: string; readonly source: DefaultSource }[];
    }
  | {
      readonly type: 'constructed';
      readonly removedIfUnset: readonly string[];
      readonly omitted: ReadonlyMap<string, Clearing>;
    };

export type UnknownKeysPlan =
  | { readonly policy: 'strip' }
  | { readonly policy: 'keep'; readonly taken: ReadonlySet<string> }
  | {
      readonly policy: 'reject';
      readonly known: ReadonlySet<string>;
      /** On an existing instance, these are known as long as they hold their default. */
      readonly defaulted: readonly FieldPlan[];
      readonly allowsOwnProperties: boolean;
      readonly fault: Fault;
    };

/** One way to walk one class. */
export interface ClassPlan {
  readonly shape: ClassShape;
  readonly layout: Layout;
  readonly start: StartPlan;
  /** In the order of the walk: as declared, with each companion before the field that it repeats. */
  readonly fields: FieldPlan[];
  unknownKeys: UnknownKeysPlan;
  readonly checks: RulesPlan;
  readonly work: Set<Work>;
}

export interface UnionPlan {
  readonly type: 'union';
  /** The tag's key in the input, and its property. */
  readonly key: string;
  readonly name: string;
  /** `keepsTag` is set for a class that does not declare the tag. */
  readonly branches: readonly { readonly tag: string; readonly plan: ClassPlan; readonly keepsTag: boolean }[];
  readonly fault: Fault;
}

export interface ListPlan {
  readonly type: 'list';
  readonly layout: Layout;
  readonly positions: ReadonlyMap<number, ValuePlan>;
  /** For every other index. A tuple has none, and has a `length` instead. */
  readonly items: ValuePlan | undefined;
  readonly length: { readonly min: number; readonly max: number; readonly fault: Fault } | undefined;
}

export interface DictionaryPlan {
  readonly type: 'dictionary';
  readonly layout: Layout;
  readonly items: ValuePlan;
  readonly reservedKey: Fault;
}

/** An `AnyOf`. */
export interface ChoicePlan {
  readonly type: 'choice';
  readonly branches: readonly ValuePlan[];
  readonly byKind: boolean;
  readonly fault: Fault;
  /** Whether it waits for the pass of choices, as its branches ask about more than the walk has seen. */
  isLate: boolean;
  /** Whether it lies within another choice, whose branches may each come to it with the same value. */
  isRevisited: boolean;
  /** Whether a filter on the way may then have copied that value. */
  isCopied: boolean;
  /** Whether its branches ask nothing about what is around the value, so that an equal value gets the same verdict. */
  readonly isSelfContained: boolean;
}
