import { Integer, IsNumber, Transform, validateClass, validateClassSync } from 'dtogate';
import { table } from '../rules/outline';
import { classWith } from '../support';

const lengthOf = (value: unknown) => (typeof value === 'string' ? value.length : value);

table(
  'Transform',
  [
    {
      example: {
        'price?: number': [IsNumber(), Transform((euros: number) => Math.round(euros * 100), { stage: 'after' })],
      },
      gives: [[{ price: 19.99 }, { price: 1999 }]],
    },
    {
      use: [Transform(lengthOf), Integer()],
      gives: [['abc', 3]],
      valid: [5, undefined],
      fails: { integer: [{}], notNull: [null] },
    },
    {
      use: [Integer(), Transform((cents: number) => cents / 100, { stage: 'after' })],
      gives: [[150, 1.5]],
      fails: { integer: ['150'] },
    },
    {
      use: Transform((_value, { field, context }) => `${field} ${context}`),
      options: { context: 'here' },
      gives: [['a', 'field here']],
    },
  ],
  [
    [Transform('trim' as never), /it takes a function/],
    [Transform(async (value) => value), /declare it with \{ async: true \}/],
  ],
);

test('an async Transform is waited for before the rules', async () => {
  const Dto = classWith(
    Transform(async (value) => lengthOf(value), { async: true }),
    Integer(),
  );
  expect(await validateClass(Dto, { field: 'abc' })).toEqual({ field: 3 });
});

test("a subclass's Transform runs after its parent's", () => {
  class Child extends classWith(Transform((text) => `${text}a`)) {
    @Transform((text) => `${text}b`) declare field?: string;
  }
  expect(validateClassSync(Child, { field: '-' }).field).toBe('-ab');
});
