import { english, findLocale, type Locale } from './languages';
import { findMessage, namelessAttribute, translate } from './lookup';
import { fillTemplate, parseTemplate, type Template } from './template';
import type { RuleContext } from '../model/definitions/context';
import { isThenable } from '../model/values/kinds';
import type { Message, Messages } from '../model/errors/message';
import { refusePromise } from '../model/resolve/bind';
import { toParam, walkComplaint } from '../model/resolve/complaint';
import type { Complaint } from '../model/shapes';
import { ruleStatuses, type FieldError, type FieldPath } from '../model/errors/validation-error';
import type { Call } from '../model/definitions/call';

type Params = Readonly<Record<string, unknown>>;

/** The messages of a class around a value. Their keys start after the first `depth` keys of the value's path. */
export interface ClassMessages {
  readonly messages: Messages;
  readonly depth: number;
}

/** A client's key is cut to this length, since every error within its value repeats it. */
export const MAX_KEY = 256;

/** Makes the errors of one rule on one field, and remembers the wording that it last used. */
export class Failure {
  readonly #complaint: Complaint;
  readonly #rule: string;
  /** `undefined` when they are computed at each failure. */
  readonly #params: Params | undefined;
  readonly #hasParams: boolean;
  #last: { locale: Locale; variant: string | undefined; template: Template } | undefined;

  constructor(complaint: Complaint) {
    const values = Object.values(complaint.params);
    this.#complaint = complaint;
    this.#rule = complaint.options.name ?? complaint.rule;
    this.#params = values.some((value) => typeof value === 'function')
      ? undefined
      : (toParam(complaint.params) as Params);
    this.#hasParams = values.some((value) => value !== undefined);
  }

  /** Throws if a test returned a promise that nobody waits for. */
  checkVerdict(verdict: unknown): void {
    if (isThenable(verdict)) refusePromise(verdict, this.#complaint.where);
  }

  /** Whether `toError` wants the context, as some parameter is computed at each failure. */
  get needsContext(): boolean {
    return this.#params === undefined;
  }

  /** `around` has the classes with messages of their own, the outermost first. */
  toError(
    path: FieldPath,
    value: unknown,
    verdict: unknown,
    call: Call,
    around?: readonly ClassMessages[],
    context?: RuleContext,
  ): FieldError {
    const { options } = this.#complaint;
    const rule = this.#rule;
    for (let index = 0; index < path.length; index++) {
      const key = path[index];
      if (typeof key === 'string' && key.length > MAX_KEY) path[index] = `${key.slice(0, MAX_KEY)}…`;
    }
    const field = path.length === 1 ? `${path[0]}` : path.join('.');
    const params = this.#params ?? this.#computeParams(value, context);
    const message =
      typeof verdict === 'string' && verdict !== '' ? verdict : this.#word(field, path, value, params, call, around);
    const error: FieldError = this.#hasParams ? { field, path, rule, message, params } : { field, path, rule, message };
    if (options.code !== undefined) error.code = options.code;
    if (call.source !== undefined) error.source = call.source;
    if (options.status !== undefined) ruleStatuses.set(error, options.status);
    return error;
  }

  #word(
    field: string,
    path: FieldPath,
    value: unknown,
    params: Params,
    call: Call,
    around: readonly ClassMessages[] | undefined,
  ): string {
    const complaint = this.#complaint;
    const locale = findLocale(call.locale) ?? english();
    const attribute = complaint.label ?? (path.length > 0 ? field : namelessAttribute(locale, call.source));
    const variant = typeof complaint.variant === 'function' ? complaint.variant(value) : complaint.variant;
    const chosen = complaint.options.message ?? findCustomMessage(this.#rule, path, call, around);
    const isUsual = (chosen === undefined || chosen === complaint.options.message) && params === this.#params;
    const last = this.#last;
    if (isUsual && last?.locale === locale && last.variant === variant)
      return fillTemplate(last.template, attribute, value);

    const message = chosen ?? translate(complaint, locale, variant, params);
    if (typeof message === 'function') {
      return String(message({ attribute, field, rule: this.#rule, value, params, locale: locale.code }));
    }
    const template = parseTemplate(message, params);
    if (isUsual) this.#last = { locale, variant, template };
    return fillTemplate(template, attribute, value);
  }

  #computeParams(value: unknown, context: RuleContext | undefined): Params {
    const read = (param: unknown): unknown => (typeof param === 'function' ? param(value, context) : param);
    return toParam(
      Object.fromEntries(Object.entries(this.#complaint.params).map(([name, param]) => [name, read(param)])),
    ) as Params;
  }
}

/** The error for a passed limit. `max` is what could be reached, if that is less than the call allows. */
export function limitError(
  limit: 'maxDepth' | 'maxNodes' | 'maxErrors',
  path: FieldPath,
  call: Call,
  around?: readonly ClassMessages[],
  max = call.limits[limit],
): FieldError {
  return new Failure(walkComplaint(limit, { params: { max } })).toError(path, undefined, false, call, around);
}

/** From the call's messages, else those of the classes around the value, the outermost first, else the configured ones. */
function findCustomMessage(
  rule: string,
  path: FieldPath,
  call: Call,
  around: readonly ClassMessages[] | undefined,
): Message | undefined {
  const ofCall = call.messages && findMessage(call.messages, path, rule);
  if (ofCall !== undefined) return ofCall;
  for (const { messages, depth } of around ?? []) {
    const ofClass = findMessage(messages, path.slice(depth), rule);
    if (ofClass !== undefined) return ofClass;
  }
  return call.defaultMessages && findMessage(call.defaultMessages, path, rule);
}
