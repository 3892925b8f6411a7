import type { Message, Wordings } from '../model/errors/message';
import type { RequestSource } from '../model/errors/validation-error';
import type { Complaint } from '../model/shapes';

/**
 * A language's wordings by rule name. `attribute` is its word for a value that has no field name,
 * such as the payload itself; its variants `body`, `query`, `params`, `headers` and `cookies` name a request's parts.
 */
export type LocaleMessages = Readonly<Record<string, Wordings>>;

/** A registered language. It is replaced, never changed, so what is cached for it stays right. */
export interface Locale {
  /** As it was first registered. */
  readonly code: string;
  /** The translations that come with the package. They are for built-in rules only. */
  readonly shipped: LocaleMessages;
  readonly own: LocaleMessages;
  /** Registering brings it, so a bundle that registers no language holds no code to translate. */
  readonly translator?: Translator;
}

/** Searches a language, and those that it falls back to. */
export interface Translator {
  findMessage(
    complaint: Complaint,
    locale: Locale,
    variant: string | undefined,
    params: Readonly<Record<string, unknown>>,
  ): Message | undefined;
  findAttribute(locale: Locale, source: RequestSource | undefined): string | undefined;
}

const locales = new Map<string, Locale>([['en', { code: 'en', shipped: {}, own: {} }]]);

/** The registered language for a tag: `pt-BR` falls back to `pt`. */
export function findLocale(tag: string): Locale | undefined {
  return locales.get(tag) ?? fallbacksOf(tag)[0];
}

/** Every registered language, English first. */
export function registeredLocales(): Locale[] {
  return [...locales.values()];
}

export function english(): Locale {
  return locales.get('en') as Locale;
}

/** The registered languages that a tag falls back to, the closest first. */
export function fallbacksOf(tag: string): Locale[] {
  const subtags = normalize(tag).split('-', 4);
  return subtags.flatMap((_, dropped) => locales.get(subtags.slice(0, subtags.length - dropped).join('-')) ?? []);
}

/** Adds to a language, which need not be registered yet. */
export function extend(code: string, part: 'shipped' | 'own', messages: LocaleMessages, translator: Translator): void {
  const locale = locales.get(normalize(code)) ?? { code, shipped: {}, own: {} };
  locales.set(normalize(code), { ...locale, [part]: { ...locale[part], ...messages } });
  // Any language may fall back to the one that changed.
  for (const [key, other] of locales) locales.set(key, { ...other, translator });
}

/** A tag as it is compared. */
export function normalize(tag: string): string {
  return tag.toLowerCase().replaceAll('_', '-');
}
