import { Contains, ContainsAny, EndsWith, NotContains, NotEndsWith, NotStartsWith, StartsWith } from 'dtogate';
import { textTable } from './outline';

textTable(
  'Contains',
  [
    {
      example: { 'template?: string': Contains('{name}') },
      text: 'contains:{name}',
      valid: [{ template: 'Hello {name}' }],
      invalid: [{ template: 'Hello' }],
    },
    {
      use: Contains('a.b'),
      text: 'contains:a.b',
      valid: ['a.b', 'xa.by'],
      invalid: ['axb', 'A.B', ''],
      message: 'field must contain a.b',
    },
    {
      use: Contains(['(', '1']),
      text: 'contains:(,1',
      valid: ['1\n(', '(1'],
      invalid: ['(', '1'],
      message: 'field must contain all of: (, 1',
    },
    {
      use: Contains('ΟΣ', { ignoreCase: true }),
      text: 'contains:ΟΣ,ignoreCase=true',
      valid: ['οσα', 'ΟΔΟΣ', 'οδος'],
      invalid: ['οα'],
    },
    { text: 'contains:ignoreCase,a=b', valid: ['ignoreCase a=b'], invalid: ['a=b', 'ignoreCase'] },
  ],
  [
    [Contains(''), /text that is not empty/],
    [Contains([]), /text that is not empty/],
    [Contains(5 as never), /it takes text/],
    ['contains', /takes \(values\)/],
  ],
);

textTable('ContainsAny', [
  {
    example: { 'subject?: string': ContainsAny(['invoice', 'receipt']) },
    text: 'containsAny:invoice,receipt',
    valid: [{ subject: 'Your invoice' }],
    invalid: [{ subject: 'Hello' }],
  },
  {
    use: ContainsAny(['@a.org', '@b.org']),
    text: 'includes:@a.org,@b.org',
    valid: ['x@a.org', 'x@b.org'],
    invalid: ['x@c.org', 'X@A.ORG'],
    message: 'field must contain one of: @a.org, @b.org',
  },
  {
    use: ContainsAny(['Ab'], { ignoreCase: true }),
    text: 'containsAny:Ab,ignore_case=true',
    valid: ['xaB'],
    invalid: ['a b'],
  },
]);

textTable('NotContains', [
  {
    example: { 'bio?: string': NotContains('http') },
    text: 'notContains:http',
    valid: [{ bio: 'I like tea' }],
    invalid: [{ bio: 'See http://example.com' }],
  },
  {
    use: NotContains('..'),
    text: 'notContains:..',
    valid: ['a.b', ''],
    invalid: ['a..b'],
    message: 'field must not contain ..',
  },
  {
    use: NotContains(['ab', 'cd'], { ignoreCase: true }),
    text: 'doesnt_contain:ab,cd,ignoreCase=true',
    valid: ['ac'],
    invalid: ['xAB', 'cd'],
    message: 'field must not contain any of: ab, cd',
  },
]);

textTable('StartsWith', [
  {
    example: { 'sku?: string': StartsWith('TP-') },
    text: 'startsWith:TP-',
    valid: [{ sku: 'TP-100' }],
    invalid: [{ sku: '100' }],
  },
  {
    use: StartsWith('+'),
    text: 'starts_with:+',
    valid: ['+1', '+'],
    invalid: ['1+', ''],
    message: 'field must start with +',
  },
  { use: StartsWith(['01', '02']), text: 'startsWith:01,02', valid: ['012', '02'], invalid: ['1', '302'] },
]);

textTable('EndsWith', [
  {
    example: { 'email?: string': EndsWith('@example.com') },
    text: 'endsWith:@example.com',
    valid: [{ email: 'ann@example.com' }],
    invalid: [{ email: 'ann@example.org' }],
  },
  {
    use: EndsWith(['.png', '.jpg']),
    text: 'ends_with:.png,.jpg',
    valid: ['a.png', '.jpg'],
    invalid: ['a.png.exe', 'a.PNG', 'a.png\n'],
    message: 'field must end with one of: .png, .jpg',
  },
  { use: EndsWith('.png', { ignoreCase: true }), valid: ['a.PNG'], invalid: ['apng'] },
]);

textTable('NotStartsWith', [
  {
    example: { 'key?: string': NotStartsWith(['_', '$']) },
    text: 'notStartsWith:_,$',
    valid: [{ key: 'color' }],
    invalid: [{ key: '_id' }],
  },
  {
    use: NotStartsWith(['_', '$']),
    text: 'doesnt_start_with:_,$',
    valid: ['a_$', ''],
    invalid: ['_a', '$'],
    message: 'field must not start with any of: _, $',
  },
]);

textTable('NotEndsWith', [
  {
    example: { 'folder?: string': NotEndsWith('/') },
    text: 'notEndsWith:/',
    valid: [{ folder: 'photos' }],
    invalid: [{ folder: 'photos/' }],
  },
  {
    use: NotEndsWith('/'),
    text: 'notEndsWith:/',
    valid: ['/a', ''],
    invalid: ['a/'],
    message: 'field must not end with /',
  },
]);
