import { configure, DefinitionError, defineSchema, Regex } from 'dtogate';
import { classWith, failures, messages } from '../support';

const matches = (rules: unknown, texts: string[]) =>
  texts.filter((field) => failures(defineSchema({ field: rules as string }), { field }).length === 0);

type Case = [pattern: string, matching: string[], others: string[]];

describe("a pattern that only PHP could have meant has PHP's meaning", () => {
  test.each<Case>([
    ['#admin#i', ['ADMIN', 'an admin'], ['user']],
    ['#admin#', ['admin'], ['Admin']],
    ['~^a/b|c,d$~', ['a/b', 'c,d'], ['b']],
    ['@^a$@', ['a', 'a\n'], ['@a@']],
    ['%a%i', ['A'], ['b']],
    ['{^a{2}$}', ['aa'], ['a']],
    ['(^a$)i', ['A'], ['ai']],
    ['/\\Aadmin\\z/', ['admin'], ['Aadminz', 'admin\n', 'xadmin']],
    ['/admin\\Z/', ['admin', 'admin\n'], ['adminZ']],
    ['/^admin$/D', ['admin'], ['admin\n']],
    ['/a|b/A', ['ax', 'b'], ['xb']],
    ['/a b # note/x', ['ab'], ['a b']],
    ['/[[:space:]]/', [' ', 'a\tb'], ['s]', '\u00a0']],
    ['/^[^[:alpha:]_]+$/', ['12'], ['a', '_']],
    ['/^[x[:^digit:]]$/', ['a'], ['1']],
    ['/^\\h\\R\\e$/', ['\t\r\n\x1b'], ['hRe']],
    ['/^\\Qa.b\\E$/', ['a.b'], ['axb']],
    ['/^\\x{41}$/', ['A'], ['x'.repeat(41)]],
    ['/^[]a]$/', [']', 'a'], ['b']],
    ['/^[\\pL\\s\\-]+$/u', ['José Ω-x'], ['a1']],
    ['/^\\p{Greek}\\w$/u', ['Ωé'], ['aé']],
    ['#^[^\\W_]+$#', ['a1'], ['a_']],
    ['#^b$#m', ['a\nb\nc'], ['a\rb']],
    ['/(?i)^(?P<x>a)(?P=x)$/', ['aA'], ['ab']],
  ])('%s', (pattern, matching, others) => {
    const all = [...matching, ...others];
    expect(matches(`regex:${pattern}|string`, all)).toEqual(matching);
    expect(matches(['string', `not_regex:${pattern}`], all)).toEqual(others);
  });

  test('in a rule object and a decorator too, and a message shows it as it was written', () => {
    expect(matches({ notRegex: '#admin#i' }, ['ADMIN', 'x'])).toEqual(['x']);
    expect(messages(classWith(Regex('/\\Aa\\z/')), { field: 'b' })).toEqual(['field must match the pattern /\\Aa\\z/']);
  });
});

test.each([
  ['/^\\p{L}+$/', 'write /^\\p{L}+$/u'],
  ['#\\x{e9}#', 'needs the flag u'],
  ['/a++/', 'possessive'],
  ['/(?>a)/', 'atomic'],
  ['/a(?i)b/', 'put flags after the pattern'],
  ['/\\X/', 'no counterpart'],
  ['/[:alpha:]\\z/', 'write [[:alpha:]]'],
  ['/[[:letter:]]/', 'is no class'],
  ['#\\p{Lu}#iu', 'both cases'],
])('%s is refused, with what to write', (pattern, advice) => {
  const define = () => defineSchema({ field: `regex:${pattern}` });
  expect(define).toThrow(DefinitionError);
  expect(define).toThrow(advice);
});

describe("any other pattern keeps JavaScript's meaning", () => {
  test.each<Case>([
    ['/^a$/', ['a'], ['a\n']],
    ['/^a[^]b$/', ['a\nb'], ['ab']],
    ['/^\\\\A$/', ['\\A'], ['']],
    ['/^[[a]:]$/', ['a:]'], ['a']],
    ['/^\\p{L}\\w$/u', ['éa'], ['éé']],
    ['/api/users', ['/api/users'], ['api']],
    ['#[a-f]{3}', ['#abc'], ['abc']],
    ['#[a-f]+|not_in:#', ['#a'], ['a']],
    ['(cat|dog)s', ['cats'], ['cat']],
    ['[a-z]i', ['hi'], ['a-z']],
    ['<b>', ['<b>'], ['b']],
    [':\\w+:', [':a:'], ['a']],
    ['/#a#/', ['#a#'], ['a']],
  ])('%s', (pattern, matching, others) => {
    expect(matches(`regex:${pattern}`, [...matching, ...others])).toEqual(matching);
  });

  test('with a warning where PHP would read it otherwise', () => {
    configure({ warnings: 'throw' });
    try {
      expect(() => defineSchema({ a: 'not_regex:@admin@' })).toThrow('write /admin/ if they are delimiters');
      expect(() => defineSchema({ a: 'regex:/<[^]>]+>/' })).toThrow('is any character');
      expect(() => defineSchema({ a: 'regex:/@admin@[^]*[a]/' })).not.toThrow();
    } finally {
      configure({ warnings: 'log' });
    }
  });
});
