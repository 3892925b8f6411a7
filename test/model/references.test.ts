import {
  Custom,
  Default,
  Dictionary,
  Each,
  ExcludeIf,
  ExcludeUnless,
  From,
  Integer,
  IsBoolean,
  IsObject,
  IsString,
  Label,
  Nested,
  Required,
  RequiredIf,
  RequiredWithout,
  Same,
  Trim,
  Union,
  validateClassSync,
} from 'dtogate';
import { failures, messages } from '../support';

test('a reference sees the filtered value or the default of a later field', () => {
  class Dto {
    @Same('second') first?: string;
    @Trim() @Default('usual') second?: string;
  }
  expect(
    [{ first: 'a', second: ' a ' }, { first: 'usual' }, { first: 'b' }].flatMap((data) => failures(Dto, data)),
  ).toEqual(['first:same']);
});

describe('paths', () => {
  class Settings {
    @IsBoolean() @From('gift_wrap') wrap?: boolean;
  }
  class Line {
    @RequiredIf('$.settings.wrap', true) paper?: string;
    @Same('$.lines.*.sku') again?: string;
    @IsString() sku?: string;
  }
  class Order {
    @Each(Nested(() => Line)) lines?: Line[];
    @RequiredIf('settings.wrap', true) card?: string;
    @Nested(() => Settings) settings?: Settings;
  }

  test('lead down from a sibling and from the root', () => {
    const data = { lines: [{}, { paper: 'red' }], settings: { gift_wrap: 1 } };
    expect(messages(Order, data)).toEqual([
      'lines.0.paper is required when settings.gift_wrap is true',
      'card is required when settings.gift_wrap is true',
    ]);
    expect(failures(Order, { lines: [{}] })).toEqual([]);
  });

  test('start at the item of a top-level list', () => {
    expect(failures([Order], [{ lines: [{}] }, { card: 'a', lines: [{}], settings: { gift_wrap: true } }])).toEqual([
      '1.lines.0.paper:requiredIf',
    ]);
  });

  test('read * as the same item', () => {
    expect(
      failures(Order, {
        lines: [
          { sku: 'a', again: 'a' },
          { sku: 'b', again: 'a' },
        ],
      }),
    ).toEqual(['lines.1.again:same']);
  });
});

test('a path leads into a union, a dictionary, a list and a free-form object', () => {
  class Card {
    @IsString() holder?: string;
  }
  class Dto {
    @RequiredIf('payment.kind', 'card') a?: string;
    @RequiredIf('stock.lamp', 0) b?: string;
    @RequiredIf('sizes.1', 2) c?: string;
    @RequiredIf('meta.deep.flag', true) d?: string;
    @RequiredIf('meta.constructor', null) e?: string;
    @Union('kind', { card: () => Card }) payment?: Card;
    @Dictionary(Integer()) stock?: object;
    @Each(Integer()) sizes?: number[];
    @IsObject() meta?: object;
  }
  const data = { payment: { kind: 'card' }, stock: { lamp: 0 }, sizes: [1, 2], meta: { deep: { flag: true } } };
  expect(failures(Dto, data)).toEqual([...'abcde'].map((field) => `${field}:requiredIf`));
});

test('a field of the wrong kind counts as sent, but a custom test does not meet it', () => {
  const seen = jest.fn((_value, { parent }) => !('email' in parent));
  class Dto {
    @RequiredWithout('email') phone?: string;
    @Custom(seen) note?: string;
    @IsString() email?: string;
  }
  expect(failures(Dto, { email: {}, note: 'a' })).toEqual(['email:string']);
  expect(seen).toHaveBeenCalledTimes(1);
});

test('messages use the label of the other field', () => {
  class Dto {
    @Label('the password') @IsString() password?: string;
    @Same('password') again?: string;
  }
  expect(messages(Dto, { password: 'a', again: 'b' })).toEqual(['again must match the password']);
});

describe('exclusion', () => {
  class Dto {
    @RequiredWithout('sizes') other?: string;
    @ExcludeIf('mode', 'simple') @Required() @Each(Integer()) sizes: number[] = [1];
    @ExcludeUnless('mode', 'simple') @IsString() hint?: string;
    @Required() mode!: string;
  }

  test('drops the value, the default and the errors', () => {
    expect({ ...validateClassSync(Dto, { mode: 'simple', other: 'a', sizes: ['x'] }) }).toStrictEqual({
      mode: 'simple',
      other: 'a',
    });
    expect({ ...validateClassSync(Dto, { mode: 'full', hint: 5 }) }).toStrictEqual({ mode: 'full', sizes: [1] });
    expect(failures(Dto, { mode: 'full', sizes: ['x'] })).toEqual(['sizes.0:integer']);
  });

  test('makes the field absent for others', () => {
    expect(failures(Dto, { mode: 'simple', sizes: [1] })).toEqual(['other:requiredWithout']);
  });

  test('does not spend the error limit on a dropped field', () => {
    const sizes = Array(500).fill('x');
    expect(failures(Dto, { mode: 'simple', other: 'a', sizes })).toEqual([]);
    expect(failures(Dto, { mode: 'full', sizes })).toHaveLength(101);
  });
});
