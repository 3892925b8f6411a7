import fc from 'fast-check';
import { IsDate, tryValidateClassSync } from 'dtogate';
import { classWith } from '../support';
import { check } from '../support/properties';

const Dto = classWith(IsDate());
const timeOf = (field: unknown) => {
  const result = tryValidateClassSync(Dto, { field });
  return result.valid ? result.value.field.getTime() : NaN;
};
const pad = (number: number, length = 2) => String(number).padStart(length, '0');

test('every spelling of an instant reads as Date reads its ISO form', () => {
  const dates = fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  check(
    fc.property(dates, (date) => {
      const iso = date.toISOString();
      const [year, month, day] = iso.slice(0, 10).split('-');
      const ordinal = pad(Math.floor((+date - Date.parse(`${year}-01-01`)) / 86_400_000) + 1, 3);
      const days = [
        `${year}${month}${day}`,
        `${+day}/${+month}/${year}`,
        `${day}.${month}.${year}`,
        `${year}-${ordinal}`,
      ];
      for (const text of [iso, ...days.map((one) => one + iso.slice(10))]) expect(timeOf(text)).toBe(+date);
    }),
  );
});

test('a day is accepted exactly if the calendar has it', () => {
  check(
    fc.property(fc.integer({ min: 1600, max: 2400 }), fc.nat(13), fc.nat(32), (year, month, day) => {
      const date = new Date(Date.UTC(year, month - 1, day));
      const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
      expect(timeOf(`${year}-${pad(month)}-${pad(day)}`)).toBe(exists ? +date : NaN);
    }),
  );
});

test('any text gives a date or an error', () => {
  const pieces = fc.constantFrom(
    '2024',
    '02',
    '29',
    '366',
    '1',
    '-',
    '/',
    '.',
    ':',
    'T',
    ' ',
    'W',
    'Z',
    '+',
    ',',
    'x',
    '\n',
    '٣',
  );
  check(
    fc.property(fc.array(pieces, { maxLength: 16 }), (parts) => {
      const result = tryValidateClassSync(Dto, { field: parts.join('') });
      expect(result.valid ? Number.isInteger(+result.value.field) : result.errors[0].rule === 'date').toBe(true);
    }),
  );
});

test.each(
  [
    '2024-1x-01',
    '20x4-01-01',
    '2024-01-01T',
    '2024-01-01x10:00',
    '2024-01-01\n',
    Object.create(Date.prototype),
    new Date(NaN),
  ].map((one) => [one]),
)('what only looks like a date is refused: %#', (field) => expect(timeOf(field)).toBeNaN());
