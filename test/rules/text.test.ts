import fc from 'fast-check';
import { NotRegex, Regex } from 'dtogate';
import { schemaPattern } from '../../lib/rules/support/schema-pattern';
import { classWith, failures } from '../support';
import { check } from '../support/properties';
import { textTable } from './outline';

textTable(
  'Regex',
  [
    {
      example: { 'sku?: string': Regex(/^[A-Z]{2}-[0-9]+$/) },
      text: 'regex:/^[A-Z]{2}-[0-9]+$/',
      valid: [{ sku: 'TP-100' }],
      invalid: [{ sku: 'tp100' }],
    },
    {
      use: Regex(/^[A-Z]{3}$/g),
      text: 'regex:/^[A-Z]{3}$/g',
      valid: ['EUR', 'EUR', 'EUR', 'EUR'],
      invalid: ['eur', 'EURO'],
      message: 'field must match the pattern /^[A-Z]{3}$/',
    },
    { use: Regex(/b/y), text: 'match:b', valid: ['abc'], invalid: ['a'] },
    { use: Regex(/^(a|b),c$/i), text: 'regExp:/^(a|b),c$/i', valid: ['A,C', 'b,c'], invalid: ['a'] },
    { use: Regex(/^..$/), valid: ['ab', '😀'], invalid: ['a'] },
    { use: Regex('^a\\-b$'), valid: ['a-b'], invalid: ['ab'] },
  ],
  [
    [Regex('('), /Invalid regular expression/],
    [Regex(5 as never), /it takes a RegExp/],
  ],
);

textTable('NotRegex', [
  {
    example: { 'name?: string': NotRegex(/[<>]/) },
    text: 'notRegex:/[<>]/',
    valid: [{ name: 'Ann' }],
    invalid: [{ name: '<b>Ann</b>' }],
  },
  {
    use: NotRegex(/\s/g),
    text: 'not_regex:/\\s/',
    valid: ['ab', ''],
    invalid: ['a b', 'a b'],
    message: 'field must not match the pattern /\\s/',
  },
]);

test('text that overflows the stack of the pattern engine fails both rules', () => {
  const [pattern, field] = [/^(?:(a)|b)*$/, 'a'.repeat(10_000_000)];
  expect(() => pattern.test(field)).toThrow(RangeError);
  expect(failures(classWith(Regex(pattern), NotRegex(pattern)), { field })).toEqual(['field:regex', 'field:notRegex']);
});

describe('a pattern in JSON Schema', () => {
  test.each([/^[A-Z]{3}$/, /^[^@]+@[^.]+\..+$/, /^\S*$/, /^.{2}$/u])('%s is kept', (pattern) => {
    expect(schemaPattern(pattern)).toBe(pattern.source);
  });

  test.each([/a/i, /^a$/m, /./s, /^..$/, /^[^a]{2}$/, RegExp('a\\-b'), RegExp('\\p{L}'), /^😀+$/])(
    '%s is left out',
    (pattern) => {
      expect(schemaPattern(pattern)).toBeUndefined();
    },
  );

  test('means with the u flag what it meant without', () => {
    const atom = fc.tuple(
      fc.constantFrom('.', 'a', '[^a]', '\\S', '\\w', '[ab]'),
      fc.constantFrom('', '*', '+', '?', '{2}'),
    );
    const source = fc.array(atom, { maxLength: 3 }).map((atoms) => `^${atoms.flat().join('')}$`);
    const text = fc.string({ unit: fc.constantFrom('a', 'b', '😀'), maxLength: 3 });
    check(
      fc.property(source, text, (source, text) => {
        const kept = schemaPattern(RegExp(source));
        return kept === undefined || RegExp(kept, 'u').test(text) === RegExp(source).test(text);
      }),
      3000,
    );
  });
});
