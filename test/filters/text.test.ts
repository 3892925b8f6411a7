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
} from 'dtogate';
import { NOT_TEXT, table } from '../rules/outline';

/** A filter on text leaves these as they are. */
const OTHERS = [5, true, undefined];

table(
  'Trim',
  [
    { use: Trim(), text: 'trim', gives: [[' \ta b\u00a0\n', 'a b']], valid: OTHERS },
    { use: [Trim(), IsString()], valid: [undefined], fails: NOT_TEXT },
    { text: 'trim|required', fails: { required: ['  '] } },
    { use: [Trim({ stage: 'after' }), Email()], fails: { email: [' a@example.com'] } },
  ],
  [[Trim({ stage: 'during' as never }), /must be 'before' or 'after'/]],
);

table('TrimStart', [{ use: TrimStart(), text: 'ltrim', gives: [[' a ', 'a ']], valid: OTHERS }]);

table('TrimEnd', [{ use: TrimEnd(), text: 'rtrim', gives: [[' a ', ' a']], valid: OTHERS }]);

table('ToLowercase', [{ use: ToLowercase(), text: 'toLowercase', gives: [['ŻI', 'żi']], valid: OTHERS }]);

table('ToUppercase', [{ use: ToUppercase(), text: 'toUppercase', gives: [['żiß', 'ŻISS']], valid: OTHERS }]);

table(
  'Replace',
  [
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
    { use: Normalize(), text: 'normalize', gives: [['e\u0301', 'é']], valid: ['ﬁ', '\ud800', ...OTHERS] },
    { use: Normalize('NFKD'), text: 'normalize:nfkd', gives: [['ﬁé', 'fie\u0301']] },
  ],
  [['normalize:NFX', /its form must be/]],
);

table('NormalizeEmail', [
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
