const BRAND = Symbol.for('dtogate.ValidationError');

/** The part of a request that a value came from. */
export type RequestSource = 'body' | 'query' | 'params' | 'headers' | 'cookies';

/** The keys and list indexes that lead from the payload to a value. */
export type FieldPath = (string | number)[];

/** One failed rule. It never holds the rejected value. */
export interface FieldError {
  /** The path joined with dots, such as `lines.0.qty`; `''` for the payload itself. */
  field: string;
  path: FieldPath;
  rule: string;
  message: string;
  /** The rule's parameters, such as `{ min: 1 }`. */
  params?: Readonly<Record<string, unknown>>;
  /** The rule's own `code` option. */
  code?: string | number;
  source?: RequestSource;
}

/** The messages of one value, and below `fields` those of the values inside it. */
export interface ErrorTree {
  errors: string[];
  fields: Record<string, ErrorTree>;
}

/** The JSON form of a `ValidationError`, and the default HTTP body. */
export interface ErrorBody {
  title: string;
  status: number;
  errors: FieldError[];
}

/** The `status` of the rule behind an error. It is kept apart so that it stays out of the error's JSON. */
export const ruleStatuses = new WeakMap<FieldError, number>();

/** The first status that a failed rule asks for. */
export function ruleStatusOf(errors: readonly FieldError[]): number | undefined {
  for (const error of errors) if (ruleStatuses.has(error)) return ruleStatuses.get(error);
  return undefined;
}

/** The payload broke one or more rules. */
export class ValidationError extends Error {
  /** The HTTP status to answer with. */
  readonly status: number;
  /** Every failure, in declaration order. */
  readonly errors: FieldError[];

  static {
    Object.defineProperties(this.prototype, {
      name: { value: 'ValidationError', writable: true, configurable: true },
      [BRAND]: { value: true },
    });
  }

  constructor(errors: FieldError[], options: { status?: number } = {}) {
    super(summarise(errors));
    this.status = options.status ?? ruleStatusOf(errors) ?? 422;
    this.errors = errors;
  }

  /** Also recognises an error from another installed copy of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== ValidationError) return super[Symbol.hasInstance](value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }

  /** Whether the details may be shown to the client. Koa reads this. */
  get expose(): boolean {
    return this.status < 500;
  }

  /** The messages keyed by field: `{ 'lines.0.qty': ['...'] }`. */
  byField(): Record<string, string[]> {
    const messages: Record<string, string[]> = Object.create(null);
    for (const { field, message } of this.errors) (messages[field] ??= []).push(message);
    return messages;
  }

  /** The messages in the shape of the payload: `tree.fields.lines.fields[0].fields.qty.errors`. */
  toTree(): ErrorTree {
    const root = emptyTree();
    for (const { path, message } of this.errors) {
      let node = root;
      for (const key of path) node = node.fields[key] ??= emptyTree();
      node.errors.push(message);
    }
    return root;
  }

  /** With a status of 500 or more the data was not the client's, so `errors` is empty. */
  toJSON(): ErrorBody {
    return this.expose
      ? { title: 'Validation failed', status: this.status, errors: this.errors }
      : { title: 'Internal Server Error', status: this.status, errors: [] };
  }
}

function emptyTree(): ErrorTree {
  return { errors: [], fields: Object.create(null) };
}

function summarise(errors: readonly FieldError[]): string {
  if (errors.length === 0) return 'Validation failed';
  const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
  return `Validation failed: ${errors[0].message}${more}`;
}
