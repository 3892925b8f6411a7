import dayjs from 'dayjs';
import 'dayjs/locale/de';
import advancedFormat from 'dayjs/plugin/advancedFormat';
import utc from 'dayjs/plugin/utc';
import fc from 'fast-check';
import {
  After,
  AfterOrEqual,
  Before,
  BeforeOrEqual,
  DateEquals,
  DateFormat,
  DateString,
  IsDate,
  IsString,
  ToDate,
  validateClassSync,
} from 'dtogate';
import { classWith, failures, messages } from '../support';
import { check } from '../support/properties';
import { table, textTable } from './outline';

const at = (text: string) => new Date(text);

textTable('DateString', [
  { example: { 'day?: string': DateString() }, valid: [{ day: '2024-02-29' }], invalid: [{ day: '2023-02-29' }] },
  {
    use: DateString(),
    text: 'dateString',
    valid: ['2024-02-29', '2024-03-10T14:30:00Z'],
    loose: ['10/03/2024', '2024-W10-7', '2024-03-10 14:30 +02:00'],
    invalid: ['2025-04-31', '2023-02-29', '7', '', 'tomorrow'],
    message: 'field must be a valid date, such as 2024-01-31',
  },
  {
    use: DateString(),
    invalid: ['12/25/2024'],
    message: 'field must be a valid date; dates are day-first, such as 31/01/2024',
  },
  { use: [DateString(), DateFormat('MM/DD/YYYY')], valid: ['12/25/2024'], fails: { dateFormat: ['2024-12-25'] } },
]);

table(
  'DateFormat',
  [
    {
      example: { 'expires?: string': [DateString(), DateFormat('MM/YYYY')] },
      text: 'dateString|dateFormat:MM/YYYY',
      valid: [{ expires: '09/2031' }],
      invalid: [{ expires: '2031-09' }],
    },
    {
      use: [IsString(), DateFormat('MMDDYYYY')],
      text: 'dateFormat:MMDDYYYY',
      valid: ['12252024', '02292024'],
      invalid: ['25122024', '02292023', '2024-12-25', '12252024 ', ''],
      message: 'field must be a valid date in the format MMDDYYYY',
    },
    {
      text: 'date_format:MMM D, YYYY [at] h:mm A',
      valid: ['Mar 5, 2024 at 2:30 PM'],
      invalid: ['Mar 05, 2024 at 2:30 PM', 'Mar 5, 2024 at 13:30 PM', 5],
      fails: { scalar: [{}] },
    },
    {
      use: [IsDate(), DateFormat('MM/DD/YYYY')],
      text: 'date|dateFormat:MM/DD/YYYY',
      gives: [
        ['03/10/2024', at('2024-03-10')],
        [at('2024-03-10'), at('2024-03-10')],
      ],
      invalid: ['2024-03-10', '13/01/2024', 7, {}],
    },
    { use: [ToDate(), DateFormat('MM/DD/YYYY')], gives: [['03/10/2024', at('2024-03-10')]], invalid: ['2024-03-10'] },
    {
      use: [IsDate(), DateFormat('YYYY-MM-DDTHH:mmZ')],
      gives: [
        ['2024-03-10T10:00+02:00', at('2024-03-10T08:00Z')],
        ['2024-03-10T10:00Z', at('2024-03-10T10:00Z')],
      ],
      invalid: ['2024-03-10T24:00Z', '2024-03-10T10:60Z', '2024-03-10T10:00+0200'],
    },
    {
      use: [IsDate(), DateFormat(['MM-DD', 'ddd D.M.YY'])],
      gives: [
        ['02-29', at('2000-02-29')],
        ['Sun 10.3.24', at('2024-03-10')],
      ],
      invalid: ['Mon 10.3.24', '02-30'],
      message: 'field must be a valid date in one of the formats: MM-DD, ddd D.M.YY',
    },
    {
      use: [IsDate({ allowTimestamp: true }), DateFormat('YYYYMMDDHHmm')],
      text: 'date:allowTimestamp|dateFormat:YYYYMMDDHHmm',
      gives: [
        ['202403101430', at('2024-03-10T14:30Z')],
        [0, new Date(0)],
        ['1710028800000', at('2024-03-10')],
      ],
      invalid: ['2024-03-10'],
    },
  ],
  [
    [DateFormat('YYYY'), /add IsDate to get a Date, or DateString to keep the text/],
    ['dateFormat:Y-MM-DD', /has "Y", which is no token/],
    ['dateFormat:YYYY-MM-DD HH:MM', /has the month twice/],
    ['dateFormat:hh:mm', /needs h and A together/],
    ['dateFormat:--', /has no token/],
    ['dateFormat:YYYY X', /takes no other token/],
    [[IsDate(), DateFormat([])], /a date format is text/],
  ],
);

