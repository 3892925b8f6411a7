import { Any, Each, Integer, IsString, RemoveDuplicates, Split, Trim, validateClassSync } from 'dtogate';
import { table } from '../rules/outline';
import { classWith, failures } from '../support';

table(
  'Split',
  [
    {
      example: { 'tags?: string[]': [Split(), Each(IsString())] },
      gives: [[{ tags: 'new,sale' }, { tags: ['new', 'sale'] }]],
    },
    {
      use: Split(),
      text: 'split',
      gives: [
        ['a,b,', ['a', 'b', '']],
        ['', []],
        [
          ['a,b', 'c', 1],
          ['a', 'b', 'c', 1],
        ],
      ],
      valid: [undefined],
      fails: { array: [5, {}] },
    },
    { use: Split(';'), text: 'split:;', gives: [['a;b,c', ['a', 'b,c']]] },
    { text: 'split:,', gives: [['a,b', ['a', 'b']]] },
    { use: [Split(/[,;]/), Each(Trim())], gives: [['a, b;c', ['a', 'b', 'c']]] },
    {
      use: [Split(), Each(Integer())],
      options: { coerce: true },
      gives: [['1,2', [1, 2]]],
      fails: { '1:integer': ['1,x'] },
    },
  ],
  [[Split(''), /text that is not empty/]],
);

table(
  'RemoveDuplicates',
  [
    {
      example: { 'tags?: string[]': [RemoveDuplicates(), Each(IsString())] },
      gives: [[{ tags: ['new', 'sale', 'new'] }, { tags: ['new', 'sale'] }]],
    },
    {
      use: [RemoveDuplicates(), Any()],
      text: 'removeDuplicates|any',
      gives: [
        [
          [1, '1', 1, { a: [1] }, { a: [1] }],
          [1, '1', { a: [1] }],
        ],
      ],
      valid: ['aa', 5, []],
    },
    {
      use: [RemoveDuplicates('id'), Any()],
      text: 'remove_duplicates:id|any',
      gives: [
        [
          [{ id: 1, a: 1 }, { id: 1 }, {}, {}],
          [{ id: 1, a: 1 }, {}, {}],
        ],
      ],
    },
    { use: [RemoveDuplicates({ ignoreCase: true }), Any()], gives: [[['A', 'a'], ['A']]] },
    {
      use: [Each(Integer()), RemoveDuplicates({ stage: 'after' })],
      options: { coerce: true },
      gives: [[['1', '01'], [1]]],
    },
    { text: 'array|removeDuplicates', options: { coerce: true }, gives: [['a', ['a']]] },
  ],
  [[RemoveDuplicates(''), /its key must be the name of a field/]],
);

describe('RemoveDuplicates before the rules', () => {
  const Dto = classWith(RemoveDuplicates(), Any());

  test('halves 100,000 objects, and leaves the input as it was', () => {
    const field = Array.from({ length: 100_000 }, (_, index) => ({ id: index >> 1, tags: ['a'] }));
    expect(validateClassSync(Dto, { field }).field).toHaveLength(50_000);
    expect(field).toHaveLength(100_000);
  });

  test('leaves what is too deep, or holds itself, for the limits to refuse', () => {
    const deep = JSON.parse(`${'['.repeat(50_000)}${']'.repeat(50_000)}`);
    const cycle: unknown[] = [];
    cycle.push(cycle);
    for (const item of [deep, cycle])
      expect(failures(Dto, { field: [item, item] })).toEqual([expect.stringMatching(/:maxDepth$/)]);
  });
});
