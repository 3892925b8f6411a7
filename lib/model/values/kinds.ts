import { isDateObject } from './built-ins';
import { unicodePattern } from './unicode-pattern';
import { isUpload, type Upload } from './upload';

/** The TypeScript type of each kind of value. */
export interface KindTypes {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  date: Date;
  array: readonly unknown[];
  object: object;
  file: Upload;
}

/** What a field holds. A field has one kind, which decides how text converts and what `Min` measures. */
export type Kind = keyof KindTypes;

export const KIND_TESTS: { readonly [K in Kind]: (value: unknown) => value is KindTypes[K] } = {
  string: (value): value is string => typeof value === 'string',
  number: (value): value is number => Number.isFinite(value),
  bigint: (value): value is bigint => typeof value === 'bigint',
  boolean: (value): value is boolean => typeof value === 'boolean',
  date: isDate,
  array: Array.isArray,
  object: isRecord,
  file: isUpload,
};

export const KINDS = Object.keys(KIND_TESTS) as readonly Kind[];

/** The kinds that a field of no known kind takes. */
export const SCALAR_KINDS: readonly Kind[] = ['string', 'number', 'boolean'];

export function kindOf(value: unknown): Kind | undefined {
  return KINDS.find((kind) => KIND_TESTS[kind](value));
}

/** A valid `Date`, of any realm. */
export function isDate(value: unknown): value is Date {
  if (typeof value !== 'object' || !(value instanceof Date || isDateObject(value))) return false;
  try {
    return !Number.isNaN(Date.prototype.getTime.call(value));
  } catch {
    // It only inherits from `Date`.
    return false;
  }
}

/** An object whose content is its properties: not a list, date, map, buffer or upload. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]' && !isUpload(value);
}

/** An object literal or a prototype-less object, of any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isRecord(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Blank text or `[]`. */
export function isEmpty(value: unknown): boolean {
  return typeof value === 'string' ? isBlank(value) : Array.isArray(value) && value.length === 0;
}

/** All but white space, control characters, what Unicode says to draw as nothing, the empty Braille cell and the null notehead. */
const visible = unicodePattern(String.raw`[^\s\p{Cc}\p{Default_Ignorable_Code_Point}\u2800\u{1d159}]`);

/** Whether text shows nothing. Nearly all text starts with printable ASCII, and so needs no pattern. */
export function isBlank(text: string): boolean {
  const first = text.length === 0 ? 0 : text.charCodeAt(0);
  return (first <= 32 || first >= 127) && !visible().test(text);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}
