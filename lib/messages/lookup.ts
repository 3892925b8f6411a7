import { isWording, type Message, type Messages, type Wording, type Wordings } from '../model/errors/message';
import type { Complaint } from '../model/shapes';
import type { FieldPath, RequestSource } from '../model/errors/validation-error';
import type { Locale } from './languages';

/** The message for `field.rule`, else for `field`, else for `rule`. */
export function findMessage(messages: Messages, path: FieldPath, rule: string): Message | undefined {
  // An unknown key is the client's text, and must not pick the message of a rule that it happens to spell.
  const forField = path.length > 0 && rule !== 'unknownKey';
  return findByPath(messages, path, rule) ?? (forField ? findByPath(messages, path) : undefined) ?? own(messages, rule);
}

/** A rule's message in a language, else in English. */
export function translate(
  complaint: Complaint,
  locale: Locale,
  variant: string | undefined,
  params: Readonly<Record<string, unknown>>,
): Message {
  const translated = locale.translator?.findMessage(complaint, locale, variant, params);
  if (translated !== undefined) return translated;
  const wording = chooseVariant(complaint.english, variant) ?? (Object.values(complaint.english)[0] as Wording);
  return chooseEnglishPlural(wording, params);
}

/** What a language calls a value that has no field name, or a whole part of a request. */
export function namelessAttribute(locale: Locale, source: RequestSource | undefined): string {
  return locale.translator?.findAttribute(locale, source) ?? source ?? 'value';
}

function findByPath(messages: Messages, fieldPath: FieldPath, rule?: string): Message | undefined {
  const path = rule === undefined ? fieldPath : [...fieldPath, rule];
  const exact = own(messages, path.join('.'));
  if (exact !== undefined) return exact;
  for (const key of Object.keys(messages)) {
    if (!key.includes('*')) continue;
    const pattern = key.split('.');
    const matches = (segment: string, index: number): boolean =>
      (segment === '*' && index < fieldPath.length) || segment === String(path[index]);
    if (pattern.length === path.length && pattern.every(matches)) return messages[key];
  }
  return undefined;
}

export function chooseVariant(wordings: Wordings | undefined, variant: string | undefined): Wording | undefined {
  if (wordings === undefined || isWording(wordings)) return wordings;
  return (variant === undefined ? undefined : own(wordings, variant)) ?? own(wordings, 'default');
}

/** Loading the plural rules of `Intl` takes longer than a first validation. */
export function chooseEnglishPlural(wording: Wording, params: Readonly<Record<string, unknown>>): Message {
  if (typeof wording !== 'object') return wording;
  return (Number(params[wording.count]) === 1 ? wording.one : undefined) ?? wording.other;
}

export function own<Value>(table: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
