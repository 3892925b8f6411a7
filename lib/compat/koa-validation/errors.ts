/** An error of koa-validation. That of a filter or an action has its name in `filter` or `action`. */
export interface KoaError {
  type: string;
  /** For a filter or an action it repeats the name, and is left out of JSON. */
  rule: string;
  message: string;
  filter?: string;
  action?: string;
  /** What an action threw. It is left out of JSON, as it may hold paths of the server. */
  cause?: unknown;
}

/** An entry of `ctx.validationErrors`. */
export type Entry = Record<string, KoaError>;

/** What your own rules, filters, actions and callbacks can do. */
export interface KoaValidator {
  /** Adds to `ctx.validationErrors`. */
  addError(field: string, type: string, rule: string, message: string): void;
}

export function entryOf(field: string, type: string, name: string, message: string, cause?: unknown): Entry {
  if (type !== 'filter' && type !== 'action') return { [field]: { type, rule: name, message } };
  const hidden = { rule: { value: name }, cause: { value: cause } };
  return { [field]: Object.defineProperties({ type, message, [type]: name }, hidden) as unknown as KoaError };
}
