import { Alpha, AlphaDash, AlphaNumeric, Ascii, Lowercase, Uppercase } from 'dtogate';
import { textTable } from './outline';

textTable(
  'Alpha',
  [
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
    use: AlphaDash(),
    text: 'alpha_dash',
    valid: ['a-b_1', 'żółć-2', '-'],
    invalid: ['a b', '', 'a.b', 'a–b'],
    message: 'field must have only letters, digits, dashes and underscores',
  },
  { use: AlphaDash({ ascii: true }), text: 'alphaDash:ascii', valid: ['a-b_1'], invalid: ['ż-1', 'a^'] },
]);

textTable('Ascii', [
  {
    use: Ascii(),
    text: 'ascii',
    valid: ['a b~', '', '\0\x7f\n'],
    invalid: ['é', '\x80', '😀', '\udc00'],
    message: 'field must have only ASCII characters',
  },
]);

textTable('Lowercase', [
  {
    use: Lowercase(),
    text: 'lowercase',
    valid: ['abc 1', 'żółć', '', '日本'],
    invalid: ['aBc', 'Ż'],
    message: 'field must be in lower case',
  },
]);

textTable('Uppercase', [
  {
    use: Uppercase(),
    text: 'uppercase',
    valid: ['ABC 1', 'ŻÓŁĆ', ''],
    invalid: ['AbC', 'ß'],
    message: 'field must be in upper case',
  },
]);
