import { isRegExp } from '../model/values/built-ins';
import { defineRule } from '../model/declarations/define';
import type { Site } from '../model/definitions';
import { asWhole } from '../model/definitions/text-arguments';
import { schemaPattern } from './support/schema-pattern';
import { needsVisibleCharacter, quickMatch } from './support/simple-pattern';
import { readPattern } from './support/written-pattern';

const ABOUT_A_PATTERN = {
  accepts: ['string'] as const,
  params: ['pattern'],
  parse: asWhole,
  placeholders(this: Site, pattern: RegExp | string): Record<string, unknown> {
    return { pattern: String(toRegExp(this, pattern)) };
  },
};

/** Requires a match of the pattern, anywhere unless it is anchored. The flags `g` and `y` are ignored. */
export const Regex = defineRule({
  ...ABOUT_A_PATTERN,
  name: 'regex',
  aliases: ['regExp', 'match'],
  facts: { refusesBlank: (site, [pattern]) => needsVisibleCharacter(toRegExp(site, pattern as RegExp | string)) },
  message: ':attribute must match the pattern :pattern',
  test(pattern: RegExp | string) {
    const regExp = toRegExp(this, pattern);
    const [isQuickMatch, isMatch] = [quickMatch(regExp), patternTest(regExp, true)];
    return isQuickMatch ? (text) => isQuickMatch(text) || isMatch(text) : isMatch;
  },
  jsonSchema(given) {
    const pattern = schemaPattern(toRegExp(this, given));
    return pattern === undefined ? undefined : { pattern };
  },
});

/** Refuses a match of the pattern, anywhere unless it is anchored. The flags `g` and `y` are ignored. */
export const NotRegex = defineRule({
  ...ABOUT_A_PATTERN,
  name: 'notRegex',
  message: ':attribute must not match the pattern :pattern',
  test(pattern: RegExp | string) {
    return patternTest(toRegExp(this, pattern), false);
  },
  jsonSchema(given) {
    const pattern = schemaPattern(toRegExp(this, given));
    return pattern === undefined ? undefined : { not: { type: 'string', pattern } };
  },
});

function patternTest(pattern: RegExp, wanted: boolean): (text: string) => boolean {
  return (text) => {
    try {
      return pattern.test(text) === wanted;
    } catch {
      // A repeated group overflows the engine's stack on megabytes of text.
      return false;
    }
  };
}

function toRegExp(site: Site, pattern: RegExp | string): RegExp {
  if (typeof pattern === 'string') return readPattern(site, pattern);
  if (!isRegExp(pattern)) site.refuse('it takes a RegExp');
  return new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ''));
}
