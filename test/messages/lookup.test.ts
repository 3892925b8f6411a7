import { configure, defineRule, Each, Email, In, Label, MinLength, Nested, registerLocale, Required } from 'dtogate';
import { classWith, failures, messages } from '../support';

class Line {
  @Required() @MinLength(2) sku!: string;
}
class Order {
  @Each(Nested(() => Line)) lines?: Line[];
}
const data = { lines: [{ sku: 'a' }] };

afterEach(() => configure({ messages: undefined, locale: undefined }));

test('messages are found by field and rule, then by field, then by rule', () => {
  const keys = ['lines.0.sku.minLength', 'lines.*.sku.minLength', 'lines.0.sku', 'lines.*.sku', 'minLength'];
  const found = keys.map(
    (_, index) =>
      messages(Order, data, { messages: Object.fromEntries(keys.slice(index).map((key) => [key, key])) })[0],
  );
  expect(found).toEqual(keys);
  expect(messages(Order, data)).toEqual(['lines.0.sku must have at least 2 characters']);
});

test("the rule's own message wins, then the call's, then the configured one", () => {
  configure({ messages: { 'field.email': 'configured' } });
  const options = { messages: { email: 'call' } };
  expect(messages(classWith(Email({ message: 'own' })), { field: 'x' }, options)).toEqual(['own']);
  expect(messages(classWith(Email()), { field: 'x' }, options)).toEqual(['call']);
  expect(messages(classWith(Email()), { field: 'x' })).toEqual(['configured']);
});

test('a template is filled in one pass', () => {
  const Dto = classWith(
    Label(':value'),
    In([':attribute', '$&'], { message: ':attribute | :value | :values | :unknown at 10:30' }),
  );
  expect(messages(Dto, { field: ':values $1' })).toEqual([':value | :values $1 | :attribute, $& | :unknown at 10:30']);
});

test(':value shows anything without throwing', () => {
  const cycle: any = {};
  cycle.self = cycle;
  const Dto = classWith(Email());
  const shown = [Object.create(null), { toString: 1 }, cycle, [1, [2]], Symbol('s'), 5n].flatMap((field) =>
    messages(Dto, { field }, { messages: { string: ':value' } }),
  );
  expect(shown).toEqual(['{}', '{"toString":1}', '[object]', '1, [2]', 'Symbol(s)', '5']);
});

test('a message can be a function', () => {
  const message = jest.fn(() => 'made');
  expect(messages(classWith(Label('name'), MinLength(2, { message })), { field: 'a' })).toEqual(['made']);
  expect(message).toHaveBeenCalledWith({
    attribute: 'name',
    field: 'field',
    rule: 'minLength',
    value: 'a',
    params: { min: 2 },
    locale: 'en',
  });
});

test('an unknown key cannot pick a message by its name', () => {
  const options = { unknownKeys: 'reject', messages: { required: 'picked' } } as const;
  expect(messages(Order, { required: 1, constructor: 1 }, options)).toEqual([
    'required is not a known field',
    'constructor is not a known field',
  ]);
});

test('English has plurals', () => {
  expect(messages(classWith(MinLength(1)), { field: '' })).toEqual(['field must have at least 1 character']);
});

describe('a registered locale', () => {
  const Even = defineRule({
    name: 'even',
    accepts: ['number'],
    message: ':attribute must be even',
    test: () => (value) => value % 2 === 0,
  });
  registerLocale('pl', {
    attribute: 'wartość',
    object: ':attribute musi być obiektem',
    even: ':attribute musi być parzyste',
    minLength: { string: { count: 'min', one: ':min znak', few: ':min znaki', other: ':min znaków' } },
  });

  test('has its own plurals, and covers own rules', () => {
    expect([1, 2, 5].flatMap((min) => messages(classWith(MinLength(min)), { field: '' }, { locale: 'pl' }))).toEqual([
      '1 znak',
      '2 znaki',
      '5 znaków',
    ]);
    expect(messages(classWith(Even()), { field: 1 }, { locale: 'pl' })).toEqual(['field musi być parzyste']);
    expect(messages(Line, 5, { locale: 'pl' })).toEqual(['wartość musi być obiektem']);
  });

  test('serves its regions, and English fills the gaps', () => {
    configure({ locale: 'PL-pl' });
    expect(messages([Line], [{ sku: 'a' }, {}])).toEqual(['2 znaki', '1.sku is required']);
    expect(messages(Line, { sku: 'a' }, { locale: 'xx' })).toEqual(['sku must have at least 2 characters']);
  });

  test('can be added to after first use', () => {
    expect(messages(Line, {}, { locale: 'pl' })).toEqual(['sku is required']);
    registerLocale('pl', { required: ':attribute jest wymagane' });
    expect(messages(Line, {}, { locale: 'pl' })).toEqual(['sku jest wymagane']);
  });
});

test('the option name renames the error, and its key in messages', () => {
  const Dto = classWith(Email({ name: 'contact' }));
  expect(failures(Dto, { field: 'x' })).toEqual(['field:contact']);
  expect(messages(Dto, { field: 'x' }, { messages: { email: 'no' } })).toEqual([
    'field must be a valid e-mail address',
  ]);
  expect(messages(Dto, { field: 'x' }, { messages: { contact: 'yes' } })).toEqual(['yes']);
});
