import { defineFilter, defineRule, IsString, Transform, validateClassSync } from 'dtogate';
import { classOf } from '../support';

const isTold = (context) => context?.field === 'a' && context.context === 'mine';

/** Functions whose `length` is 1, and that read a second argument all the same. */
const READERS: [string, (...args: any[]) => boolean][] = [
  ['a default', (_value, context = {}) => isTold(context)],
  ['a pattern with a default', (_value, { field, context }: any = {}) => isTold({ field, context })],
  ['a first pattern', ({ length: _length, at: _at }, context = {}) => isTold(context)],
  ['a rest parameter', (_value, ...rest) => isTold(rest[0])],
  ['a comment', (_value /* ) */, context = {}) => isTold(context)],
  [
    'arguments',
    function (_value) {
      // eslint-disable-next-line prefer-rest-params
      return isTold(arguments[1]);
    },
  ],
  ['a bound function', ((_value, context = {}) => isTold(context)).bind(undefined)],
  ['a proxy', new Proxy((_value, context = {}) => isTold(context), {})],
  ['a mock', jest.fn((_value, context = {}) => isTold(context))],
];

describe.each(READERS)('a function with %s gets the context', (_name, reader) => {
  const resultOf = (decorator) => validateClassSync(classOf({ a: [decorator] }), { a: 'x' }, { context: 'mine' }).a;

  test('as a rule', () => {
    expect(reader.length).toBe(1);
    expect(resultOf(defineRule({ name: 'told', message: 'no', test: () => reader })())).toBe('x');
  });

  test.each(['before', 'after'] as const)('as a filter %s the rules', (stage) => {
    expect(resultOf(defineFilter({ name: 'told', stage, filter: () => reader })())).toBe(true);
    expect(resultOf(Transform(reader, { stage }))).toBe(true);
  });
});

test('a function that takes only the value runs in the walk', () => {
  const order: string[] = [];
  const noting = (test) => defineRule({ name: 'noting', message: 'no', test: () => test })();
  const Dto = classOf({
    a: [noting((value, _context = {}) => order.push(value) > 0)],
    b: [noting((value) => order.push(value) > 0)],
    c: [IsString(), noting(([first]) => order.push(first) > 0)],
  });
  validateClassSync(Dto, { a: 'a', b: 'b', c: 'c' });
  expect(order).toEqual(['b', 'c', 'a']);
});
