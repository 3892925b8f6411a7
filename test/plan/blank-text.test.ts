import fc from 'fast-check';
import { Bail, DateFormat, DateString, Email, In, Ip, MaxLength, Regex, Required, Url, Uuid } from 'dtogate';
import { classWith, failures } from '../support';
import { check } from '../support/properties';

// The engine asks about blankness only once a rule that no blank text passes has failed.

const blank = fc.string({ unit: fc.constantFrom(...' \t\n\v\f\r\u00a0\u1680\u2003\u2028\u3000\ufeff'), maxLength: 3 });

test.each<[string, any[]]>([
  ['Email', [Email()]],
  ['Url', [Url({ requireScheme: false, requireTld: false })]],
  ['Uuid', [Uuid()]],
  ['Ip', [Ip()]],
  ['DateString', [DateString()]],
  ['DateString with a format', [DateString(), DateFormat('YYYY')]],
  ['In', [In(['a'])]],
  ['In, with blanks listed', [In(['a', '', ' ', '\t'])]],
])('blank text is required beside %s', (_name, rules) => {
  const Dto = classWith(Required(), ...rules);
  check(
    fc.property(blank, (field) => void expect(failures(Dto, { field })).toEqual(['field:required'])),
    50,
  );
});

test('blank text is required beside any simple pattern', () => {
  const atom = fc.constantFrom(
    ...String.raw`a . \d \w \s \S \W \D [a-z] [^a] [\s] [\t-z] [\x20] [\u00a0] [\0-a] [.]`.split(' '),
    ' ',
    '[ -z]',
  );
  const terms = fc.array(fc.tuple(atom, fc.constantFrom('', '', '{0}', '{2}', '*', '+', '{0,2}')), { maxLength: 2 });
  const pattern = fc
    .tuple(terms, fc.constantFrom('', 'i', 's', 'u'))
    .map(([some, flags]) => new RegExp(`^${some.flat().join('')}$`, flags));
  check(
    fc.property(pattern, (regExp) => {
      const Dto = classWith(Required(), Regex(regExp));
      for (const field of ['', ' ', '  ', '\t', '\t\t', '\u00a0', '\u00a0\u00a0'])
        expect(failures(Dto, { field })).toEqual(['field:required']);
    }),
  );
});

test('the rule still reports in its own turn', () => {
  expect(failures(classWith(Required(), MaxLength(2), Email()), { field: 'abc' })).toEqual([
    'field:maxLength',
    'field:email',
  ]);
  expect(failures(classWith(Required(), Bail(), MaxLength(2), Email()), { field: 'abc' })).toEqual(['field:maxLength']);
});
