import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { DefinitionError, validateClassSync } from 'dtogate';
import { fromExpressjsCheck, type ExpressjsCheckPattern } from 'dtogate/compat';
import { failures } from '../support';
import { testCases } from './cases';

testCases<ExpressjsCheckPattern[string]>(
  (field) => fromExpressjsCheck({ field }),
  [
    [{ required: true }, ['', [], {}, 0], [undefined], 'required'],
    [{ type: 'string', required: true }, [''], [null], 'notNull'],
    [{ type: 'string', required: true, allowNull: true }, [null], [undefined], 'required'],
    [{ type: 'string', required: true, default: 'a' }, ['b'], [undefined], 'required'],
    [{ type: 'string', required: false }, [undefined], [1], 'string'],
    [{ type: 'string', minLength: 2 }, ['ab'], ['a'], 'minLength'],
    [{ type: 'string', maxLength: 1 }, ['a'], ['ab'], 'maxLength'],
    [{ type: 'string', fixedLength: 2, minLength: 5 }, ['ab'], ['abcde'], 'size'],
    [{ type: 'string', regex: 'a|b/' }, ['a', 'b/'], ['ax', 'xb/'], 'regex'],
    [{ type: 'string', regex: '^a+$', regexFlags: 'gim' }, ['aA', 'aA'], ['a\nb'], 'regex'],
    [{ type: 'boolean' }, [true], ['maybe'], 'boolean'],
    [{ type: 'number' }, [1.5, '1.5'], ['1x', '', true], 'number'],
    [{ type: 'number', min: 0 }, [0], ['-1'], 'min'],
    [{ type: 'number', precision: 1 }, [1, '1.5'], [1.25], 'decimal'],
    [{ type: 'integer', max: 7 }, ['7'], [8], 'max'],
    [{ type: 'integer' }, [1], [1.5, '1.5'], 'integer'],
    [{ type: 'number', possibleValues: [1, 2.5, 9], max: 9 }, [2.5, '1'], [2], 'in'],
    [{ possibleValues: [{ a: [1] }, 'x'] }, [{ a: [1] }, 'x'], [{ a: [2] }], 'in'],
    [{ type: 'date', possibleValues: ['2020-01-01'] }, ['2020-01-01'], ['2020-01-02'], 'in'],
    [{ type: 'date' }, ['2020-01-01', new Date(0)], [1e12, 'soon'], 'date'],
    [{ type: 'date', allowTimestamp: true, min: '2001-01-01' }, [1e12, '2001-01-01'], [0], 'afterOrEqual'],
    [{ type: 'date', max: 1e12 }, ['2001-01-01'], ['2002-01-01'], 'beforeOrEqual'],
    [{ type: 'object' }, [{ a: {} }], [[]], 'object'],
    [{ type: 'array', minLength: 1 }, [[{}]], [[]], 'minLength'],
    [{ type: 'array', maxLength: 1 }, [[1]], [[1, 2]], 'maxLength'],
    [{ type: 'array', fixedLength: 2, maxLength: 1 }, [[1, 2]], [[1]], 'size'],
    [{ type: 'array', noDuplicates: true }, [[1, 2]], [[{ a: 1 }, { a: 1 }]], 'distinct'],
    [{ type: 'array', noDuplicates: false }, [[1, 1]], ['a'], 'array'],
  ],
);

test('defaults, replaceNull and removeDuplicates shape the result, and unknown keys stay', () => {
  const Schema = fromExpressjsCheck({
    a: { type: 'number', default: 5 },
    b: { type: 'number', default: 5, replaceNull: true },
    c: { type: 'number', default: 5, allowNull: true },
    d: { type: 'array', removeDuplicates: true, maxLength: 2 },
  });
  expect(validateClassSync(Schema, { b: null, c: null, d: [1, 2, 1], e: {} })).toEqual({
    a: 5,
    b: 5,
    c: null,
    d: [1, 2],
    e: {},
  });
});

test('patterns nest, and a condition starts at the root', () => {
  const Schema = fromExpressjsCheck({
    alarm: {
      type: 'object',
      pattern: {
        on: { type: 'boolean', required: true },
        snooze: { type: 'object', requiredIf: '#alarm.on', pattern: { minutes: { type: 'integer', required: true } } },
      },
    },
    days: { type: 'array', pattern: { type: 'integer', max: 6 } },
    guests: { type: 'array', pattern: { type: { type: 'string', requiredIf: '#days.length > 1' } } },
  });
  expect([{}, { alarm: { on: false }, guests: [{}] }].map((data) => failures(Schema, data))).toEqual([[], []]);
  expect(failures(Schema, { alarm: { on: true }, days: [1, 7], guests: [{}] })).toEqual([
    'alarm.snooze:required',
    'days.1:max',
    'guests.0.type:required',
  ]);
  expect(failures(Schema, { alarm: { on: true, snooze: {} } })).toEqual(['alarm.snooze.minutes:required']);
});

