import { Any, defineEnum, DefinitionError, Equals, In, IsArray, IsString, NotEquals, NotIn, Rules } from 'dtogate';
import { table } from './outline';

enum Level {
  Low,
  High,
}

enum Role {
  Member = 'member',
  Admin = 'admin',
}

defineEnum('role', Role);
defineEnum('level', Level);

table(
  'In',
  [
    {
      example: { "size?: 'S' | 'M' | 'L'": In(['S', 'M', 'L']) },
      text: 'in:S,M,L',
      valid: [{ size: 'M' }],
      invalid: [{ size: 'XL' }],
    },
    {
      use: In(['a', 'b']),
      text: 'string|in:a,b',
      valid: ['a', 'b'],
      invalid: ['A', '', 'a,b'],
      message: 'field must be one of: a, b',
      fails: { string: [1, ['a']] },
    },
    { use: In(Level), text: 'number|in:0,1', valid: [0, 1], invalid: [2], fails: { number: ['Low', '0'] } },
    { use: In(Role), valid: ['admin'], invalid: ['Admin', 'constructor'] },
    { text: 'in:1,true', valid: [1, '1', true, 'true'], invalid: ['01', 2] },
    {
      use: In(['Mr', 'Ms'], { ignoreCase: true }),
      text: 'in:Mr,Ms,ignoreCase=true',
      valid: ['Mr'],
      gives: [['MS', 'Ms']],
      invalid: ['Dr', 5],
    },
    { use: [Any(), In([[1], { a: 1 }])], valid: [[1], { a: 1 }], invalid: [['1'], {}] },
  ],
  [
    [In([]), /its list is empty/],
    [In('a' as never), /a list or an enum/],
    [[IsString(), In([1, 2])], /none of its values is of the field's kind/],
    [[IsArray(), In(['a'])], /use Each/],
  ],
);

table(
  'enum',
  [
    { example: { 'role?: Role': Rules('enum:role') }, valid: [{ role: 'admin' }], invalid: [{ role: 'guest' }] },
    {
      text: 'enum:role',
      valid: ['member'],
      invalid: ['Member', 1],
      message: 'field must be one of: member, admin',
      fails: { scalar: [['member']] },
    },
    { text: 'enum:role,ignoreCase', gives: [['ADMIN', 'admin']], invalid: ['guest'] },
    { text: 'enum:level', valid: [0], invalid: ['Low', 2] },
    { text: 'integer|enum:level', options: { coerce: true }, gives: [['1', 1]] },
  ],
  [['enum:roel', /no enum is named "roel"; call defineEnum first; did you mean "role"/]],
);

test('defineEnum needs a name and values', () => {
  expect(() => defineEnum('none', [])).toThrow(DefinitionError);
  expect(() => defineEnum('', ['a'])).toThrow(DefinitionError);
});

table('NotIn', [
  {
    example: { 'username?: string': NotIn(['admin', 'root']) },
    text: 'notIn:admin,root',
    valid: [{ username: 'ann' }],
    invalid: [{ username: 'admin' }],
  },
  {
    use: NotIn(['root', 'admin']),
    text: 'string|not_in:root,admin',
    valid: ['Root', ''],
    invalid: ['root'],
    message: 'field must not be one of: root, admin',
    fails: { string: [['root']] },
  },
  {
    use: NotIn(['Root'], { ignoreCase: true }),
    text: 'notIn:Root,ignoreCase=true',
    valid: ['user'],
    invalid: ['rOOt'],
  },
  { text: 'notIn:0', valid: [1], invalid: [0, '0'] },
]);

table('Equals', [
  {
    example: { 'confirm?: string': Equals('DELETE') },
    text: 'equals:DELETE',
    valid: [{ confirm: 'DELETE' }],
    invalid: [{ confirm: 'delete' }],
  },
  {
    use: Equals('a,b'),
    text: 'string|equals:a,b',
    valid: ['a,b'],
    invalid: ['a'],
    message: 'field must be a,b',
    fails: { string: [1] },
  },
  { use: Equals(new Date(0)), text: 'date|equals:1970-01-01', valid: [new Date(0)], invalid: [new Date(1)] },
  { use: Equals({ a: [1] }), valid: [{ a: [1] }], invalid: [{ a: [1], b: 1 }] },
]);

table('NotEquals', [
  {
    example: { 'change?: number': NotEquals(0) },
    text: 'notEquals:0',
    valid: [{ change: -3 }],
    invalid: [{ change: 0 }],
  },
  {
    use: NotEquals(0),
    text: 'number|notEquals:0',
    valid: [1],
    invalid: [0, -0],
    message: 'field must not be 0',
    fails: { number: ['0'] },
  },
]);
