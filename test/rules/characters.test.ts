import { Alpha, AlphaDash, AlphaNumeric, Ascii, Lowercase, Uppercase } from 'dtogate';
import { textTable } from './outline';

textTable(
  'Alpha',
  [
    { example: { 'name?: string': Alpha() }, valid: [{ name: 'Zoë' }], invalid: [{ name: 'Zoë2' }] },
    {
      use: Alpha(),
      text: 'alpha',
      valid: ['abc', 'Żółć', 'हिन्दी', '日本語', 'e\u0301', '𝒜'],
      invalid: ['ab1', '', 'a b', 'a-b', 'a\n', '😀', '\ud800'],
      message: 'field must have only letters',
    },
    {
      use: Alpha({ ascii: true }),
      text: 'alpha:ascii',
      valid: ['abcXYZ'],
      invalid: ['Żółć', 'a1', '', '\u212a'],
      message: 'field must have only the letters a to z',
    },
  ],
  [
    ['alpha:latin', /Alpha: takes no arguments/],
    [Alpha({ asci: true } as never), /did you mean "ascii"/],
  ],
);

textTable('AlphaNumeric', [
  { example: { 'code?: string': AlphaNumeric() }, valid: [{ code: 'B52' }], invalid: [{ code: 'B-52' }] },
  {
    use: AlphaNumeric(),
    text: 'alpha_num',
    valid: ['ab1', 'Żółć2', '१२३'],
    invalid: ['a_1', '', '1.5', '-1'],
    message: 'field must have only letters and digits',
  },
  { use: AlphaNumeric({ ascii: true }), text: 'alphaNumeric:ascii', valid: ['aZ09'], invalid: ['१', 'é'] },
]);

textTable('AlphaDash', [
  {
    example: { 'username?: string': AlphaDash() },
    valid: [{ username: 'ann_smith-2' }],
    invalid: [{ username: 'ann smith' }],
  },
  {
    use: AlphaDash(),
    text: 'alpha_dash',
    valid: ['a-b_1', 'żółć-2', '-'],
    invalid: ['a b', '', 'a.b', 'a–b'],
    message: 'field must have only letters, digits, dashes and underscores',
  },
  { use: AlphaDash({ ascii: true }), text: 'alphaDash:ascii', valid: ['a-b_1'], invalid: ['ż-1', 'a^'] },
]);

textTable('Ascii', [
  { example: { 'reference?: string': Ascii() }, valid: [{ reference: 'Order #42' }], invalid: [{ reference: 'Café' }] },
  {
    use: Ascii(),
    text: 'ascii',
    valid: ['a b~', '', '\0\x7f\n'],
    invalid: ['é', '\x80', '😀', '\udc00'],
    message: 'field must have only ASCII characters',
  },
]);

textTable('Lowercase', [
  { example: { 'tag?: string': Lowercase() }, valid: [{ tag: 'sale-2' }], invalid: [{ tag: 'Sale' }] },
  {
    use: Lowercase(),
    text: 'lowercase',
    valid: ['abc 1', 'żółć', '', '日本'],
    invalid: ['aBc', 'Ż'],
    message: 'field must be in lower case',
  },
]);

textTable('Uppercase', [
  { example: { 'coupon?: string': Uppercase() }, valid: [{ coupon: 'SPRING10' }], invalid: [{ coupon: 'Spring10' }] },
  {
    use: Uppercase(),
    text: 'uppercase',
    valid: ['ABC 1', 'ŻÓŁĆ', ''],
    invalid: ['AbC', 'ß'],
    message: 'field must be in upper case',
  },
]);