test('DateFormat reads what dayjs writes', () => {
  dayjs.extend(utc);
  dayjs.extend(advancedFormat);
  const formats = [
    'YYYY-MM-DDTHH:mm:ss.SSSZ',
    'dddd, MMMM Do YYYY [at] h:m:s a ZZ',
    'ddd D/M/YY H:mm:ss',
    'MMM DD YYYY hh:mm:ss A',
    'X',
    'x',
  ];
  const classes = formats.map((format) => classWith(IsDate(), DateFormat(format)));
  check(
    fc.property(fc.integer({ min: 0, max: 2 ** 31 - 1 }), (seconds) => {
      const date = new Date(seconds * 1000);
      const read = formats.map(
        (format, index) => validateClassSync(classes[index], { field: dayjs.utc(date).format(format) }).field,
      );
      expect(read).toEqual(formats.map(() => date));
    }),
  );
});

test("DateFormat does not follow the application's dayjs locale", () => {
  dayjs.locale('de');
  const Dto = classWith(IsDate(), DateFormat('D MMMM YYYY'));
  const outcomes = ['5 March 2024', '5 Mai 2024'].map((field) => failures(Dto, { field }));
  dayjs.locale('en');
  expect(outcomes).toEqual([[], ['field:dateFormat']]);
});

table(
  'After',
  [
    {
      example: { 'start?: string': DateString(), 'end?: string': [DateString(), After('start')] },
      text: 'dateString|after:start',
      valid: [{ start: '2024-05-01', end: '2024-05-08' }],
      invalid: [{ start: '2024-05-01', end: '2024-05-01' }],
    },
    {
      use: [DateString(), After('2010-02-24')],
      valid: ['2010-02-25', '2010-02-24T00:00:01Z'],
      loose: ['25/02/2010'],
      invalid: ['2010-02-24', '2010-02-24T01:00+02:00'],
      message: 'field must be a date after 2010-02-24',
      fails: { string: [5] },
    },
    {
      text: 'after:2010-02-24 10:30',
      valid: ['2010-02-24 10:31'],
      invalid: ['2010-02-24 10:30', 'soon', 20110101, true],
    },
    {
      use: [IsDate(), After(at('2010-02-24'))],
      text: 'date|after:2010-02-24',
      gives: [['2011-01-01', at('2011-01-01')]],
      invalid: [at('2010-02-24')],
      message: 'field must be a date after 2010-02-24',
      fails: { date: ['soon', 5] },
    },
    { text: 'dateFormat:MM/DD/YYYY|after:02/03/2010', valid: ['02/04/2010'], invalid: ['02/03/2010'] },
    { text: 'dateFormat:MM/DD/YYYY|after:2010-02-03', valid: ['02/04/2010'], invalid: ['02/03/2010'] },
    {
      use: [DateString(), After('start')],
      text: 'after:start',
      beside: { start: ['date|label:the start', '2024-03-10'] },
      valid: ['2024-03-11'],
      invalid: ['2024-03-10'],
      message: 'field must be a date after the start',
    },
    {
      text: 'after:start',
      beside: { start: ['dateFormat:MM/DD/YYYY', '03/10/2024'] },
      valid: ['11/03/2024'],
      invalid: ['10/03/2024'],
    },
    { text: 'after:start', beside: { start: ['date'] }, valid: ['1900-01-01'], invalid: ['soon'] },
    { text: 'after:start', beside: { start: ['date|nullable', null] }, valid: ['1900-01-01'] },
    { text: 'after:start', beside: { start: ['date', { a: 1 }] }, valid: ['1900-01-01'] },
    { text: 'after:start', beside: { start: ['string', 'no date'] }, invalid: ['2999-01-01'] },
    {
      use: [DateString(), After<{ start?: Date }>(({ start }) => start)],
      beside: { start: ['date', '2024-03-10'] },
      valid: ['2024-03-11'],
      invalid: ['2024-03-10'],
      message: 'field must be a date after 2024-03-10',
    },
    { use: [DateString(), After(() => undefined)], valid: ['1900-01-01'] },
    { use: [DateString(), After(() => 'no date')], invalid: ['2999-01-01'] },
    {
      use: [DateString(), After('2010-02-24', { message: 'past :afterDate' })],
      invalid: ['2000-01-01'],
      message: 'past 2010-02-24',
    },
  ],
  [
    [After('2010-02-24'), /add IsDate to get a Date/],
    [[IsDate(), After('2023-02-29')], /"2023-02-29" is not a valid date; write it like 2024-01-31/],
    [[IsDate(), After(new Date(NaN))], /"Invalid Date" is not a valid date/],
    ['after:next week', /is not a valid date/],
    ['after:strat', /did you mean "start"/, { start: ['date'] }],
    ['after:start', /is of the kind number/, { start: ['integer'] }],
  ],
);

