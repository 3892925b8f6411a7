import { allowCodeGeneration, type Mode } from '../compiler';
import { DATE_ORDERS, setDeclaredDateOrder, type DateOrder } from '../model/conversion/date-order';
import type { Call, Limits } from '../model/definitions/call';
import { isErrorStatus, isTextList, optionsProblem, type OptionTable } from '../model/declarations/arguments';
import type { RequestView } from '../model/definitions/context';
import { isDatabaseAdapter, type DatabaseAdapter } from '../model/definitions/database';
import { UNKNOWN_KEYS_POLICIES, type UnknownKeysPolicy } from '../model/declarations';
import { refuse } from '../model/errors/definition-error';
import { setWarningsPolicy, WARNINGS_POLICIES, type WarningsPolicy } from '../model/errors/warning';
import { isRecord } from '../model/values/kinds';
import type { Messages } from '../model/errors/message';
import { announceRedeclaration, onRedeclaration } from '../model/declarations/metadata';
import type { RequestSource, ValidationError } from '../model/errors/validation-error';

/** The options of one call. */
export interface ValidateOptions {
  /** Treats the input as text, and converts it to each field's kind. */
  coerce?: boolean;
  /** For PATCH: absent fields are skipped and get no default. `'deep'` reaches into nested objects. */
  partial?: boolean | 'deep';
  /** Runs the rules of these groups too. */
  groups?: readonly string[];
  /** Reports only the first error. */
  bail?: boolean;
  /** What happens to keys that a class does not declare; `'strip'` by default. */
  unknownKeys?: UnknownKeysPolicy;
  /** How `03/10/2024` is read: day first, month first, or not at all. Unset, it is day first, and that is logged. */
  dateOrder?: DateOrder;
  /** Anything. It is handed to rules and filters. */
  context?: unknown;
  /** A registered language, such as `'de'`. English fills any gap. */
  locale?: string;
  /** Messages by `field.rule`, `field` or `rule`, with `*` for an index. */
  messages?: Messages;
  /** Bounds on the work that one payload can cause. */
  limits?: Partial<Limits>;
  /** Where `Unique` and `Exists` look: an adapter from `dtogate/database`. */
  database?: DatabaseAdapter;
  /** The error's status; 422 by default. With 500, for data that is not the client's, no details are sent. */
  status?: number;
}

/** Process-wide defaults. */
export interface Defaults extends ValidateOptions {
  /** Makes the HTTP body for an error, in place of its JSON. It is not used from status 500 on. */
  errorBody?(error: ValidationError, request: RequestView): unknown;
  /** At a declaration that promises more than it checks: `'log'` once (the default), `'throw'` or `'off'`. */
  warnings?: WarningsPolicy;
  /** With `false`, classes are interpreted and no code is generated, so that a strict CSP reports no attempt. */
  codeGeneration?: boolean;
}

/** Where a payload came from, when that is HTTP. */
export interface Origin {
  readonly source: RequestSource;
  readonly request: RequestView;
  /** Whether it is the body of a form, or may hold that. */
  readonly isForm?: boolean;
}

/** A call's options, with the defaults filled in. */
export interface Settings extends Call, Mode {
  readonly groups: readonly string[];
  readonly dateOrder: DateOrder | undefined;
  readonly status: number | undefined;
  readonly defaultStatus: number | undefined;
  /** Equal for two calls exactly if they can share generated code. */
  readonly variant: number | string;
}

const DEFAULT_LIMITS: Limits = { maxDepth: 64, maxNodes: 1_000_000, maxErrors: 100, maxConcurrency: 16 };
const NO_OPTIONS: ValidateOptions = {};
const NO_GROUPS: readonly string[] = [];

const BOOLEAN = [(value: unknown): boolean => typeof value === 'boolean', 'true or false'] as const;
const COUNT = [
  (value: unknown): boolean => typeof value === 'number' && value >= 1 && Math.floor(value) === value,
  'a whole number of 1 or more',
] as const;
const LIMITS: OptionTable = { maxDepth: COUNT, maxNodes: COUNT, maxErrors: COUNT, maxConcurrency: COUNT };

export const CALL_OPTIONS: OptionTable = {
  coerce: BOOLEAN,
  partial: [(value) => typeof value === 'boolean' || value === 'deep', "true, false or 'deep'"],
  groups: [isTextList, 'a list of names'],
  bail: BOOLEAN,
  unknownKeys: [(value) => UNKNOWN_KEYS_POLICIES.includes(value as UnknownKeysPolicy), "'strip', 'reject' or 'keep'"],
  dateOrder: [(value) => DATE_ORDERS.includes(value as DateOrder), "'dmy', 'mdy' or 'iso'"],
  context: [() => true, 'anything'],
  locale: [(value) => typeof value === 'string', "a language tag, such as 'de'"],
  messages: [isMessageTable, 'an object of templates or functions'],
  limits: [isRecord, 'an object'],
  database: [isDatabaseAdapter, "an adapter from 'dtogate/database', such as postgres(pool)"],
  status: [isErrorStatus, 'an HTTP status from 400 to 599'],
};

