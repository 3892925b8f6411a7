import {
  AnyOf,
  Confirmed,
  Custom,
  DateFormat,
  Dictionary,
  Each,
  Email,
  ExcludeIf,
  In,
  Integer,
  IsDate,
  IsString,
  Nested,
  Same,
  Transform,
  Trim,
  Tuple,
  validateClassSync,
} from 'dtogate';
import { asyncFailures, classOf, classWith, failures } from '../support';

const text = { coerce: true };
const Point = classOf({ x: [Integer()], y: [ExcludeIf(({ x }) => x === 1), Integer()] });

/** The rules, a value, another spelling of it, and another value. */
const CASES: [string, any[], unknown, unknown, unknown][] = [
  ['DateFormat', [IsDate(), DateFormat('MM/DD/YYYY')], '03/10/2024', ['03/10/2024'], '10/03/2024'],
  ['a timestamp', [IsDate({ allowTimestamp: true })], '1710028800000', '2024-03-10', '1710028800001'],
  ['In', [In(['Member', 'Admin'], { ignoreCase: true })], 'member', 'MEMBER', 'admin'],
  ['Each', [Each(Integer())], ['1', '2'], { 0: '01', 1: '2' }, ['1', '3']],
  ['Each, with one value', [Each(Trim())], 'a ', ' a', 'b'],
  ['Tuple', [Tuple(Integer(), IsDate())], ['1', '2024-03-10'], ['1', '10/03/2024'], ['1']],
  ['Dictionary', [Dictionary(Integer())], { a: '1' }, { a: '+1' }, { a: '1', b: 'x' }],
  ['Nested', [Nested(Point)], { x: '1', y: '2' }, { x: '1', y: 'dropped' }, { x: '2' }],
  ['AnyOf', [AnyOf(Email(), Integer())], '5', '05', 'x'],
  ['a late AnyOf', [AnyOf([Integer(), Custom(() => true)])], '5', '05', 'x'],
  ['an async filter', [Each(Transform(async (item) => String(item).trim(), { async: true }))], ['a '], [' a'], ['b']],
];

describe.each(CASES)('a confirmation beside %s', (_name, rules, value, respelled, other) => {
  const Dto = classWith(...rules, Confirmed());
  const errorsWith = (repeated) => asyncFailures(Dto, { field: value, field_confirmation: repeated }, text);

  test('is read as its field is', async () => {
    expect([await errorsWith(value), await errorsWith(respelled)]).toEqual([[], []]);
  });

  test('has no errors of its own, and must match', async () => {
    for (const repeated of [other, undefined, null, { a: { b: [] } }])
      expect(await errorsWith(repeated)).toEqual(['field:confirmed']);
  });
});

test.each<[string, any[]]>([
  ['in the walk', []],
  ['after an async filter', [Transform(async (value) => value, { async: true })]],
  ['in a field that may be excluded', [ExcludeIf(() => false)]],
  ['in a late choice', [AnyOf([Integer(), Custom(() => true)])]],
])('a confirmation with a part that fails %s does not match, even where the rest does', async (_name, rules) => {
  const Dto = classWith(Nested(classOf({ a: [Integer()], b: [...rules, Integer()] })), Confirmed());
  const errorsWith = (fieldConfirmation) => asyncFailures(Dto, { field: { a: 1 }, fieldConfirmation });
  expect([await errorsWith({ a: 1 }), await errorsWith({ a: 1, b: 'x' })]).toEqual([[], ['field:confirmed']]);
});

test("a field's own rules do not run on its confirmation, which stays off the result", () => {
  const isFree = jest.fn(() => true);
  const Dto = classWith(Each(Custom(isFree)), Custom(isFree), Confirmed());
  expect(validateClassSync(Dto, { field: [1], field_confirmation: [1] })).toEqual({ field: [1] });
  expect(isFree).toHaveBeenCalledTimes(2);
});

test('another field may refer to a confirmation', () => {
  const Dto = classOf({
    first: [Same('pin_confirmation')],
    pin: [IsString(), Confirmed()],
    last: [Same('pin_confirmation')],
  });
  expect(failures(Dto, { first: 'a', pin: 'a', pin_confirmation: 'a', last: 'b' })).toEqual(['last:same']);
});
