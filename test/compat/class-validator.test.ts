// Holds the tables of docs/migrating.md against both libraries.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as theirs from 'class-validator';
import * as ours from 'dtogate';
import { classWith, failures } from '../support';

const page = readFileSync(join(__dirname, '../../docs/migrating.md'), 'utf8');
const section = page.slice(page.indexOf('### Decorators'), page.indexOf('### Calls and options'));
const rows = Array.from(section.matchAll(/^\| (`[^|]*)\| ([^|]*)\|$/gm), ([, before, after]) => ({ before, after }));
const namesIn = (text: string) => Array.from(text.matchAll(/`([A-Z]\w+)/g), ([, name]) => name);

test('every decorator of class-validator is on the page', () => {
  const decorators = Object.entries(theirs)
    .filter(([name, value]) => /^[A-Z]/.test(name) && typeof value === 'function' && !/^class/.test(String(value)))
    .map(([name]) => name);
  const listed = namesIn(section.split('|', 1)[0] + rows.map(({ before }) => before).join());
  expect(decorators.length).toBeGreaterThan(100);
  expect(decorators.filter((name) => !listed.includes(name))).toEqual([]);
});

test('every replacement exists', () => {
  const withoutIs = namesIn(rows.find(({ after }) => after.startsWith('The same without'))!.before);
  const names = [
    ...namesIn(section.split('|', 1)[0]),
    ...rows.flatMap(({ after }) => namesIn(after)),
    ...withoutIs.map((name) => name.slice(2)),
  ];
  expect(names.filter((name) => !(name in ours))).toEqual([]);
});

test.each(namesIn(rows.find(({ after }) => after.startsWith('By name'))!.before))('Satisfies has %s', (name) => {
  const args = { IsHash: ['md5'], IsIdentityCard: ['ES'], IsPassportNumber: ['DE'], IsByteLength: [9] }[name] ?? [];
  const Dto = classWith((ours.Satisfies as any)(`i${name.slice(1)}`, args));
  expect(failures(Dto, { field: name === 'IsHalfWidth' ? '猫' : '?' })).toEqual(['field:satisfies']);
});

test.each<[name: string, before: unknown[], after: unknown[], values: unknown[]]>([
  ['a rule alone', [theirs.IsInt()], [ours.Required(), ours.Integer()], [undefined, null, 1, 1.5, '1']],
  ['IsOptional', [theirs.IsOptional(), theirs.IsInt()], [ours.Nullable(), ours.Integer()], [undefined, null, 1, 'a']],
  ['IsDefined', [theirs.IsDefined()], [ours.Present()], [undefined, null, '', 0]],
  ['IsEmpty', [theirs.IsEmpty()], [ours.Prohibited()], [undefined, null, '', 'a']],
  ['Length', [theirs.Length(2, 3)], [ours.IsString(), ours.Between(2, 3)], ['a', 'ab', 'abcd', 2]],
  ['IsAlpha', [theirs.IsAlpha()], [ours.Alpha({ ascii: true })], ['a', 'é', '']],
  ['ArrayMinSize', [theirs.ArrayMinSize(2)], [ours.IsArray(), ours.MinLength(2)], [[1], [1, 2], 'ab']],
  ['ArrayNotContains', [theirs.ArrayNotContains([1])], [ours.Each(ours.NotIn([1]))], [[], [2], [2, 1]]],
  ['each', [theirs.IsEmail({}, { each: true })], [ours.Each(ours.Email())], [['ida@example.com'], ['ida']]],
  [
    'MinDate',
    [theirs.MinDate(new Date(5))],
    [ours.IsDate(), ours.AfterOrEqual(new Date(5))],
    [new Date(4), new Date(5)],
  ],
])('%s and its replacement agree', (_name, before, after, values) => {
  const [Before, After] = [classWith(...before), classWith(...after)];
  const passed = values.map((field) => theirs.validateSync(Object.assign(new Before(), { field })).length === 0);
  expect(values.map((field) => failures(After, { field }).length === 0)).toEqual(passed);
});
