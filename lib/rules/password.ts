import { defineRule } from '../model/declarations/define';
import type { Site } from '../model/definitions';
import type { PluralMessage } from '../model/errors/message';
import { checkCounts } from './support/bounds';
import { lengthTest } from './support/measure';
import { withMainSetting } from '../model/support/settings';

/** What `Password` asks for. A count of `true` is 1. */
export interface PasswordSettings {
  /** In code points; 8 if left out. */
  minLength: number;
  maxLength: number | undefined;
  /** The least number of upper-case letters, of any script. */
  upper: number | boolean;
  /** The least number of lower-case letters, of any script. */
  lower: number | boolean;
  digits: number | boolean;
  symbols: number | boolean;
  /** The characters that count as symbols. If left out, all punctuation, symbols and spaces do. */
  symbolSet: string | undefined;
}

const DEFAULTS: PasswordSettings = {
  minLength: 8,
  maxLength: undefined,
  upper: 0,
  lower: 0,
  digits: 0,
  symbols: 0,
  symbolSet: undefined,
};

/**
 * Requires at least `minLength` characters, 8 by default. `upper`, `lower`, `digits` and `symbols` each say how many
 * such characters it must have at least.
 */
export const Password = defineRule({
  ...withMainSetting(DEFAULTS, 'minLength'),
  name: 'password',
  accepts: ['string'],
  message: {
    minLength: counted('minLength', 'at least :minLength character'),
    maxLength: counted('maxLength', 'at most :maxLength character'),
    upper: counted('upper', 'at least :upper upper-case letter'),
    lower: counted('lower', 'at least :lower lower-case letter'),
    digits: counted('digits', 'at least :digits digit'),
    symbols: counted('symbols', 'at least :symbols symbol'),
    symbolSet: ':attribute must have at least :symbols of these symbols: :symbolSet',
  },
  test() {
    const findLack = lackFinder(this);
    return (text) => findLack(text) === undefined;
  },
  variant() {
    const findLack = lackFinder(this);
    return (text) => findLack(text as string);
  },
  placeholders() {
    const { upper, lower, digits, symbols } = this.settings;
    return { ...this.settings, upper: +upper, lower: +lower, digits: +digits, symbols: +symbols };
  },
  jsonSchema() {
    const { minLength, maxLength } = this.settings;
    return { format: 'password', minLength, ...(maxLength !== undefined && { maxLength }) };
  },
});

/** Makes the function that names the first demand that a password does not meet. */
function lackFinder(site: Site<PasswordSettings>): (text: string) => string | undefined {
  const { minLength, maxLength, upper, lower, digits, symbols, symbolSet } = site.settings;
  checkCounts(site, minLength, maxLength ?? minLength);
  if (symbolSet !== undefined && (typeof symbolSet !== 'string' || symbolSet === '' || !symbols)) {
    site.refuse('"symbolSet" is the text of the characters that count as symbols, and needs "symbols" of 1 or more');
  }
  const listed = symbolSet && [...symbolSet].map((symbol) => `\\u{${symbol.codePointAt(0)?.toString(16)}}`).join('');
  const classes: [name: string, count: number | boolean, characters: string][] = [
    ['upper', upper, '\\p{Lu}'],
    ['lower', lower, '\\p{Ll}'],
    ['digits', digits, '\\p{Nd}'],
    listed ? ['symbolSet', symbols, listed] : ['symbols', symbols, '\\p{P}\\p{S}\\p{Z}'],
  ];
  const demands = classes.flatMap(([name, given, characters]) => {
    const count = typeof given === 'boolean' ? Number(given) : given;
    checkCounts(site, count);
    return count > 0 ? [{ name, count, pattern: new RegExp(`[${characters}]`, 'gu') }] : [];
  });
  const [isLongEnough, isShortEnough] = [lengthTest(minLength, Infinity), lengthTest(0, maxLength ?? Infinity)];
  return (text) => {
    if (!isLongEnough(text)) return 'minLength';
    if (!isShortEnough(text)) return 'maxLength';
    return demands.find(({ pattern, count }) => !hasMatches(text, pattern, count))?.name;
  };
}

function hasMatches(text: string, pattern: RegExp, count: number): boolean {
  pattern.lastIndex = 0;
  for (let found = 0; found < count; found++) if (!pattern.test(text)) return false;
  return true;
}

function counted(count: string, amount: string): PluralMessage {
  return { count, one: `:attribute must have ${amount}`, other: `:attribute must have ${amount}s` };
}
