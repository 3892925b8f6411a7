import fc from 'fast-check';
import { Regex } from 'dtogate';
import { classWith, failures } from '../support';
import { check } from '../support/properties';

const atoms = fc.constantFrom(
  'a',
  'K',
  '-',
  '.',
  '\\.',
  '\\d',
  '\\W',
  '\\s',
  '\\$',
  '\\\\',
  '[a-c]',
  '[^a]',
  '[\\]a]',
  '[]',
  '[^]',
  'é',
  '😀',
  '\\b',
  '(a)',
  '|',
  '$',
  '\\u0061',
);
const counts = fc.constantFrom('', '', '', '', '{0}', '{2}', '{1,3}', '{2,}', '{31}', '{,2}', '+', '*', '?', '+?');
const sources = fc.array(fc.tuple(atoms, counts), { maxLength: 3 }).map((terms) => terms.flat().join(''));
const characters = fc.constantFrom(...'aaaabAkK1-.$\\] \n\0é😀\u212a');
const texts = fc
  .array(fc.tuple(characters, fc.constantFrom(1, 1, 1, 2, 3, 31, 33)), { maxLength: 3 })
  .map((runs) => runs.map(([one, times]) => one.repeat(times)).join(''));

test('Regex agrees with the engine, also on the simple patterns that it reads through a table', () => {
  let matches = 0;
  check(
    fc.property(
      sources,
      fc.constantFrom('$', '$', '\\$', ''),
      fc.constantFrom('', 'i', 'u', 'iu', 's', 'm'),
      fc.array(texts, { minLength: 40, maxLength: 40 }),
      (source, end, flags, some) => {
        let pattern: RegExp;
        try {
          pattern = new RegExp(`^${source}${end}`, flags);
        } catch {
          return;
        }
        const Dto = classWith(Regex(pattern));
        const matching = some.filter((field) => pattern.test(field));
        expect(some.filter((field) => failures(Dto, { field }).length === 0)).toEqual(matching);
        matches += matching.length;
      },
    ),
    1000,
  );
  expect(matches).toBeGreaterThan(1000);
});
