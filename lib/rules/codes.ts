import { defineRule } from '../model/declarations/define';
import { defineFormat, patternSchema, shapedCheck } from './support/format';
import { choicesOf, withMainSetting } from '../model/support/settings';
import { withFirstSetting } from './support/shorthands';

type OneOrSeveral = string | readonly string[] | undefined;

const PHONE = /^[+(\d][\d ().+-]{3,31}$/;
const INTERNATIONAL_PHONE = /^\+[1-9](?:[ .-]?(?:\d|\(\d{1,4}\)))+$/;
const IMEI = /^(?:\d{15}|\d\d-\d{6}-\d{6}-\d)$/;
const ISBN = /^\d[\d -]{8,16}[\dX]$/;
const POSTAL_CODE = /^[\dA-Za-z][\dA-Za-z -]{1,15}$/;

/**
 * Requires a phone number: `+` and 7 to 15 digits, or a mobile number in a country's own form. `international`
 * insists on the `+`, and `locale`, such as `'en-GB'`, on a mobile number of that country.
 */
export const Phone = withFirstSetting<string | readonly string[]>('locale')(
  defineRule({
    ...withMainSetting({ international: false, locale: undefined as OneOrSeveral }, 'locale'),
    name: 'phone',
    accepts: ['string'],
    message: {
      default: ':attribute must be a phone number',
      international: ':attribute must be a phone number that starts with + and a country code',
    },
    test() {
      const { international } = this.settings;
      const loaded: { locales: string[] } = require('validator/lib/isMobilePhone');
      const locales = choicesOf(this, 'locale', loaded.locales);
      const isMobile = shapedCheck(PHONE, loaded, locales, { strictMode: international });
      if (locales) return isMobile;
      return (text) => (text.startsWith('+') ? isInternationalPhone(text) : isMobile(text));
    },
    variant() {
      return this.settings.international ? 'international' : undefined;
    },
    jsonSchema: () => patternSchema(PHONE),
  }),
);

/** Requires an IMEI with its check digit: 15 digits, or `AA-BBBBBB-CCCCCC-D`. */
export const Imei = defineRule({
  name: 'imei',
  accepts: ['string'],
  message: ':attribute must be a valid IMEI',
  test: () => shapedCheck(IMEI, require('validator/lib/isLuhnNumber')),
  jsonSchema: () => patternSchema(IMEI),
});

/** Requires the number of a payment card of a major network, with its check digit. Spaces and dashes may part it. */
export const CreditCard = defineFormat({
  name: 'creditCard',
  message: ':attribute must be a valid card number',
  pattern: /^\d(?:[ -]?\d){12,18}$/,
  load: () => require('validator/lib/isCreditCard'),
});

/** Requires an IBAN in its country's form, with its check digits. Spaces and dashes may part it. */
export const Iban = defineFormat({
  name: 'iban',
  message: ':attribute must be a valid IBAN',
  pattern: /^[A-Za-z]{2}(?:[ -]?[\dA-Za-z]){13,32}$/,
  load: () => require('validator/lib/isIBAN'),
});

/** Requires a BIC, or SWIFT code, of 8 or 11 characters. */
export const Bic = defineFormat({
  name: 'bic',
  message: ':attribute must be a valid BIC',
  pattern: /^[A-Za-z]{6}[\dA-Za-z]{2}(?:[\dA-Za-z]{3})?$/,
  load: () => require('validator/lib/isBIC'),
});

/** Requires an ISBN with its check digit, of 10 or 13 digits unless a `version` is given. */
export const Isbn = withFirstSetting<10 | 13>('version')(
  defineRule({
    ...withMainSetting({ version: undefined as 10 | 13 | undefined }, 'version'),
    name: 'isbn',
    accepts: ['string'],
    message: { default: ':attribute must be a valid ISBN', version: ':attribute must be a valid ISBN-:version' },
    test() {
      const versions = choicesOf(this, 'version', [10, 13]);
      return shapedCheck(ISBN, require('validator/lib/isISBN'), versions?.length === 1 ? versions[0] : undefined);
    },
    variant() {
      return typeof this.settings.version === 'number' ? 'version' : undefined;
    },
    placeholders() {
      return { version: this.settings.version };
    },
    jsonSchema: () => patternSchema(ISBN),
  }),
);

/** Requires an EAN of 8, 13 or 14 digits, with its check digit. */
export const Ean = defineFormat({
  name: 'ean',
  message: ':attribute must be a valid EAN',
  pattern: /^(?:\d{8}|\d{13,14})$/,
  load: () => require('validator/lib/isEAN'),
});

/**
 * Requires a postal code of one `country` or several, such as `'GB'`. With none given, a code of any country passes.
 */
export const PostalCode = withFirstSetting<string | readonly string[]>('country')(
  defineRule({
    ...withMainSetting({ country: undefined as OneOrSeveral }, 'country'),
    name: 'postalCode',
    accepts: ['string'],
    message: { default: ':attribute must be a postal code', country: ':attribute must be a postal code of: :country' },
    test() {
      const loaded: { locales: string[] } = require('validator/lib/isPostalCode');
      const countries = choicesOf(this, 'country', loaded.locales) ?? ['any'];
      const checks = countries.map((country) => shapedCheck(POSTAL_CODE, loaded, country));
      return (text) => checks.some((check) => check(text));
    },
    variant() {
      return this.settings.country === undefined ? undefined : 'country';
    },
    placeholders() {
      return { country: this.settings.country };
    },
    jsonSchema: () => patternSchema(POSTAL_CODE),
  }),
);

/** Requires a two-letter country code of ISO 3166-1, in either letter case. */
export const CountryCode = defineFormat({
  name: 'countryCode',
  message: ':attribute must be a two-letter country code, such as FR',
  pattern: /^[A-Za-z]{2}$/,
  load: () => require('validator/lib/isISO31661Alpha2'),
});

/** Requires a three-letter currency code of ISO 4217, in either letter case. */
export const CurrencyCode = defineFormat({
  name: 'currencyCode',
  message: ':attribute must be a three-letter currency code, such as EUR',
  pattern: /^[A-Za-z]{3}$/,
  load: () => require('validator/lib/isISO4217'),
});

/** Requires the form of a language tag, such as `pt-BR` or `pt_BR`. */
export const Locale = defineFormat({
  name: 'locale',
  message: ':attribute must be a language tag, such as pt-BR',
  pattern: /^[A-Za-z][\w-]{1,127}$/,
  load: () => require('validator/lib/isLocale'),
});

/** `validator` knows only mobile numbers, and few of them with separators. */
function isInternationalPhone(text: string): boolean {
  if (!PHONE.test(text) || !INTERNATIONAL_PHONE.test(text)) return false;
  const digits = text.replace(/\D/g, '').length;
  return digits >= 7 && digits <= 15;
}
