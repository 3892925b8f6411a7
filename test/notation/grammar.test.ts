import fc from 'fast-check';
import {
  defineFilter,
  defineRule,
  defineSchema,
  DefinitionError,
  tryValidateValueSync,
  validateValueSync,
  type FieldRules,
} from 'dtogate';

const broken = (value: unknown, rules: FieldRules) => {
  const result = tryValidateValueSync(value, rules);
  return result.valid ? [] : result.errors.map(({ rule }) => rule);
};

let seen: unknown;
const note =
  (...args: unknown[]) =>
  (_value: unknown) => ((seen = args), true);
defineRule({ name: 'noteParts', params: ['parts'], parse: (parts) => [parts], message: 'no', test: note });
defineRule({ name: 'noteWhole', params: ['whole'], parse: (_parts, whole) => [whole], message: 'no', test: note });
defineRule({ name: 'notePattern', params: ['pattern'], parse: (parts) => [parts], message: 'no', test: note });
defineRule({
  name: 'notePlain',
  params: ['first', 'second?'],
  settings: { strictMode: false, limit: 0, unit: '' },
  message: 'no',
  test(...args: unknown[]) {
    return note(...args, this.settings);
  },
});
const argumentsIn = (rules: string) => (validateValueSync('x', rules), seen as unknown[]);
const quote = (text: string) => `"${text.replaceAll('"', '""')}"`;

test.each(['minLength:2', 'min_length:2', 'MINLENGTH:2', ' min_Length : 2 ', '|minLength:2||', '\n  minLength:2\n'])(
  '%j names one rule',
  (rules) => expect([broken('a', rules), broken('ab', rules)]).toEqual([['minLength'], []]),
);

test('no rules at all declare an optional scalar', () => {
  expect([undefined, 'a', 1, {}].map((value) => broken(value, ''))).toEqual([[], [], [], ['scalar']]);
});

test.each([
  ['a , b,c ', ['a', 'b', 'c']],
  ['a,,b,', ['a', '', 'b', '']],
  ['09:30,17:00:01', ['09:30', '17:00:01']],
  ['"a,b" , "c|d"|string', ['a,b', 'c|d']],
  ['" padded ",""', [' padded ', '']],
  ['"say ""hi"""', ['say "hi"']],
  ["5\" disk,it's,'a'", ['5" disk', "it's", "'a'"]],
  ['C:\\temp\\,\\d', ['C:\\temp\\', '\\d']],
  ['/api|regex:/x/', ['/api']],
])('the arguments %s', (written, parts) => expect(argumentsIn(`noteParts:${written}`)).toEqual([parts]));

test.each([
  [' MMM D, YYYY HH:mm |string', 'MMM D, YYYY HH:mm'],
  ['"a|b, c"', 'a|b, c'],
  ['""', ''],
])('one argument keeps its commas: %s', (written, whole) =>
  expect(argumentsIn(`noteWhole:${written}`)).toEqual([whole]),
);

test.each([
  ['/^a|b,c:d$/i|string', ['/^a|b,c:d$/i']],
  [' /a\\/|[/|]/ | string', ['/a\\/|[/|]/']],
  ['/a|b/g, c', ['/a|b/g', 'c']],
  ['^(a|b){1,2}[|]\\|$|string', ['^(a|b){1,2}[|]\\|$']],
  ['/api/v1|string', ['/api/v1']],
  ['"a|b"|string', ['a|b']],
  ['[a-z ]|string', ['[a-z ]']],
])('the pattern %s', (written, parts) => expect(argumentsIn(`notePattern:${written}`)).toEqual([parts]));

test('a pattern keeps its flags, and the rules after it run', () => {
  const rules = 'regex:/^(ab|c),\\d{1,2}:$/i|maxLength:5';
  expect(['AB,1:', 'ab,12:', 'x'].map((text) => broken(text, rules))).toEqual([[], ['maxLength'], ['regex']]);
});

test('without a parse, numbers are numbers unless quoted, and settings go by name', () => {
  const none = { strictMode: false, limit: 0, unit: '' };
  expect(argumentsIn('notePlain:-1.5,"2"')).toEqual([-1.5, '2', none]);
  expect(argumentsIn('notePlain:limit,"limit"')).toEqual(['limit', 'limit', none]);
  expect(argumentsIn('notePlain:a, strict_mode, limit = 3, unit=a=b')).toEqual([
    'a',
    { strictMode: true, limit: 3, unit: 'a=b' },
  ]);
  expect(validateValueSync(86_400_000, 'date:allowTimestamp')).toEqual(new Date('1970-01-02'));
  expect(broken(86_400_000, 'date:allowTimestamp=false')).toEqual(['date']);
});

