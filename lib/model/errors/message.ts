/** What a message function is given. */
export interface MessageDetails {
  /** The field's label, else its path. */
  attribute: string;
  field: string;
  rule: string;
  /** The rejected value. A message that shows it may leak a secret. */
  value: unknown;
  params: Readonly<Record<string, unknown>>;
  locale: string;
}

/** A template with `:attribute`, `:value` and the rule's parameters, or a function that returns the text. */
export type Message = string | ((details: MessageDetails) => string);

/** Messages by `field.rule`, `field` or `rule`, with `*` for an index. */
export type Messages = Readonly<Record<string, Message>>;

/** Templates by plural category, chosen by the parameter that `count` names. */
export type PluralMessage = { readonly count: string; readonly other: string } & {
  readonly [Category in Intl.LDMLPluralRule]?: string;
};

/** One wording of a rule, in one language. */
export type Wording = Message | PluralMessage;

/** A rule's wording, or several by variant: the field's kind, or what the rule's `variant` returns, else `default`. */
export type Wordings = Wording | Readonly<Record<string, Wording>>;

export function isWording(wordings: Wordings): wordings is Wording {
  return typeof wordings !== 'object' || 'count' in wordings;
}
