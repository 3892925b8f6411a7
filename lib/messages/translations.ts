import { isWording, type Message, type Wording } from '../model/errors/message';
import { english, extend, fallbacksOf, type LocaleMessages, type Translator } from './languages';
import { chooseEnglishPlural, chooseVariant, own } from './lookup';

const pluralRules = new Map<string, Intl.PluralRules>();

const translator: Translator = {
  findMessage(complaint, locale, variant, params) {
    for (const { code, own: added, shipped } of [...fallbacksOf(locale.code), english()]) {
      const wording =
        chooseVariant(own(added, complaint.options.name ?? complaint.rule), variant) ??
        (complaint.isBuiltIn ? chooseVariant(own(shipped, complaint.rule), variant) : undefined);
      if (wording !== undefined) return choosePlural(wording, code, params);
    }
    return undefined;
  },
  findAttribute: (locale, source) =>
    [...fallbacksOf(locale.code), english()]
      .flatMap((one) => [one.own.attribute, one.shipped.attribute])
      .map((word) => (word === undefined || isWording(word) ? { default: word } : word)[source ?? 'default'])
      .find((word) => typeof word === 'string'),
};

/** Adds a language, or adds to and overrides the messages of one. English fills any gap. */
export function registerLocale(code: string, messages: LocaleMessages): void {
  extend(code, 'own', messages, translator);
}

/** Registers a language that comes with the package. */
export function shipLocale(code: string, messages: LocaleMessages): void {
  extend(code, 'shipped', messages, translator);
}

function choosePlural(wording: Wording, code: string, params: Readonly<Record<string, unknown>>): Message {
  if (typeof wording !== 'object' || code === 'en') return chooseEnglishPlural(wording, params);
  if (!pluralRules.has(code)) pluralRules.set(code, new Intl.PluralRules(code.replaceAll('_', '-')));
  return wording[(pluralRules.get(code) as Intl.PluralRules).select(Number(params[wording.count]))] ?? wording.other;
}
