import { defaultSettings, settingsFor, type Settings, type ValidateOptions } from './options';
import type { Compiled } from './validators';

const SHORTCUTS: unique symbol = Symbol('dtogate.shortcuts');

/** A class is called with a few sets of options, unless they come from a request. */
const MAX_SHORTCUTS = 8;

/** What a call needs. */
export interface Prepared {
  readonly validator: Compiled;
  readonly settings: Settings;
}

/** The options that a shortcut is found by. They can be compared at once, and hold nothing of one call. */
type Plain = Omit<ValidateOptions, 'context' | 'messages' | 'limits' | 'database'>;

/** What earlier calls on a class needed. It is kept on the class, where it is found faster than in the cache. */
interface Shortcuts {
  readonly target: object;
  /** The settings of a call without options. They are made anew whenever anything changes. */
  readonly defaults: Settings;
  withoutOptions: Prepared | undefined;
  readonly withOptions: (Prepared & { readonly options: Plain })[];
}

/** What a call needs, if one with equal options has been made. Those were checked then. */
export function shortcutOf(target: unknown, options: ValidateOptions | undefined): Prepared | undefined {
  const shortcuts = typeof target === 'function' ? shortcutsOn(target) : undefined;
  if (shortcuts === undefined) return undefined;
  return options === undefined ? shortcuts.withoutOptions : findByOptions(shortcuts, options);
}

/** It fails quietly on a frozen class, which then goes through the cache. */
export function leaveShortcut(target: object, given: ValidateOptions | undefined, prepared: Prepared): void {
  if (given !== undefined && !isPlain(given)) return;
  let shortcuts = shortcutsOn(target);
  if (shortcuts === undefined) {
    shortcuts = { target, defaults: defaultSettings(), withoutOptions: undefined, withOptions: [] };
    Reflect.defineProperty(target, SHORTCUTS, { value: shortcuts, writable: true });
  }
  if (given === undefined) shortcuts.withoutOptions = prepared;
  else if (shortcuts.withOptions.length < MAX_SHORTCUTS) {
    const { coerce, partial, bail, unknownKeys, locale, status, dateOrder, groups } = given;
    const options = { coerce, partial, bail, unknownKeys, locale, status, dateOrder, groups: groups && [...groups] };
    shortcuts.withOptions.push({ validator: prepared.validator, settings: settingsFor(options), options });
  }
}

/** A subclass inherits its parent's shortcuts, and must not use them. */
function shortcutsOn(target: object): Shortcuts | undefined {
  const shortcuts = (target as { [SHORTCUTS]?: Shortcuts })[SHORTCUTS];
  return shortcuts?.target === target && shortcuts.defaults === defaultSettings() ? shortcuts : undefined;
}

function findByOptions({ withOptions }: Shortcuts, given: ValidateOptions): Prepared | undefined {
  if (typeof given !== 'object' || given === null || !isPlain(given)) return undefined;
  for (let index = 0; index < withOptions.length; index++) {
    const shortcut = withOptions[index];
    if (!isSame(shortcut.options, given)) continue;
    const { context } = given;
    return context === undefined
      ? shortcut
      : { validator: shortcut.validator, settings: { ...shortcut.settings, context } };
  }
  return undefined;
}

/** Whether there are only plain options and a context. Any other key goes the long way, which refuses a misspelt one. */
function isPlain(options: ValidateOptions): boolean {
  for (const key in options) {
    const isOfMode =
      key === 'partial' || key === 'coerce' || key === 'groups' || key === 'bail' || key === 'unknownKeys';
    if (!isOfMode && key !== 'context' && key !== 'locale' && key !== 'status' && key !== 'dateOrder') return false;
  }
  // The loop does not see the getters of a class.
  return options.messages === undefined && options.limits === undefined && options.database === undefined;
}

function isSame(known: Plain, given: Plain): boolean {
  return (
    known.partial === given.partial &&
    known.coerce === given.coerce &&
    known.bail === given.bail &&
    known.unknownKeys === given.unknownKeys &&
    known.locale === given.locale &&
    known.status === given.status &&
    known.dateOrder === given.dateOrder &&
    (known.groups === undefined ? given.groups === undefined : hasSameItems(known.groups, given.groups))
  );
}

function hasSameItems(known: readonly string[], given: unknown): boolean {
  return Array.isArray(given) && given.length === known.length && known.every((item, index) => item === given[index]);
}
