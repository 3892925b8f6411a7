import type { Validator } from '../compiler';
import { settingsFor, type Settings } from './options';

const SHORTCUT: unique symbol = Symbol('dtogate.shortcut');

/** What a call without options needs. It is kept on the class, where it is found faster than in the cache. */
export interface Shortcut {
  readonly target: object;
  readonly settings: Settings;
  readonly validator: Validator;
}

/** A subclass inherits its parent's shortcut, and the default settings are made anew whenever anything changes. */
export function shortcutOf(target: unknown, options: unknown): Shortcut | undefined {
  const shortcut =
    options === undefined && typeof target === 'function' ? (target as { [SHORTCUT]?: Shortcut })[SHORTCUT] : undefined;
  return shortcut?.target === target && shortcut?.settings === settingsFor(undefined) ? shortcut : undefined;
}

/** It fails quietly on a frozen class, which then goes through the cache. */
export function leaveShortcut(shortcut: Shortcut): void {
  Reflect.defineProperty(shortcut.target, SHORTCUT, { value: shortcut, writable: true });
}
