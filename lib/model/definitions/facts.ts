import type { Site } from '.';
import type { Kind } from '../values/kinds';

/** What text stands for once a rule has passed it. */
export type TextMeaning = 'number' | 'date' | 'time';

/** A rule's condition as data, from which JSON Schema says the same. The rule's first argument names the fields. */
export interface ConditionForm {
  /** Whether the field has one of the values in the second argument, or any or all of the fields are filled, or there. */
  readonly asks: 'hasValue' | 'anyFilled' | 'allFilled' | 'anyPresent' | 'allPresent';
  readonly negated: boolean;
  /** For `hasValue`: the values, where the rule has its own and takes no second argument. */
  readonly values?: readonly unknown[];
}

/** What a built-in presence rule tells the rest of the library about itself. */
export interface PresenceFacts {
  readonly condition?: ConditionForm;
  /** Whether it is a prohibition that an empty value breaks too. */
  readonly forbidsKey?: boolean;
}

/** What each built-in rule and filter for files has. */
interface FileFacts {
  /** Makes the files in a value, down to `depth` levels, ready for rules. */
  prepareFiles?(depth: number, value: unknown): Promise<unknown>;
}

/** What a built-in rule tells the rest of the library about itself. */
export interface RuleFacts<Settings = object> extends FileFacts {
  /** Text that it has passed stands for this, and so is not to be measured by its length. */
  readonly textMeans?: TextMeaning;
  /** While the condition holds, the field must have one of these values. */
  readonly consent?: { readonly condition: ConditionForm; readonly values: readonly unknown[] };
  /** What must hold of other fields when this one is filled. */
  readonly whenFilled?: ConditionForm;
  /** Whether its one argument may be any value, so that a list in a rule object is that argument. */
  readonly takesAnyValue?: boolean;
  /** Whether it compares a list's items. A schema may then write it on the items, as Laravel does. */
  readonly comparesItems?: boolean;
  /** Whether it asks which keys an object has, and so is given that as it was sent, with its undeclared keys. */
  readonly readsKeys?: boolean;
  /** Whether its `testAll` serves every class that inherits the use, so that their values are tested together. */
  readonly testsAcrossClasses?: boolean;
  /** Whether it is a mistake on a field of no known kind: as a decorator, or unless another rule makes its text a number. */
  readonly needsKind?: 'asDecorator' | 'toMeasure';
  /** Whether it passes only values that are named elsewhere, and so only their kinds. */
  readonly fixesKind?: boolean;
  /** Whether it demands the value of the field that its first argument names. */
  readonly equalsField?: boolean;
  /** Whether its verdict is that of a function of the user's. */
  readonly runsOwnCode?: boolean;
  /** Whether it asks for a yes or a no, which a form sends from a checkbox. */
  readonly takesCheckbox?: boolean;
  /** Whether its setting `dateOrder` is the field's. */
  readonly setsDateOrder?: boolean;
  /** Whether this use fails all blank text, and takes linear time on any. */
  refusesBlank?(site: Site<Settings>, args: readonly unknown[]): boolean;
  /** Makes the function that writes a date as this use wants it. That gives `undefined` for one that it cannot show. */
  writeDate?(site: Site<Settings>, args: readonly unknown[]): (date: Date) => string | undefined;
  /** The only keys that it lets an object have. */
  onlyKeys?(site: Site<Settings>, args: readonly unknown[]): readonly string[];
  /** The most bytes that it lets a file have, so that reading can stop there. */
  maxBytes?(settings: Settings): number | undefined;
}

/** What a built-in filter tells the rest of the library about itself. */
export interface FilterFacts extends FileFacts {
  /** Whether its result is the canonical form: a client can send that, and the filter leaves it as it is. */
  readonly tidies?: boolean;
  /** Whether it takes white space off an end of text, so that blank text becomes empty. */
  readonly trims?: boolean;
  /** Whether it makes text of whatever it accepts. Unlike `yields`, this gives the field no kind. */
  readonly givesText?: boolean;
  /** Whether its result, though not text, is of the kind that it was given. */
  readonly keepsKind?: boolean;
  /** Whether its setting `dateOrder` is the field's. */
  readonly setsDateOrder?: boolean;
  /** Whether its result is that of a function of the user's. */
  readonly runsOwnCode?: boolean;
  /** The kinds that it can change, where it is given more than these. */
  readonly changes?: readonly Kind[];
}
