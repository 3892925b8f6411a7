import { defineRule, type RuleFactory } from '../model/declarations/define';

type CharacterRule = RuleFactory<[], string, { ascii: boolean }>;

/** Requires letters and marks of any script, and nothing else. With `ascii`, only a to z in either case. */
export const Alpha = characterRule({
  name: 'alpha',
  any: '\\p{L}\\p{M}',
  ascii: 'A-Za-z',
  message: {
    default: ':attribute must have only letters',
    ascii: ':attribute must have only the letters a to z',
  },
});

/** Requires letters, marks and digits of any script, and nothing else. With `ascii`, only a to z and 0 to 9. */
export const AlphaNumeric = characterRule({
  name: 'alphaNumeric',
  aliases: ['alphaNum'],
  any: '\\p{L}\\p{M}\\p{N}',
  ascii: 'A-Za-z0-9',
  message: {
    default: ':attribute must have only letters and digits',
    ascii: ':attribute must have only the letters a to z and digits',
  },
});

/** As `AlphaNumeric`, and also takes `-` and `_`. */
export const AlphaDash = characterRule({
  name: 'alphaDash',
  any: '\\p{L}\\p{M}\\p{N}_-',
  ascii: 'A-Za-z0-9_-',
  message: {
    default: ':attribute must have only letters, digits, dashes and underscores',
    ascii: ':attribute must have only the letters a to z, digits, dashes and underscores',
  },
});

/** Requires text of 7-bit ASCII characters. */
export const Ascii = defineRule({
  name: 'ascii',
  accepts: ['string'],
  message: ':attribute must have only ASCII characters',
  test: () => (text) => !/[\x80-\uffff]/.test(text),
  jsonSchema: () => ({ pattern: '^[\\x00-\\x7F]*$' }),
});

/** Requires text that changing to lower case leaves as it is. */
export const Lowercase = defineRule({
  name: 'lowercase',
  accepts: ['string'],
  message: ':attribute must be in lower case',
  test: () => (text) => text === text.toLowerCase(),
  jsonSchema: () => ({ pattern: '^[^A-Z]*$' }),
});

/** Requires text that changing to upper case leaves as it is. */
export const Uppercase = defineRule({
  name: 'uppercase',
  accepts: ['string'],
  message: ':attribute must be in upper case',
  test: () => (text) => text === text.toUpperCase(),
  jsonSchema: () => ({ pattern: '^[^a-z]*$' }),
});

/** `any` and `ascii` are the insides of a character class. */
function characterRule({
  any,
  ascii,
  ...definition
}: {
  name: string;
  aliases?: string[];
  any: string;
  ascii: string;
  message: Record<'default' | 'ascii', string>;
}): CharacterRule {
  return defineRule<[], 'string', { ascii: boolean }>({
    ...definition,
    settings: { ascii: false },
    accepts: ['string'],
    test() {
      // Looking for one wrong character needs no stack, however long the text is.
      const wrong = new RegExp(`[^${this.settings.ascii ? ascii : any}]`, 'u');
      return (text) => text !== '' && !wrong.test(text);
    },
    variant() {
      return this.settings.ascii ? 'ascii' : undefined;
    },
    jsonSchema() {
      return { pattern: `^[${this.settings.ascii ? ascii : any}]+$` };
    },
  });
}
