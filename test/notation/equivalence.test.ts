import fc from 'fast-check';
import {
  Between,
  Default,
  defineSchema,
  DigitsBetween,
  Each,
  Email,
  In,
  Integer,
  IsBoolean,
  IsDate,
  IsString,
  Max,
  Nested,
  Nullable,
  Optional,
  Regex,
  Required,
  RequiredIf,
  Same,
  ToLowercase,
  Trim,
  tryValidateClassSync,
} from 'dtogate';

class Line {
  @Required() @Integer() @Between(1, 9) qty!: number;
  @Regex(/^(a|b),\d{1,2}$/) sku?: string;
}

class Address {
  @Required() @IsString() @DigitsBetween(4, 5) zip!: string;
}

class Order {
  @Trim() @ToLowercase() @Required() @Email() email!: string;
  @IsString() @In(['new', 'paid']) @Default('new') status!: string;
  @RequiredIf('status', ['paid']) @Nullable() @IsDate() paidAt?: Date | null;
  @IsBoolean() gift?: boolean;
  @IsString() @Same('email') again?: string;
  @Optional() @Nested(() => Address) address?: Address;
  @Max(2) @Each(Nested(() => Line)) lines?: Line[];
}

const FromStrings = defineSchema(
  {
    email: 'required|email',
    status: 'string|in:new,paid|default:new',
    paidAt: 'required_if:status,paid|nullable|date',
    gift: 'boolean',
    again: 'string|same:email',
    address: 'optional',
    'address.zip': 'required|string|digits_between:4,5',
    lines: 'max:2',
    'lines.*.qty': 'required|integer|between:1,9',
    'lines.*.sku': 'regex:/^(a|b),\\d{1,2}$/',
  },
  { filters: { before: { email: 'trim|lowercase' } } },
);

const FromObjects = defineSchema({
  email: { filters: { trim: true, lowercase: true }, required: true, email: true },
  status: { string: true, in: ['new', 'paid'], default: 'new' },
  paidAt: { requiredIf: ['status', ['paid']], nullable: true, date: true },
  gift: { boolean: true },
  again: { string: true, same: 'email' },
  address: { nested: { zip: { required: true, string: true, digitsBetween: [4, 5] } } },
  lines: {
    max: 2,
    each: { nested: { qty: { required: true, integer: true, between: [1, 9] }, sku: { regex: '^(a|b),\\d{1,2}$' } } },
  },
});

const junk = fc.oneof(fc.constantFrom(undefined, null, '', ' ', '3', 0, 12, [], {}), fc.jsonValue({ maxDepth: 1 }));
const mostly = (good: fc.Arbitrary<unknown>) =>
  fc.oneof({ weight: 9, arbitrary: good }, { weight: 1, arbitrary: junk });
const among = (...values: unknown[]) => mostly(fc.constantFrom(...values));

const orders = fc.record({
  email: among(' A@example.com', 'a@example.com'),
  status: among('new', 'paid', undefined),
  paidAt: among('2024-01-31', null, undefined),
  gift: among(true, '0', undefined),
  again: among('a@example.com', undefined),
  address: mostly(fc.record({ zip: among('0042', '12345'), other: junk })),
  lines: mostly(fc.array(mostly(fc.record({ qty: among(1, 9), sku: among('a,1', undefined) })), { maxLength: 3 })),
});

const options = fc.record({
  coerce: fc.boolean(),
  bail: fc.boolean(),
  partial: fc.constantFrom(false, true, 'deep' as const),
  unknownKeys: fc.constantFrom('strip' as const, 'keep' as const, 'reject' as const),
});

test('decorators, rule strings and rule objects give the same values and the same errors', () => {
  const verdicts = { true: 0, false: 0 };
  fc.assert(
    fc.property(orders, options, (order, settings) => {
      const expected = tryValidateClassSync(Order, order, settings);
      expect(tryValidateClassSync(FromStrings, order, settings)).toEqual(expected);
      expect(tryValidateClassSync(FromObjects, order, settings)).toEqual(expected);
      verdicts[`${expected.valid}`]++;
    }),
    { seed: 4, numRuns: 1500 },
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(150);
});