test.each<[any, string]>([
  [{ type: 'text' }, 'there is no type "text"'],
  [{ type: 'string', min: 1 }, 'no attribute "min"'],
  [{ type: 'string', regex: 'a)|(b' }, 'Invalid regular expression'],
  [{ requiredIf: true }, 'must be a string'],
  ['string', 'must be an object'],
])('%j is refused, by its key', (age, problem) => {
  expect(() => fromExpressjsCheck({ age })).toThrow(new RegExp(`^fromExpressjsCheck\\.age: .*${problem}`));
});

describe('conditions', () => {
  const DATA = { n: 2, zero: 0, text: 'b', digits: '2', empty: '', yes: true, none: null, deep: { list: [7] } };
  const holds = (requiredIf: string, data: object = DATA) =>
    failures(fromExpressjsCheck({ field: { requiredIf }, day: { type: 'date' } }), data).length > 0;

  test.each([
    ['#deep.list[0] === 7 && #deep.list.0 == "7"', true],
    ['#gone.deeper === undefined', true],
    ['#constructor || #deep.__proto__ || #text.toString', false],
    [`'it\\'s #n' === "it's #n"`, true],
    ['#deep == 1 || #deep > 1', false],
  ])('%s', (condition, expected) => expect(holds(condition)).toBe(expected));

  test('a date compares by its instant, and no value of the client is called', () => {
    expect(['2020-01-02', '2020-01-01'].map((day) => holds('#day > "2020-01-01"', { day }))).toEqual([true, false]);
    expect(holds('#a == 1 || #a < 1', { a: { toString: 1, valueOf: 1 } })).toBe(false);
  });

  test.each([
    '',
    '#n = 1',
    '#n + 1',
    '(#n',
    '#n)',
    '#n #n',
    '"open',
    '"\\u0041"',
    'process.exit()',
    '#text.at(0)',
    '`${1}`',
    '#n; globalThis.x = 1',
    `${'('.repeat(50_000)}1`,
  ])('refuses the condition %#', (condition) => expect(() => holds(condition)).toThrow(DefinitionError));

  test('any expression of the grammar means what it means in JavaScript', () => {
    const atoms = [
      '#n',
      '#zero',
      '#text',
      '#digits',
      '#empty',
      '#yes',
      '#none',
      '#gone',
      '2',
      '-1.5',
      '"b"',
      "'2'",
      'null',
      'false',
    ];
    const signs = ['===', '!==', '==', '!=', '<', '<=', '>', '>=', '&&', '||'];
    const { expression } = fc.letrec<{ expression: string }>((tie) => ({
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(...atoms),
        tie('expression').map((inner) => `!${inner}`),
        tie('expression').map((inner) => `(${inner})`),
        fc.tuple(tie('expression'), fc.constantFrom(...signs), tie('expression')).map((parts) => parts.join(' ')),
      ),
    }));
    const conditions = fc.sample(expression, { seed: 4, numRuns: 600 });
    const script = `[${conditions.map((one) => `Boolean(${one.replaceAll('#', 'data.')})`)}]`;
    const expected = runInNewContext(script, { data: DATA });
    expect(conditions.filter((condition, index) => holds(condition) !== expected[index])).toEqual([]);
  });

  test('any other text is a DefinitionError', () => {
    const piece = fc.constantFrom(
      '#n',
      '#',
      '.',
      '[',
      ']',
      '(',
      ')',
      '!',
      '=',
      '==',
      '<',
      '&&',
      '|',
      '"',
      "'",
      '\\',
      '1',
      '-',
      'e',
      ' ',
      'true',
    );
    const outcomes = fc.sample(fc.array(piece, { maxLength: 6 }), { seed: 4, numRuns: 3000 }).map((pieces) => {
      try {
        return typeof holds(pieces.join(''));
      } catch (error) {
        return error instanceof DefinitionError ? 'refused' : `${pieces.join('')}: ${error}`;
      }
    });
    expect(new Set(outcomes)).toEqual(new Set(['boolean', 'refused']));
  });
});

test('removeDuplicates also removes what is equal once converted', () => {
  const Dto = fromExpressjsCheck({ c: { type: 'array', removeDuplicates: true, pattern: { type: 'number' } } });
  expect(validateClassSync(Dto, { c: [1, '1', 2] })).toEqual({ c: [1, 2] });
});

test.each([null, undefined])('a payload that is %p has no fields', (payload) => {
  const Paging = fromExpressjsCheck({ page: { type: 'integer', default: 1 } });
  expect(validateClassSync(Paging, payload)).toEqual({ page: 1 });
  expect(failures(fromExpressjsCheck({ id: { required: true } }), payload)).toEqual(['id:required']);
  expect([failures(Paging, 0), failures([Paging], payload)]).toEqual([[':object'], [':array']]);
});