test("arguments take the field's kind, or match by spelling", () => {
  expect([1, '1', 3].map((value) => broken(value, 'in:1,2'))).toEqual([[], [], ['in']]);
  expect([1, '1'].map((value) => broken(value, 'integer|in:1,2'))).toEqual([[], ['integer']]);
  expect(broken('007', 'string|in:007')).toEqual([]);
});

test.each([
  ['integer|default:5', 5],
  ['default:5', '5'],
  ['boolean|default:no', false],
  ['string|default:a, b', 'a, b'],
  ['string|default:""', ''],
  ['string|default:"null"', 'null'],
  ['string|nullable|default:null', null],
  ['array|default:[]', []],
  ['object|default:{}', {}],
])('%s', (rules, value) => expect(validateValueSync(undefined, rules)).toEqual(value));

test('a filter may stand among the rules, where a rule of its name wins', () => {
  defineFilter({ name: 'email', filter: () => (_value) => 'a@example.com' });
  expect(validateValueSync(' A ', 'trim|to_lowercase|in:a')).toBe('a');
  expect(broken('nobody', 'email')).toEqual(['email']);
  expect(broken('5', 'integer')).toEqual(['integer']);
});

test.each([
  ['requierd', 'there is no rule "requierd"; did you mean "required"?'],
  ['isString', 'did you mean "string"?'],
  ['somethingOfMine', 'call defineRule first'],
  [':3', 'there is no rule ""'],
  ['in:"a', 'a quote is not closed'],
  ['in:"a"b', 'text follows a closing quote'],
  ['string|min:', 'Min: takes (min)'],
  ['string|min:abc', 'must be a number'],
  ['string|between:1,2,3', 'but was given 3'],
  ['min:3', 'its field, and that is not known'],
  ['required:true', 'Required: takes no arguments'],
  ['bail:1', 'Bail: it takes no arguments'],
  ['default', 'it needs a value'],
  ['label:', 'Label: it takes text'],
  ['each:email', 'write it as { each: ... }'],
  ['regex:/(/', 'Invalid regular expression'],
  ['regex:^a|b$', 'there is no rule "b$"'],
  ['string|integer', 'contradicts'],
  ['same:other', '"other" is not a declared field'],
  ['constructor', 'there is no rule "constructor"'],
])('%s is refused at once', (rules, problem) => {
  const define = () => defineSchema({ code: rules }, { name: 'Order' });
  expect(define).toThrow(DefinitionError);
  expect(define).toThrow(/^Order\.code: /);
  expect(define).toThrow(problem);
});

describe('fuzzing', () => {
  const awkward = fc.string({ unit: fc.constantFrom(...'ab1 |:,"\'/\\()[]\n=*.$`{}'), maxLength: 8 });

  test('any arguments come back from their quotes', () => {
    fc.assert(
      fc.property(fc.array(awkward, { minLength: 1, maxLength: 4 }), fc.constantFrom('', ' '), (parts, space) => {
        seen = undefined;
        const rules = ['string', `noteParts:${space}${parts.map(quote).join(`${space},${space}`)}`, 'equals:y'];
        const failed = broken('x', rules.join(`${space}|`));
        expect(failed).toEqual(['equals']);
        // Equal rules are compiled once, and only then is the note taken.
        if (seen) expect(seen).toEqual([parts]);
      }),
      { seed: 4, numRuns: 400 },
    );
  });

  test('any RegExp can be written as JavaScript prints it', () => {
    const patterns = awkward.filter((source) => source !== '' && compiles(source)).map((source) => new RegExp(source));
    fc.assert(
      fc.property(patterns, awkward, (pattern, text) => {
        expect(broken(text, `regex:${pattern}|equals:y`)).toEqual(
          pattern.test(text) ? ['equals'] : ['regex', 'equals'],
        );
      }),
      { seed: 4, numRuns: 400 },
    );
  });

  test('any text is either rules or a DefinitionError', () => {
    const names = ['required', 'in', 'regex', 'min', 'between', 'string', 'integer', 'default', 'same', 'requiredIf'];
    const text = fc.array(fc.oneof(fc.constantFrom(...names), fc.constantFrom('|', ':', ','), awkward), {
      maxLength: 7,
    });
    let accepted = 0;
    fc.assert(
      fc.property(text, fc.jsonValue({ maxDepth: 1 }), (pieces, value) => {
        try {
          tryValidateValueSync(value, pieces.join(''));
          accepted++;
        } catch (error) {
          if (!(error instanceof DefinitionError)) throw error;
        }
      }),
      { seed: 4, numRuns: 2000 },
    );
    expect(accepted).toBeGreaterThan(100);
  });
});

function compiles(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}
