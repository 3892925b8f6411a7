import { types } from 'node:util';
import { defineRule } from '../model/define';
import type { Site } from '../model/definitions';
import { asWhole } from '../model/text-arguments';

/** Requires a match of the pattern, anywhere unless it is anchored. The flags `g` and `y` are ignored. */
export const Regex = defineRule({
  name: 'regex',
  aliases: ['regExp', 'match'],
  accepts: ['string'],
  params: ['pattern'],
  parse: asWhole,
  message: ':attribute must match the pattern :pattern',
  test(pattern: RegExp | string) {
    const stateless = toRegExp(this, pattern);
    return (text) => stateless.test(text);
  },
  placeholders(pattern) {
    return { pattern: String(toRegExp(this, pattern)) };
  },
});

/** Text is a pattern's source, or is written `/source/flags`. */
function toRegExp(site: Site, pattern: RegExp | string): RegExp {
  if (typeof pattern !== 'string' && !types.isRegExp(pattern)) site.refuse('it takes a RegExp');
  const [, source, flags] = /^\/(.*)\/([dgimsuvy]*)$/s.exec(String(pattern)) ?? ['', String(pattern), ''];
  try {
    return new RegExp(source, flags.replace(/[gy]/g, ''));
  } catch (error) {
    return site.refuse((error as Error).message);
  }
}
