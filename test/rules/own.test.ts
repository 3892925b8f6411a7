import { Check, Custom, DefinitionError, Email, Integer, Required } from 'dtogate';
import { asyncFailures, classWith, failures } from '../support';
import { table } from './outline';

table(
  'Custom',
  [
    {
      example: { 'seats?: number': [Integer(), Custom((seats: number) => seats % 2 === 0 || 'seats come in pairs')] },
      valid: [{ seats: 4 }],
      invalid: [{ seats: 3 }],
    },
    {
      use: [Integer(), Custom((value: number) => value % 2 === 0)],
      valid: [2, undefined],
      invalid: [1],
      message: 'field is not valid',
      fails: { integer: ['2'] },
    },
    { use: Custom((value) => value === 'a' || 'say a'), valid: ['a'], invalid: ['b'], message: 'say a' },
    { use: Custom((value) => value as boolean), valid: [true], invalid: [1, 'true', '', false] },
  ],
  [[Custom(true as never), /it takes a function/]],
);

test('an async rule is not called on a field that failed', async () => {
  const isFree = jest.fn(async () => false);
  const Dto = classWith(Email(), Custom(isFree, { async: true }));
  expect(await asyncFailures(Dto, { field: { a: 1 } })).toEqual(['field:string']);
  expect(isFree).not.toHaveBeenCalled();
  expect(await asyncFailures(Dto, { field: 'a@example.com' })).toEqual(['field:custom']);
});

@Check<Party>(({ adults, children }) => adults + children <= 6 || 'a table seats six')
class Party {
  @Required() @Integer() adults!: number;
  @Required() @Integer() children!: number;
}

table('Check', [{ example: Party, valid: [{ adults: 2, children: 3 }], invalid: [{ adults: 2, children: 5 }] }]);

describe('Check', () => {
  @Check<Range>(({ low, high }) => low <= high, { field: 'high' })
  class Range {
    @Integer() low!: number;
    @Integer() high!: number;
  }

  test('runs once the fields have passed', () => {
    expect(failures(Range, { low: 1, high: 1 })).toEqual([]);
    expect(failures(Range, { low: 2, high: 1 })).toEqual(['high:check']);
    expect(failures(Range, { low: 'x', high: 1 })).toEqual(['low:integer']);
  });

  test('must be called', () => {
    expect(() => Check(Range as never)).toThrow(DefinitionError);
  });
});
