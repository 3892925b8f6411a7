import { Bic, CountryCode, CreditCard, CurrencyCode, Ean, Iban, Imei, Isbn, Locale, Phone, PostalCode } from 'dtogate';
import { textTable } from './outline';

textTable(
  'Phone',
  [
    {
      example: { 'phone?: string': Phone({ international: true }) },
      text: 'phone:international',
      valid: [{ phone: '+442079460958' }],
      invalid: [{ phone: '12345' }],
    },
    {
      use: Phone(),
      text: 'phone',
      valid: ['+442079460000', '+1 (202) 555-0100', '07700900123'],
      invalid: ['phone', '', '+0123456789', '+12345', '+1234567890123456', '+44  2079460000', '+44 (20 79460000'],
      message: 'field must be a phone number',
    },
    {
      use: Phone({ international: true }),
      text: 'phone:international',
      valid: ['+44 20 7946 0000'],
      invalid: ['07700900123'],
      message: 'field must be a phone number that starts with + and a country code',
    },
    {
      use: Phone({ locale: 'en-GB' }),
      text: 'phone:en-GB',
      valid: ['07700900123', '+447700900123'],
      invalid: ['+12025550100'],
    },
    {
      use: Phone({ locale: ['en-GB', 'en-US'], international: true }),
      text: 'phone:en-GB,en-US,international',
      valid: ['+12025550100'],
      invalid: ['07700900123'],
    },
  ],
  [['phone:GB', /locale "GB" is not known; use one of: .*en-GB/]],
);

textTable('Imei', [
  {
    example: { 'imei?: string': Imei() },
    valid: [{ imei: '490154203237518' }],
    invalid: [{ imei: '490154203237519' }],
  },
  {
    use: Imei(),
    text: 'imei',
    valid: ['490154203237518', '49-015420-323751-8'],
    invalid: ['490154203237519', '49015420323751', ''],
    message: 'field must be a valid IMEI',
  },
]);

textTable('CreditCard', [
  {
    example: { 'card?: string': CreditCard() },
    valid: [{ card: '4111 1111 1111 1111' }],
    invalid: [{ card: '4111 1111 1111 1112' }],
  },
  {
    use: CreditCard(),
    text: 'creditCard',
    valid: ['4111111111111111', '5555 5555 5555 4444', '3782-822463-10005'],
    invalid: ['4111111111111112', '5108', '0000000000000000', ''],
    message: 'field must be a valid card number',
  },
]);

textTable('Iban', [
  {
    example: { 'iban?: string': Iban() },
    valid: [{ iban: 'GB82 WEST 1234 5698 7654 32' }],
    invalid: [{ iban: 'GB82 WEST 1234' }],
  },
  {
    use: Iban(),
    text: 'iban',
    valid: ['GB82WEST12345698765432', 'de89 3704 0044 0532 0130 00', 'NO9386011117947'],
    invalid: ['GB83WEST12345698765432', 'XX82WEST12345698765432', 'GB82WEST\n12345698765432', ''],
    message: 'field must be a valid IBAN',
  },
]);

textTable('Bic', [
  { example: { 'bic?: string': Bic() }, valid: [{ bic: 'DEUTDEFF' }], invalid: [{ bic: 'DEUT' }] },
  {
    use: Bic(),
    text: 'bic',
    valid: ['ABCDDEFF', 'ABCDDEFF500'],
    invalid: ['ABCDZZFF', 'ABCDDEFF5', ''],
    message: 'field must be a valid BIC',
  },
]);

textTable(
  'Isbn',
  [
    {
      example: { 'isbn?: string': Isbn() },
      valid: [{ isbn: '978-0-306-40615-7' }],
      invalid: [{ isbn: '978-0-306-40615-8' }],
    },
    {
      use: Isbn(),
      text: 'isbn',
      valid: ['978-0-306-40615-7', '0306406152', '080442957X'],
      invalid: ['9780306406158', '123', ''],
      message: 'field must be a valid ISBN',
    },
    {
      use: Isbn({ version: 13 }),
      text: 'isbn:13',
      valid: ['9780306406157'],
      invalid: ['0306406152'],
      message: 'field must be a valid ISBN-13',
    },
  ],
  [['isbn:12', /use one of: 10, 13/]],
);

textTable('Ean', [
  {
    example: { 'barcode?: string': Ean() },
    valid: [{ barcode: '4006381333931' }],
    invalid: [{ barcode: '4006381333932' }],
  },
  {
    use: Ean(),
    text: 'ean',
    valid: ['4006381333931', '96385074'],
    invalid: ['4006381333932', '400638133393', ''],
    message: 'field must be a valid EAN',
  },
]);

textTable(
  'PostalCode',
  [
    {
      example: { 'postcode?: string': PostalCode('GB') },
      text: 'postalCode:GB',
      valid: [{ postcode: 'SW1A 1AA' }],
      invalid: [{ postcode: '10001' }],
    },
    {
      use: PostalCode(),
      text: 'postalCode',
      valid: ['SW1A 1AA', '10115', '00-950'],
      invalid: ['no code here', '', '1'],
      message: 'field must be a postal code',
    },
    {
      use: PostalCode({ country: ['DE', 'PL'] }),
      text: 'postal_code:DE,PL',
      valid: ['10115', '00-950'],
      invalid: ['SW1A 1AA'],
      message: 'field must be a postal code of: DE, PL',
    },
  ],
  [[PostalCode({ country: 'UK' }), /country "UK" is not known/]],
);

textTable('CountryCode', [
  { example: { 'country?: string': CountryCode() }, valid: [{ country: 'GB' }], invalid: [{ country: 'UK' }] },
  {
    use: CountryCode(),
    text: 'countryCode',
    valid: ['FR', 'gb'],
    invalid: ['UK', 'FRA', 'ß', ''],
    message: 'field must be a two-letter country code, such as FR',
  },
]);

textTable('CurrencyCode', [
  { example: { 'currency?: string': CurrencyCode() }, valid: [{ currency: 'EUR' }], invalid: [{ currency: 'EURO' }] },
  {
    use: CurrencyCode(),
    text: 'currencyCode',
    valid: ['EUR', 'jpy'],
    invalid: ['EUX', '€', 'uſd', ''],
    message: 'field must be a three-letter currency code, such as EUR',
  },
]);

textTable('Locale', [
  { example: { 'language?: string': Locale() }, valid: [{ language: 'pt-BR' }], invalid: [{ language: 'pt BR' }] },
  {
    use: Locale(),
    text: 'locale',
    valid: ['pt-BR', 'en', 'zh-Hant-TW', 'pt_BR'],
    invalid: ['e', 'en-', 'en US', '', `en${'-a-aa'.repeat(24)}-`],
    message: 'field must be a language tag, such as pt-BR',
  },
]);