const DEFAULT_OPTIONS: OptionTable = {
  ...CALL_OPTIONS,
  errorBody: [(value) => typeof value === 'function', 'a function'],
  codeGeneration: BOOLEAN,
  warnings: [(value) => WARNINGS_POLICIES.includes(value as WarningsPolicy), "'log', 'throw' or 'off'"],
};

let defaults: Defaults = {};
let defaultLimits = DEFAULT_LIMITS;
/** Those of a call without options. Shortcuts hold only while this is the same object. */
let plainSettings = merge(NO_OPTIONS, undefined);
onRedeclaration(() => (plainSettings = merge(NO_OPTIONS, undefined)));

/** Sets process-wide defaults for the options. Calls add up, and `undefined` takes a default back. */
export function configure(changes: { [Name in keyof Defaults]: Defaults[Name] | undefined }): void {
  checkOptions(changes, 'configure', DEFAULT_OPTIONS);
  const before = defaults;
  defaults = { ...defaults, ...changes };
  setWarningsPolicy(defaults.warnings ?? 'log');
  setDeclaredDateOrder(defaults.dateOrder);
  allowCodeGeneration(defaults.codeGeneration ?? true);
  // Classes that are compiled already are looked at again.
  const deciding = ['warnings', 'dateOrder', 'codeGeneration'] as const;
  if (deciding.some((name) => defaults[name] !== before[name])) announceRedeclaration();
  if ('limits' in changes) defaultLimits = changes.limits ? withLimits(defaultLimits, changes.limits) : DEFAULT_LIMITS;
  plainSettings = merge(NO_OPTIONS, undefined);
}

/** What `configure` has set. */
export function configured(): Readonly<Defaults> {
  return defaults;
}

/** The settings of a call without options. */
export function defaultSettings(): Settings {
  return plainSettings;
}

export function settingsFor(options: ValidateOptions | undefined, origin?: Origin): Settings {
  if (options === undefined) return origin ? merge(NO_OPTIONS, origin) : plainSettings;
  checkOptions(options, 'dtogate');
  return merge(options, origin);
}

/** Refuses options that are misspelt or of the wrong type, since ignoring one could loosen a check. */
export function checkOptions(options: unknown, where: string, table = CALL_OPTIONS): void {
  if (typeof options !== 'object' || options === null) refuse(where, 'the options must be an object');
  const { limits } = options as ValidateOptions;
  const problem = optionsProblem(options, table) ?? (limits && optionsProblem(limits, LIMITS));
  if (problem) refuse(where, problem);
}

function isMessageTable(value: unknown): boolean {
  return (
    isRecord(value) &&
    Object.values(value).every((message) => typeof message === 'string' || typeof message === 'function')
  );
}

function merge(options: ValidateOptions, origin: Origin | undefined): Settings {
  const source = origin?.source;
  const carrier = source === 'headers' || source === 'cookies' ? source : undefined;
  const text = options.coerce ?? defaults.coerce ?? false;
  const isForm = text && origin?.isForm === true;
  const dateOrder = options.dateOrder ?? defaults.dateOrder;
  const partial = options.partial ?? defaults.partial ?? false;
  const bail = options.bail ?? defaults.bail ?? false;
  const groups = options.groups ?? defaults.groups ?? NO_GROUPS;
  const { unknownKeys } = options;
  const defaultUnknownKeys = defaults.unknownKeys ?? 'strip';

  const settings = {
    variant: 0 as Settings['variant'],
    text,
    isForm,
    dateOrder,
    partial,
    bail,
    groups,
    unknownKeys,
    defaultUnknownKeys,
    carrier,
    limits: options.limits ? withLimits(defaultLimits, options.limits) : defaultLimits,
    locale: options.locale ?? defaults.locale ?? 'en',
    messages: options.messages,
    defaultMessages: defaults.messages,
    context: options.context === undefined ? defaults.context : options.context,
    database: options.database ?? defaults.database,
    request: origin?.request,
    source,
    status: options.status,
    defaultStatus: defaults.status,
  } satisfies Settings;
  settings.variant = variantOf(settings);
  return settings;
}

/** The same settings for text input of some other sort. */
export function asText(settings: Settings, reading: Pick<Settings, 'isForm' | 'carrier'>): Settings {
  const changed = { ...settings, ...reading, text: true };
  return { ...changed, variant: variantOf(changed) };
}

function variantOf(settings: Settings): Settings['variant'] {
  const { text, isForm, bail, partial, carrier, dateOrder, groups, unknownKeys, defaultUnknownKeys } = settings;
  const policy = UNKNOWN_KEYS_POLICIES.indexOf(unknownKeys ?? defaultUnknownKeys) + (unknownKeys ? 3 : 0);
  const flags = (text ? 1 : 0) + (bail ? 2 : 0) + (partial ? (partial === 'deep' ? 8 : 4) : 0);
  const order = dateOrder === undefined ? 0 : DATE_ORDERS.indexOf(dateOrder) + 1;
  const code = flags + (carrier ? (carrier === 'headers' ? 32 : 16) : isForm ? 48 : 0) + order * 64 + policy * 256;
  return groups.length === 0 ? code : `${code}${JSON.stringify(groups.toSorted())}`;
}

function withLimits(limits: Limits, changes: Partial<Limits>): Limits {
  return { ...limits, ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)) };
}
