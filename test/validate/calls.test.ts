import {
  configure,
  Custom,
  Each,
  Email,
  From,
  Integer,
  IsDate,
  Min,
  Nested,
  Required,
  Trim,
  tryValidateClass,
  tryValidateClassSync,
  UnknownKeys,
  validateClass,
  validateClassSync,
  ValidationError,
} from 'dtogate';
import { classWith, failures, messages } from '../support';

class Line {
  @Required() @Integer() @Min(1, { code: 'TOO_FEW' }) qty!: number;
}
class Order {
  @Required() @From('e_mail') @Trim() @Email() email!: string;
  @Each(Nested(() => Line)) lines?: Line[];
  @IsDate() due?: Date;
}

const good = { e_mail: ' a@b.co ', lines: [{ qty: 1 }] };
const bad = { e_mail: 'x', lines: [{ qty: 0 }] };
const errors = [
  { field: 'e_mail', path: ['e_mail'], rule: 'email', message: 'e_mail must be a valid e-mail address' },
  {
    field: 'lines.0.qty',
    path: ['lines', 0, 'qty'],
    rule: 'min',
    message: 'lines.0.qty must be at least 1',
    params: { min: 1 },
    code: 'TOO_FEW',
  },
];

const errorOf = (...args: [any, unknown, any?]): Promise<ValidationError> =>
  validateClass(...args).then(
    () => Promise.reject(new Error('passed')),
    (error) => error,
  );

test('the four calls agree', async () => {
  const order: Order = await validateClass(Order, good);
  expect(order).toBeInstanceOf(Order);
  expect(order.lines![0]).toBeInstanceOf(Line);
  expect(validateClassSync(Order, good)).toStrictEqual(order);
  expect(tryValidateClassSync(Order, good)).toStrictEqual({ valid: true, value: order });
  expect(await tryValidateClass(Order, bad)).toStrictEqual({ valid: false, errors });
  expect(() => validateClassSync(Order, bad)).toThrow(
    'Validation failed: e_mail must be a valid e-mail address (and 1 more)',
  );
});

test('[Class] takes a list, and an empty one', () => {
  const lines: Line[] = validateClassSync([Line], []);
  expect(lines).toEqual([]);
  expect(messages([Line], { qty: 1 })).toEqual(['value must be a list']);
});

describe('an instance', () => {
  test('is checked by its property names, without filters', async () => {
    const order = Object.assign(new Order(), { email: ' a@b.co ', lines: [{ qty: 0 }] });
    const result = await tryValidateClass(order);
    expect(result.valid || result.errors.map(({ field }) => field)).toEqual(['email', 'lines.0.qty']);
  });

  test('gives a new one', async () => {
    const order = await validateClass(Order, { ...good, due: '2024-01-31' });
    const again: Order = validateClassSync(order, { unknownKeys: 'reject' });
    expect(again).toStrictEqual(order);
    expect(again).not.toBe(order);
  });

  test('is checked by its real class, whatever its key "constructor" says', () => {
    expect(tryValidateClassSync(Object.assign(new Line(), { constructor: classWith(Trim()) })).valid).toBe(false);
  });
});

