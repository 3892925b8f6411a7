import fc from 'fast-check';
import { Between, In, IsBoolean, IsDate, IsNumber, IsString, Required, tryValidateClassSync } from 'dtogate';
import { classWith } from '../support';
import { check } from '../support/properties';

/** What a field makes of a value; `undefined` if it is refused. */
function read(Dto: ReturnType<typeof classWith>, field: unknown, coerce = false): any {
  const result = tryValidateClassSync(Dto, { field }, { coerce });
  return result.valid ? result.value.field : undefined;
}

const textOf = (units: Iterable<string>, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' });

describe('numbers in text', () => {
  const Dto = classWith(IsNumber());

  test('a number comes back from its own spelling', () => {
    const numbers = fc.oneof(fc.nat(2e9), fc.maxSafeInteger(), fc.double({ noNaN: true, noDefaultInfinity: true }));
    check(
      fc.property(numbers, (number) => read(Dto, String(number), true) === number),
      2000,
    );
  });

  test('the shortcut for digits agrees with the full reader, to which a sign leads', () => {
    check(
      fc.property(fc.oneof(textOf('0123456789', 20), textOf('0123456789/:. ٣', 10)), (text) => {
        expect(read(Dto, text, true)).toBe(read(Dto, `+${text}`, true));
      }),
      2000,
    );
  });

  test('short decimal text converts as Number does, and no other text converts', () => {
    check(
      fc.property(textOf('0011223789..+-x_ ', 8), (text) => {
        const isDecimal = /^[-+.\d]+$/.test(text) && !Number.isNaN(Number(text));
        expect(read(Dto, text, true)).toBe(isDecimal ? Number(text) + 0 : undefined);
      }),
      2000,
    );
  });

  test('an integer is never rounded', () => {
    check(
      fc.property(fc.bigInt({ min: 2n ** 52n, max: 2n ** 55n }), (integer) => {
        const number = read(Dto, String(integer), true);
        return number === undefined ? integer > Number.MAX_SAFE_INTEGER : String(number) === String(integer);
      }),
      1000,
    );
  });
});

test('a boolean is read by the documented table alone', () => {
  const Dto = classWith(IsBoolean());
  const always = new Map<unknown, boolean>([
    [true, true],
    [1, true],
    ['1', true],
    [false, false],
    [0, false],
    ['0', false],
  ]);
  const words = new Map(Object.entries({ true: true, on: true, yes: true, false: false, off: false, no: false }));
  const nearWords = fc.mixedCase(fc.constantFrom(...words.keys(), 'true ', 'y', '01', 'yeſ', 'null', 'falsey'));
  const values = fc.oneof(nearWords, fc.constantFrom(...always.keys()), fc.integer({ min: -2, max: 2 }), fc.string());
  check(
    fc.property(values, fc.boolean(), (value, coerce) => {
      const asWord = coerce && typeof value === 'string' ? words.get(value.toLowerCase()) : undefined;
      expect(read(Dto, value, coerce)).toBe(always.get(value) ?? asWord);
    }),
    2000,
  );
});

describe('dates', () => {
  const Dto = classWith(IsDate());
  const padded = (max: number, width: number) => fc.nat(max).map((number) => String(number).padStart(width, '0'));

  test('YYYY-MM-DD agrees with Date, and with the forms that a pattern reads', () => {
    check(
      fc.property(padded(9999, 4), padded(13, 2), padded(32, 2), (year, month, day) => {
        const text = `${year}-${month}-${day}`;
        const date = new Date(text);
        const expected = date.toJSON()?.startsWith(text) ? date.getTime() : undefined;
        const times = [text, year + month + day, `${day}/${month}/${year}`].map((form) => read(Dto, form)?.getTime());
        expect(times).toEqual([expected, expected, expected]);
      }),
      2000,
    );
  });

  test('a time with an offset agrees with Date', () => {
    const dates = fc.date({ min: new Date('0000-01-02'), max: new Date('9999-12-30'), noInvalidDate: true });
    check(
      fc.property(dates, fc.constantFrom('Z', '+05:30', '-11:00'), (date, offset) => {
        const text = date.toISOString().replace('Z', offset);
        expect(read(Dto, text).getTime()).toBe(Date.parse(text));
      }),
      1000,
    );
  });
});

test('a length is the number of code points, whatever the bounds', () => {
  const texts = fc.array(textOf(['a', 'é', '😀', '😀', '\ud83d', '\ude00'], 12), { minLength: 20, maxLength: 20 });
  check(
    fc.property(fc.nat(6), fc.nat(4), texts, (min, range, some) => {
      const Dto = classWith(IsString(), Between(min, min + range));
      const fitting = some.filter((text) => [...text].length >= min && [...text].length <= min + range);
      expect(some.filter((text) => read(Dto, text) !== undefined)).toEqual(fitting);
    }),
    100,
  );
});

test('Required finds a character blank exactly where trim does, or where it is invisible', () => {
  const Dto = classWith(Required(), IsString());
  const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const blank = characters.filter((text) => !text.trim() || /[\p{Cc}\p{DI}\u2800]/u.test(text));
  expect(characters.filter((text) => read(Dto, text) === undefined)).toEqual(blank);
});

test('In agrees with includes, for short lists and long ones', () => {
  const scalars = fc.oneof(fc.nat(9), fc.nat(9).map(String), fc.constant(-0));
  check(
    fc.property(fc.array(scalars, { maxLength: 16, size: 'max' }), fc.array(scalars), (some, values) => {
      const list = [10, 'ten', ...some];
      const Dto = classWith(In(list));
      expect(values.filter((one) => read(Dto, one) !== undefined)).toEqual(values.filter((one) => list.includes(one)));
    }),
    100,
  );
});
