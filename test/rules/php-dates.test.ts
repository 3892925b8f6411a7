import { Before, defineSchema, IsDate, tryValidateValueSync, validateValueSync } from 'dtogate';
import { classWith, failures, messages } from '../support';

test.each([
  [
    'Y-m-d H:i:s',
    '2024-01-31 10:20:30',
    '2024-01-31T10:20:30Z',
    ['2024-02-30 10:20:30', '2024-01-31 24:00:00', '2024-1-31 10:20:30'],
  ],
  ['d/m/Y', '03/10/2024', '2024-10-03', ['3/10/2024', '10/31/2024']],
  ['j.n.y', '3.1.24', '2024-01-03', ['03.01.24']],
  ['H:i', '09:05', '2000-01-01T09:05Z', ['9:05', '09:60']],
  ['g:i A', '9:05 PM', '2000-01-01T21:05Z', ['13:05 PM', '9:05 pm']],
  ['h:i', '09:05', '2000-01-01T09:05Z', ['13:05', '00:05']],
  ['D, F jS Y', 'Wed, January 31st 2024', '2024-01-31', ['Mon, January 31st 2024', 'Wed, January 31th 2024']],
  ['Y-m-d\\TH:i:sP', '2024-01-31T10:20:30+02:00', '2024-01-31T08:20:30Z', ['2024-01-31T10:20:30Z']],
  ['Y-m-d\\TH:i:s.up', '2024-01-31T10:20:30.123456Z', '2024-01-31T10:20:30.123Z', ['2024-01-31T10:20:30.123Z']],
  ['U', '86400', '1970-01-02', ['1.5']],
  ['Y-m-d,H:i', '09:05', '2000-01-01T09:05Z', ['2024-01-31,09:05']],
  // It is a format of dayjs too, in which m is the minute.
  ['H:m', '9:59', '2000-01-01T09:59Z', ['09:12']],
])('date_format:%s', (format, text, instant, others) => {
  expect(validateValueSync(text, `date|date_format:${format}`)).toEqual(new Date(instant));
  expect(others.filter((other) => tryValidateValueSync(other, `date_format:${format}`).valid)).toEqual([]);
});

test.each(['Y-m-d T', 'Y-m-d z', 'yyyy-MM-dd', 'H:i A'])('the format %s is refused', (format) => {
  expect(() => defineSchema({ a: `date_format:${format}` })).toThrow(`the format "${format}"`);
});

describe('a relative date', () => {
  const setClock = (time: string) => jest.spyOn(Date, 'now').mockReturnValue(Date.parse(time));
  afterEach(() => jest.restoreAllMocks());

  test.each([
    ['-18 years', '2006-01-31T10:00Z'],
    ['18 years ago', '2006-01-31T10:00Z'],
    ['today -18 years', '2006-01-31T00:00Z'],
    ['+1 week 2 days', '2024-02-09T10:00Z'],
    ['now +90 minutes', '2024-01-31T11:30Z'],
    ['+1 month', '2024-03-02T10:00Z'],
    ['tomorrow noon', '2024-02-01T12:00Z'],
    ['last year', '2023-01-31T10:00Z'],
    ['wednesday', '2024-01-31T00:00Z'],
    ['next wednesday', '2024-02-07T00:00Z'],
    ['last wednesday', '2024-01-24T00:00Z'],
    ['last day of next month', '2024-02-29T10:00Z'],
  ])('%s, on Wednesday 31 January 2024 at ten, is %s', (bound, instant) => {
    setClock('2024-01-31T10:00Z');
    const isEqual = (shift: number) =>
      tryValidateValueSync(new Date(Date.parse(instant) + shift), `date|date_equals:${bound}`).valid;
    expect([-1, 0, 1].map(isEqual)).toEqual([false, true, false]);
  });

  test('is read at each validation', () => {
    const Dto = classWith(IsDate(), Before('today -18 years'));
    setClock('2024-01-31T10:00Z');
    expect(messages(Dto, { field: '2006-01-31' })).toEqual(['field must be a date before 2006-01-31']);
    setClock('2024-02-01T10:00Z');
    expect(messages(Dto, { field: '2006-01-31' })).toEqual([]);
  });

  test('gives way to a field of that name, and is refused if it is not understood', () => {
    const Schema = defineSchema({ monday: 'date', end: 'date|after:monday' });
    expect(failures(Schema, { monday: '2000-01-03', end: '2000-01-04' })).toEqual([]);
    for (const bound of ['-18 yrs', '+3 weekdays', 'monday +1 week', 'last week'])
      expect(() => defineSchema({ a: `before:${bound}` })).toThrow('is not a valid date');
  });
});
