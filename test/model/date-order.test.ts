import {
  After,
  configure,
  Confirmed,
  DateFormat,
  DateString,
  defineSchema,
  Each,
  IsDate,
  Required,
  ToDate,
  validateClassSync,
  validateValueSync,
} from 'dtogate';
import 'dtogate/locales/de';
import { classOf, classWith, failures, messages } from '../support';

let logged: string[];
beforeEach(() => {
  logged = [];
  jest.spyOn(console, 'warn').mockImplementation((text) => void logged.push(text));
  configure({ warnings: undefined, dateOrder: undefined });
});
afterEach(() => jest.restoreAllMocks());

const [OCTOBER, MARCH] = [new Date('2024-10-03'), new Date('2024-03-10')];
const read = (Dto: any, field: unknown, options?: object): unknown =>
  (validateClassSync(Dto, { field }, options) as any).field;

test.each([
  ['IsDate', [IsDate()]],
  ['IsDate with timestamps', [IsDate({ allowTimestamp: true })]],
  ['ToDate', [ToDate()]],
])('%s follows the order of the call, else the configured one', (_name, decorators) => {
  const Dto = classWith(...decorators);
  for (let round = 0; round < 2; round++) {
    expect(read(Dto, '03/10/2024', { dateOrder: 'dmy' })).toEqual(OCTOBER);
    expect(read(Dto, '03/10/2024', { dateOrder: 'mdy' })).toEqual(MARCH);
    expect(failures(Dto, { field: '03/10/2024' }, { dateOrder: 'iso' })).toEqual(['field:date']);
  }
  configure({ dateOrder: 'mdy' });
  expect(read(Dto, '3.10.2024 14:30')).toEqual(new Date('2024-03-10T14:30Z'));
  expect(read(Dto, '03-10-2024', { dateOrder: 'dmy' })).toEqual(OCTOBER);
  for (const dateOrder of ['dmy', 'mdy', 'iso']) expect(read(Dto, '2024-03-10', { dateOrder })).toEqual(MARCH);
  expect(logged).toEqual([]);
});

test("a field's own order wins, and a format wins over any", () => {
  configure({ dateOrder: 'iso' });
  expect(read(classWith(IsDate({ dateOrder: 'mdy' })), '03/10/2024', { dateOrder: 'dmy' })).toEqual(MARCH);
  expect(read(classWith(Each(ToDate({ dateOrder: 'mdy' }))), ['03/10/2024'])).toEqual([MARCH]);
  expect(read(classWith(DateString({ dateOrder: 'mdy' })), '12/25/2024')).toBe('12/25/2024');
  expect(read(classWith(IsDate(), DateFormat('DD/MM/YYYY')), '03/10/2024')).toEqual(OCTOBER);
  expect(validateValueSync('03/10/2024', 'date:dateOrder=mdy')).toEqual(MARCH);
  expect(validateValueSync('03/10/2024', 'date', { dateOrder: 'mdy' })).toEqual(MARCH);
});

test('the message names the cause', () => {
  for (const Dto of [classWith(IsDate()), classWith(DateString())]) {
    const message = (field: string, options: object) => messages(Dto, { field }, options)[0];
    expect(message('12/25/2024', { dateOrder: 'dmy' })).toMatch(/day-first, such as 31\/01\/2024/);
    expect(message('25/12/2024', { dateOrder: 'mdy' })).toMatch(/month-first, such as 01\/31\/2024/);
    expect(message('25/12/2024', { dateOrder: 'iso' })).toMatch(/year first.*day and month/);
    expect(message('03/10/2024', { dateOrder: 'iso', locale: 'de' })).toMatch(/mit dem Jahr beginnen/);
    expect(message('31/31/2024', { dateOrder: 'iso' })).toBe('field must be a valid date, such as 2024-01-31');
  }
});

test('text that stays text is compared, and confirmed, in the order', () => {
  const Stay = defineSchema({ from: 'string', to: 'string|after:from' });
  const stay = { from: '03/10/2024', to: '04/09/2024' };
  expect(failures(Stay, stay, { dateOrder: 'mdy' })).toEqual([]);
  expect(failures(Stay, stay, { dateOrder: 'dmy' })).toEqual(['to:after']);
  const Mixed = classOf({
    from: [DateString({ dateOrder: 'mdy' })],
    to: [IsDate({ dateOrder: 'dmy' }), After('from')],
  });
  expect(failures(Mixed, stay)).toEqual([]);
  const Twice = classWith(IsDate({ dateOrder: 'mdy' }), Confirmed());
  expect(failures(Twice, { field: '03/10/2024', field_confirmation: '2024-03-10' })).toEqual([]);
  expect(failures(Twice, { field: '2024-03-10', field_confirmation: '03/10/2024' })).toEqual([]);
});

test('a date in a declaration follows the configured order, and never that of a call', () => {
  const Dto = classWith(IsDate(), After('03/10/2024'));
  for (const dateOrder of ['dmy', 'mdy', 'iso'] as const)
    expect(failures(Dto, { field: '2024-06-01' }, { dateOrder })).toEqual(['field:after']);
  configure({ dateOrder: 'mdy' });
  expect(failures(Dto, { field: '2024-06-01' }, { dateOrder: 'dmy' })).toEqual([]);
  expect(failures(classWith(IsDate(), After('25/12/2024')), { field: '2024-12-26' })).toEqual([]);
});

test('unset, it is day first, and the first ambiguous date of a field is logged', () => {
  class Trip {
    @Required() day!: Date;
  }
  for (const day of ['2024-03-10', '25/12/2024', '03/03/2024']) validateClassSync(Trip, { day });
  failures(Trip, { day: '03/10/2024 25:00' });
  expect(logged).toEqual([]);
  // A client's input must not be able to cause a DefinitionError.
  configure({ warnings: 'throw' });
  for (const day of ['03/10/2024', '3.10.2024']) expect(validateClassSync(Trip, { day }).day).toEqual(OCTOBER);
  expect(logged).toEqual([expect.stringMatching(/^dtogate: Trip\.day: .*configure\(\{ dateOrder: 'dmy' \}\)/)]);
});

test('an unknown order is refused', () => {
  expect(() => configure({ dateOrder: 'ymd' as never })).toThrow("must be 'dmy', 'mdy' or 'iso'");
  expect(() => failures(classWith(IsDate({ dateOrder: 'us' as never })), {})).toThrow("must be 'dmy', 'mdy' or 'iso'");
  expect(() => failures(classWith(IsDate({ dateOrder: 'mdy' }), ToDate({ dateOrder: 'dmy' })), {})).toThrow('keep one');
});