describe('ValidationError', () => {
  test('has a status, a flat list and a JSON form', async () => {
    const error = await errorOf(Order, bad);
    expect(error).toBeInstanceOf(Error);
    expect(error.name).toBe('ValidationError');
    expect(JSON.parse(JSON.stringify(error))).toEqual({ title: 'Validation failed', status: 422, errors });
  });

  test('gives the messages by field, flat or as a tree', async () => {
    const error = await errorOf(Order, { ...bad, constructor: 1 }, { unknownKeys: 'reject' });
    expect(error.byField()).toEqual({
      e_mail: [errors[0].message],
      'lines.0.qty': [errors[1].message],
      constructor: ['constructor is not a known field'],
    });
    expect(error.toTree().fields.lines).toEqual({
      errors: [],
      fields: { 0: { errors: [], fields: { qty: { errors: [errors[1].message], fields: {} } } } },
    });
  });

  test("takes a rule's status over the call's", async () => {
    const Dto = classWith(Required({ status: 401 }));
    expect((await errorOf(Dto, {}, { status: 400 })).status).toBe(401);
    expect((await errorOf(Order, bad, { status: 400 })).status).toBe(400);
  });

  test('keeps the details out of its JSON with status 500', async () => {
    const error = await errorOf(classWith(Required({ status: 401 })), {}, { status: 500 });
    expect(error.errors).toHaveLength(1);
    expect(error.toJSON()).toEqual({ title: 'Internal Server Error', status: 500, errors: [] });
  });

  test('shares nothing that a caller could change with the next', async () => {
    const first = await errorOf(Order, bad);
    first.errors[1].path.pop();
    expect(Object.isFrozen(first.errors[1].params)).toBe(true);
    expect((await errorOf(Order, bad)).errors).toEqual(errors);
  });
});

describe('configure', () => {
  afterEach(() => configure({ unknownKeys: undefined, coerce: undefined, limits: undefined, status: undefined }));

  test('gives way to the class, and the class to the call', () => {
    @UnknownKeys('strip')
    class Lenient extends Line {}
    const data = { qty: 1, other: 1 };
    expect(failures(Line, data)).toEqual([]);
    configure({ unknownKeys: 'reject' });
    expect([failures(Line, data), failures(Lenient, data), failures(Lenient, data, { unknownKeys: 'reject' })]).toEqual(
      [['other:unknownKey'], [], ['other:unknownKey']],
    );
  });

  test('adds up, and undefined takes a default back', async () => {
    configure({ coerce: true, limits: { maxErrors: 1 } });
    configure({ status: 400, limits: { maxDepth: 9 } });
    expect(await errorOf([Line], [{ qty: '1' }, {}, {}, {}])).toMatchObject({
      status: 400,
      errors: [{ field: '1.qty' }, { rule: 'maxErrors' }],
    });
    configure({ coerce: undefined });
    expect(failures(Line, { qty: '1' })).toEqual(['qty:integer']);
  });
});

test('a call without options follows the class that it is given, and every later change', () => {
  const Parent = classWith(Integer());
  expect(failures(Parent, { field: '0' })).toEqual(['field:integer']);
  class Child extends Parent {
    @Required() other!: string;
  }
  expect(failures(Object.freeze(Child), {})).toEqual(['other:required']);
  configure({ coerce: true });
  expect(failures(Parent, { field: '0' })).toEqual([]);
  configure({ coerce: undefined });
  expect(failures(Parent, { field: 0 })).toEqual([]);
  Min(1)(Parent.prototype, 'field');
  expect(failures(Parent, { field: 0 })).toEqual(['field:min']);
});

test('each call gets its own options, however often others were given', () => {
  const Dto = classWith(
    Required({ groups: ['a'] }),
    Integer(),
    Custom((_value, { context }) => context !== 'strict'),
  );
  const groups = ['a'];
  for (let round = 0; round < 2; round++) {
    expect(failures(Dto, {}, { groups: ['a'] })).toEqual(['field:required']);
    expect(failures(Dto, {}, { groups: ['a'], partial: true })).toEqual([]);
    expect(failures(Dto, {}, { groups })).toEqual(round === 0 ? ['field:required'] : []);
    expect(failures(Dto, { field: '1' }, { coerce: true, context: 'strict' })).toEqual(['field:custom']);
    expect(failures(Dto, { field: '1' }, { coerce: true })).toEqual([]);
    expect(failures(Dto, { field: [] }, { coerce: false, limits: { maxErrors: 1 } })).toEqual(['field:integer']);
    expect(() => failures(Dto, {}, { coerce: true, partail: true } as any)).toThrow(/did you mean "partial"/);
    expect(() => failures(Dto, {}, { groups: 'a' } as any)).toThrow(/must be a list of names/);
    groups[0] = 'b';
  }
});
