import type { FieldRules } from '../../index';
import { isTable, own } from '../support/mistakes';

const RANGE = 'min max gt lt';
const DOMAIN = 'require_tld allow_underscores allow_trailing_dot allow_numeric_tld allow_wildcard ignore_max_length';

/** The options that the checks of `validator` take. It ignores others, so a misspelt one would check nothing. */
export const OPTIONS: Readonly<Record<string, string>> = {
  isLength: 'min max discreteLengths',
  isByteLength: 'min max',
  isInt: `${RANGE} allow_leading_zeroes`,
  isFloat: `${RANGE} locale`,
  isDecimal: 'force_decimal decimal_digits locale',
  isNumeric: 'no_symbols locale',
  isBoolean: 'loose',
  isBase64: 'urlSafe padding',
  isJSON: 'allow_primitives',
  isEmpty: 'ignore_whitespace',
  isDate: 'format strictMode delimiters',
  isISO8601: 'strict strictSeparator',
  isMACAddress: 'no_separators eui',
  isFQDN: DOMAIN,
  isEmail:
    'allow_display_name require_display_name allow_utf8_local_part require_tld allow_ip_domain allow_underscores ' +
    'ignore_max_length domain_specific_validation blacklisted_chars host_blacklist host_whitelist',
  isURL:
    `${DOMAIN} protocols require_protocol require_valid_protocol require_host require_port host_whitelist ` +
    'host_blacklist allow_protocol_relative_urls allow_fragments allow_query_components disallow_auth validate_length',
  isCurrency:
    'symbol require_symbol allow_space_after_symbol symbol_after_digits allow_negatives parens_for_negatives ' +
    'negative_sign_before_digits negative_sign_after_digits allow_negative_sign_placeholder thousands_separator ' +
    'decimal_separator allow_decimal require_decimal digits_after_decimal allow_space_after_digits',
  isStrongPassword: 'minLength minLowercase minUppercase minNumbers minSymbols',
};

/** express-requirements has `validator` 5. Where version 13 takes more, these hold it to that, unless options say otherwise. */
const AS_IN_5: Readonly<Record<string, (options: Record<string, unknown>) => RegExp | false>> = {
  isInt: (options) => !options.allow_leading_zeroes && /^[+-]?(?:0|[1-9]\d*)$/,
  isNumeric: (options) => Object.keys(options).length === 0 && /^[+-]?\d+$/,
  isBase64: () => /./s,
  isMACAddress: (options) => Object.keys(options).length === 0 && /^(?:\w\w:){5}\w\w$/,
  isHexadecimal: () => /^[\da-f]+$/i,
  isHexColor: () => /^#?(?:[\da-f]{3}){1,2}$/i,
};

/** The rules for one check of `validator`. */
export function checkOf(name: string, args: readonly unknown[]): FieldRules {
  return [{ satisfies: [name, args] }, own(AS_IN_5, name)?.(isTable(args[0]) ? args[0] : {}) || ''];
}
