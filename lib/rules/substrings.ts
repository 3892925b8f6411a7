import type { FieldDecorator } from '../model/declarations/decorator-types';
import { defineRule, type RuleFactory } from '../model/declarations/define';
import type { JsonSchema, Site } from '../model/definitions';
import { asList } from '../model/definitions/text-arguments';
import { escapePattern } from './support/schema-pattern';
import { withSeveral } from './support/shorthands';
import { withSettings } from '../model/support/settings';

type Texts = string | readonly string[];

type SubstringRule = RuleFactory<[values: Texts], string, { ignoreCase: boolean }> &
  ((...values: [string, string, ...string[]]) => FieldDecorator<string>);

/** How to look for a part in a text, and the pattern that does the same. */
interface Position {
  has(text: string, part: string): boolean;
  pattern(part: string): string;
}

const ANYWHERE: Position = { has: (text, part) => text.includes(part), pattern: (part) => part };
const START: Position = { has: (text, part) => text.startsWith(part), pattern: (part) => `^${part}` };
const END: Position = { has: (text, part) => text.endsWith(part), pattern: (part) => `${part}$` };

/** Requires text that contains this text, or all of these. */
export const Contains = substringRule(['contains'], 'all', ANYWHERE, {
  default: ':attribute must contain :values',
  several: ':attribute must contain all of: :values',
});

/** Requires text that contains at least one of these. */
export const ContainsAny = substringRule(['containsAny', 'includes'], 'any', ANYWHERE, {
  default: ':attribute must contain :values',
  several: ':attribute must contain one of: :values',
});

/** Refuses text that contains this text, or any of these. */
export const NotContains = substringRule(['notContains', 'doesntContain'], 'none', ANYWHERE, {
  default: ':attribute must not contain :values',
  several: ':attribute must not contain any of: :values',
});

/** Requires text that starts with this text, or with one of these. */
export const StartsWith = substringRule(['startsWith'], 'any', START, {
  default: ':attribute must start with :values',
  several: ':attribute must start with one of: :values',
});

/** Requires text that ends with this text, or with one of these. */
export const EndsWith = substringRule(['endsWith'], 'any', END, {
  default: ':attribute must end with :values',
  several: ':attribute must end with one of: :values',
});

/** Refuses text that starts with this text, or with any of these. */
export const NotStartsWith = substringRule(['notStartsWith', 'doesntStartWith'], 'none', START, {
  default: ':attribute must not start with :values',
  several: ':attribute must not start with any of: :values',
});

/** Refuses text that ends with this text, or with any of these. */
export const NotEndsWith = substringRule(['notEndsWith', 'doesntEndWith'], 'none', END, {
  default: ':attribute must not end with :values',
  several: ':attribute must not end with any of: :values',
});

function substringRule(
  [name, ...aliases]: readonly string[],
  wanted: 'all' | 'any' | 'none',
  { has, pattern }: Position,
  message: Record<'default' | 'several', string>,
): SubstringRule {
  const rule = defineRule({
    ...withSettings({ ignoreCase: false }, asList),
    name,
    aliases,
    accepts: ['string'],
    params: ['values'],
    message,
    test(values: Texts) {
      const { ignoreCase } = this.settings;
      const parts = partsOf(this, values).map((part) => (ignoreCase ? foldCase(part) : part));
      return (given) => {
        const text = ignoreCase ? foldCase(given) : given;
        if (wanted === 'all') return parts.every((part) => has(text, part));
        return parts.some((part) => has(text, part)) === (wanted === 'any');
      };
    },
    variant: (values) => ([values].flat().length > 1 ? 'several' : undefined),
    placeholders: (values) => ({ values: [values].flat() }),
    jsonSchema(values): JsonSchema | undefined {
      const patterns = partsOf(this, values).map((part) => pattern(escapePattern(part)));
      if (wanted === 'none') return { not: { type: 'string', pattern: patterns.join('|') } };
      if (this.settings.ignoreCase) return undefined;
      if (wanted === 'any' || patterns.length === 1) return { pattern: patterns.join('|') };
      return { pattern: `^${patterns.map((one) => `(?=[\\s\\S]*${one})`).join('')}` };
    },
  });
  return withSeveral(rule);
}

function partsOf(site: Site, values: Texts): string[] {
  const parts = [values].flat();
  if (parts.length === 0 || !parts.every((part) => typeof part === 'string' && part !== '')) {
    site.refuse('it takes text that is not empty, or a list of such texts');
  }
  return parts;
}

/** The lower case of a sigma depends on what follows it, and that differs between a part and the whole. */
function foldCase(text: string): string {
  return text.toLowerCase().replaceAll('ς', 'σ');
}
