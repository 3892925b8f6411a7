import type { Message, PluralMessage, Wording } from '../../model/errors/message';
import { fillTemplate, parseTemplate } from '../template';

const UNIT = '{unit}';
const COUNT = /:(\w+) ?\{unit\}/;
const SIZE = /^([\d.]+) ([KMGT]?B)$/;

/** What stands for `{unit}` in a template: one word, or its form after a number of each plural category. */
export type Noun = string | Omit<PluralMessage, 'count'>;

/** A Spanish, French or Portuguese noun. Whole millions, the category `many`, take "de" before it. */
export function romanceNoun(one: string, other: string, many = `de ${other}`): Noun {
  return { one, many, other };
}

/** A template in every form of its noun. The parameter just before `{unit}` chooses among them. */
export function counted(template: string, noun: Noun): Wording {
  if (typeof noun === 'string') return template.replace(UNIT, noun);
  const forms = Object.entries(noun).map(([category, form]) => [category, template.replace(UNIT, form)]);
  return { count: COUNT.exec(template)?.[1], ...Object.fromEntries(forms) };
}

/** A template's variants by kind, from the noun that each kind is measured in. */
export function measured(template: string, nouns: Readonly<Record<string, Noun>>): Record<string, Wording> {
  return Object.fromEntries(Object.entries(nouns).map(([variant, noun]) => [variant, counted(template, noun)]));
}

/**
 * A template whose parameters are sizes such as `1.5 MB`, for a language that writes a decimal comma and may
 * have `units` of its own. The error's `params` stay the same in every language.
 */
export function withSizes(template: string, units: Readonly<Record<string, string>> = {}): Message {
  const respell = (_: string, amount: string, unit: string): string =>
    `${amount.replace('.', ',')} ${units[unit] ?? unit}`;
  return ({ attribute, value, params }) => {
    const sizes = Object.entries(params).map(([name, size]) => [name, String(size).replace(SIZE, respell)]);
    return fillTemplate(parseTemplate(template, Object.fromEntries(sizes)), attribute, value);
  };
}
