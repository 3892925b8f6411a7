import {
  Email,
  EmptyToNull,
  IsString,
  Normalize,
  NormalizeEmail,
  Nullable,
  Replace,
  ToLowercase,
  ToUppercase,
  Trim,
  TrimEnd,
  TrimStart,
  validateClassSync,
} from 'dtogate';
import { NOT_TEXT, table } from '../rules/outline';
import { classWith } from '../support';

/** A filter on text leaves these as they are. */
const OTHERS = [5, true, undefined];

table(
  'Trim',
  [
    { example: { 'name?: string': Trim() }, gives: [[{ name: '  Ann ' }, { name: 'Ann' }]] },
    { use: Trim(), text: 'trim', gives: [[' \ta b\u00a0\n', 'a b']], valid: OTHERS },
    { use: [Trim(), IsString()], valid: [undefined], fails: NOT_TEXT },
    { text: 'trim|required', fails: { required: ['  '] } },
    { use: [Trim({ stage: 'after' }), Email()], fails: { email: [' a@example.com'] } },
  ],
  [[Trim({ stage: 'during' as never }), /must be 'before' or 'after'/]],
);

table('TrimStart', [
  { example: { 'name?: string': TrimStart() }, gives: [[{ name: '  Ann ' }, { name: 'Ann ' }]] },
  { use: TrimStart(), text: 'ltrim', gives: [[' a ', 'a ']], valid: OTHERS },
]);

table('TrimEnd', [
  { example: { 'name?: string': TrimEnd() }, gives: [[{ name: '  Ann ' }, { name: '  Ann' }]] },
  { use: TrimEnd(), text: 'rtrim', gives: [[' a ', ' a']], valid: OTHERS },
]);

table('ToLowercase', [
  {
    example: { 'email?: string': ToLowercase() },
    gives: [[{ email: 'Ann@Example.com' }, { email: 'ann@example.com' }]],
  },
  { use: ToLowercase(), text: 'toLowercase', gives: [['ŻI', 'żi']], valid: OTHERS },
]);

table('ToUppercase', [
  { example: { 'coupon?: string': ToUppercase() }, gives: [[{ coupon: 'spring10' }, { coupon: 'SPRING10' }]] },
  { use: ToUppercase(), text: 'toUppercase', gives: [['żiß', 'ŻISS']], valid: OTHERS },
]);

table(
  'Replace',
  [
    {
      example: { 'slug?: string': Replace(' ', '_') },
      gives: [[{ slug: 'green tea pot' }, { slug: 'green_tea_pot' }]],
    },
    { use: Replace('come', 'came'), text: 'replace:come,came', gives: [['come, come', 'came, came']], valid: OTHERS },
    { use: Replace('.', '$&'), text: 'replace:.,$&', gives: [['a.b', 'a$&b']] },
    { use: Replace('-', ''), text: 'replace:-,', gives: [['1-2-3', '123']] },
    { use: Replace(/(\d)-/g, '$1'), gives: [['1-2-a-', '12a-']] },
    {
      use: Replace(/a/y, 'b'),
      gives: [
        ['xaa', 'xba'],
        ['xaa', 'xba'],
      ],
    },
  ],
  [
    [Replace('', 'a'), /text to find/],
    ['replace:a', /takes \(search, replacement\)/],
  ],
);

table(
  'Normalize',
  [
    { example: { 'name?: string': Normalize() }, gives: [[{ name: 'Zoe\u0308' }, { name: 'Zoë' }]] },
    { use: Normalize(), text: 'normalize', gives: [['e\u0301', 'é']], valid: ['ﬁ', '\ud800', ...OTHERS] },
    { use: Normalize('NFKD'), text: 'normalize:nfkd', gives: [['ﬁé', 'fie\u0301']] },
  ],
  [['normalize:NFX', /its form must be/]],
);

table('NormalizeEmail', [
  {
    example: { 'email?: string': NormalizeEmail() },
    gives: [[{ email: 'Ann.Smith+news@GMail.com' }, { email: 'annsmith@gmail.com' }]],
  },
  {
    use: NormalizeEmail(),
    text: 'normalizeEmail',
    gives: [
      ['A.B+news@GoogleMail.com', 'ab@gmail.com'],
      ['A.B+x@Example.com', 'a.b+x@example.com'],
    ],
    valid: ['No Address', '+x@gmail.com', ...OTHERS],
  },
  {
    use: NormalizeEmail({ keepDots: true, keepSubaddress: true }),
    text: 'normalize_email:keepDots,keepSubaddress',
    gives: [['A.B+x@gmail.com', 'a.b+x@gmail.com']],
  },
]);

table('EmptyToNull', [
  {
    example: { 'note?: string | null': [EmptyToNull(), Nullable(), IsString()] },
    gives: [[{ note: '' }, { note: null }]],
  },
  {
    use: [EmptyToNull(), Nullable()],
    text: 'emptyToNull|nullable',
    gives: [
      ['', null],
      [' ', null],
    ],
    valid: ['a', 0, false, undefined],
  },
  { use: EmptyToNull(), fails: { notNull: [''] } },
]);

test('Trim gives what `trim` gives, whatever character stands at either end', () => {
  const Dto = classWith(Trim());
  const texts = Array.from({ length: 0x3100 }, (_, code) => String.fromCharCode(code))
    .concat('\ufeff', '')
    .flatMap((one) => [one, `${one}a`, `a${one}`]);
  expect(texts.filter((field) => validateClassSync(Dto, { field }).field !== field.trim())).toEqual([]);
});
