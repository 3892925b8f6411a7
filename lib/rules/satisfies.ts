import type validator from 'validator';
import type { FieldDecorator } from '../model/declarations/decorator-types';
import { defineRule } from '../model/declarations/define';
import type { RuleOptions, Site } from '../model/definitions';
import { didYouMean } from '../model/errors/suggest';
import { validatorCheck } from '../model/support/validator';

type Validator = typeof validator;

/** The name of a function of `validator` that checks text. */
export type ValidatorCheck = {
  [Name in keyof Validator]: Name extends `is${string}` | 'contains' | 'equals' | 'matches'
    ? Validator[Name] extends (text: string, ...args: never) => unknown
      ? Name
      : never
    : never;
}[keyof Validator];

/** The arguments of a check after the text, for each of its signatures. */
type ArgumentsOf<Check> = Check extends {
  (text: string, ...args: infer First): unknown;
  (text: string, ...args: infer Second): unknown;
}
  ? First | Second
  : never;

type Rest<Args> = [] extends Args
  ? [options?: RuleOptions] | [args: Readonly<Args>, options?: RuleOptions]
  : [args: Readonly<Args>, options?: RuleOptions];

/** Some checks take more than linear time, so they are not given longer text. */
const MAX_LENGTH = 2048;

/** The checks that are meant for long text, and read it in linear time. */
const FOR_ANY_LENGTH = new Set<string>([
  'contains',
  'equals',
  'isAlpha',
  'isAlphanumeric',
  'isAscii',
  'isBase32',
  'isBase58',
  'isBase64',
  'isByteLength',
  'isEmpty',
  'isHexadecimal',
  'isJSON',
  'isJWT',
  'isLength',
  'isLowercase',
  'isMultibyte',
  'isUppercase',
  'isWhitelisted',
  'matches',
] satisfies ValidatorCheck[]);

/** Requires text that passes any other check of `validator`: `Satisfies('isISIN')`, `Satisfies('isHash', ['md5'])`. */
export const Satisfies = defineRule<[check: string, args?: readonly unknown[]], 'string'>({
  name: 'satisfies',
  accepts: ['string'],
  params: ['check', 'args?'],
  repeatable: true,
  parse: ([check, ...args]) => (check === undefined ? [] : [check, args]),
  message: ':attribute must pass the check :check',
  test(name: string, args: readonly unknown[] = []) {
    if (!Array.isArray(args)) this.refuse(`the arguments of the check go in a list: Satisfies('isHash', ['md5'])`);
    const passes = validatorCheck(findCheck(this, name, args), ...args);
    // Only the start of a data URI is matched by a slow pattern.
    if (name === 'isDataURI') return (text) => text.lastIndexOf(',', MAX_LENGTH) !== -1 && passes(text);
    return FOR_ANY_LENGTH.has(name) ? passes : (text) => text.length <= MAX_LENGTH && passes(text);
  },
  placeholders: (...[check]) => ({ check }),
}) as <Name extends ValidatorCheck>(check: Name, ...rest: Rest<ArgumentsOf<Validator[Name]>>) => FieldDecorator<string>;

function findCheck(site: Site, name: string, args: readonly unknown[]): unknown {
  const all: Record<string, (text: string, ...args: unknown[]) => unknown> = require('validator').default;
  const names = Object.keys(all).filter(
    (key) => typeof all[key] === 'function' && /^is|^(?:contains|equals|matches)$/.test(key),
  );
  if (!names.includes(name)) site.refuse(`validator has no check "${String(name)}"${didYouMean(String(name), names)}`);
  try {
    // It throws for arguments that it does not know, and then nothing could pass.
    all[name]('0', ...args);
  } catch (error) {
    site.refuse(`validator refuses the arguments of ${name}: ${(error as Error).message}`);
  }
  return all[name];
}