table('AfterOrEqual', [
  {
    example: { 'day?: string': [DateString(), AfterOrEqual('2024-01-01')] },
    text: 'dateString|afterOrEqual:2024-01-01',
    valid: [{ day: '2024-01-01' }],
    invalid: [{ day: '2023-12-31' }],
  },
  {
    use: [DateString(), AfterOrEqual('2010-02-24')],
    text: 'after_or_equal:2010-02-24',
    valid: ['2010-02-24', '2011-01-01'],
    invalid: ['2010-02-23T23:59:59.999Z'],
    message: 'field must be a date on or after 2010-02-24',
  },
]);

table('Before', [
  {
    example: { 'birthday?: Date': [IsDate(), Before('2010-01-01')] },
    text: 'date|before:2010-01-01',
    gives: [[{ birthday: '1990-05-17' }, { birthday: new Date('1990-05-17') }]],
    invalid: [{ birthday: '2015-05-17' }],
  },
  {
    use: [DateString(), Before('12/11/2016')],
    text: 'before:12/11/2016',
    valid: ['2016-11-11'],
    invalid: ['2016-11-12', '2016-12-01'],
    message: 'field must be a date before 12/11/2016',
  },
  {
    use: [IsDate(), Before('2010-02-24', { message: 'by :beforeDate' })],
    invalid: ['2011-01-01'],
    message: 'by 2010-02-24',
    fails: { date: [[], 5] },
  },
]);

table('BeforeOrEqual', [
  {
    example: { 'day?: string': [DateString(), BeforeOrEqual('2024-12-31')] },
    text: 'dateString|beforeOrEqual:2024-12-31',
    valid: [{ day: '2024-12-31' }],
    invalid: [{ day: '2025-01-01' }],
  },
  {
    use: [DateString(), BeforeOrEqual('2010-02-24')],
    text: 'beforeOrEqual:2010-02-24',
    valid: ['2010-02-24'],
    invalid: ['2010-02-24T00:00:00.001Z'],
    message: 'field must be a date on or before 2010-02-24',
  },
]);

table('DateEquals', [
  {
    example: { 'day?: string': [DateString(), DateEquals('2024-05-01')] },
    text: 'dateString|dateEquals:2024-05-01',
    valid: [{ day: '2024-05-01' }],
    invalid: [{ day: '2024-05-02' }],
  },
  {
    use: [DateString(), DateEquals('1994-02-24')],
    text: 'date_equals:1994-02-24',
    valid: ['1994-02-24'],
    loose: ['24.2.1994', '1994-02-24T02:00+02:00'],
    invalid: ['1994-02-24T10:00', '1994-02-25'],
    message: 'field must be a date equal to 1994-02-24',
  },
]);

describe('the clock', () => {
  afterEach(() => jest.useRealTimers());

  test.each([
    ['now', '2024-03-10T15:00:00.000Z'],
    ['today', '2024-03-10'],
    ['tomorrow', '2024-03-11'],
    ['yesterday', '2024-03-09'],
  ])('is read at each validation for %s', (bound, shown) => {
    const Dto = classWith(IsDate(), After(bound));
    jest.useFakeTimers({ now: at('2024-01-01') });
    expect(failures(Dto, { field: shown })).toEqual([]);
    jest.setSystemTime(at('2024-03-10T15:00Z'));
    expect(messages(Dto, { field: shown })).toEqual([`field must be a date after ${shown}`]);
  });
});

test('an emitted type gives a date rule its kind', () => {
  class Stay {
    @DateFormat('MM/DD/YYYY') from!: Date;
    @After('from') to!: string;
  }
  expect(validateClassSync(Stay, { from: '03/10/2024', to: '2024-03-11' })).toEqual({
    from: at('2024-03-10'),
    to: '2024-03-11',
  });
});
