import { defineEnum, defineSchema, tryValidateClassSync, validateValueSync } from 'dtogate';
import { listDefinitions } from '../../lib/model/declarations/registry';

defineEnum('size', ['S', 'M']);

const OTHERS = {
  kind: 'string',
  count: 'integer',
  list: 'array',
  gone: 'string',
  start: 'date',
  yes: 'boolean',
  no: 'string',
};
const SENT = { kind: 'a', count: 5, list: ['x'], start: '2024-01-10', yes: true, no: 'off' };

/** For each rule that takes arguments or settings: a type rule, its arguments, a good value and a bad one. */
const RULES: Record<string, [kind: string, args: string, good?: unknown, bad?: unknown]> = {
  requiredIf: ['', 'kind,z,a', 1, undefined],
  requiredUnless: ['', 'kind,z', 1, undefined],
  requiredWith: ['', 'gone,kind', 1, undefined],
  requiredWithAll: ['', 'count,kind', 1, undefined],
  requiredWithout: ['', 'gone,kind', 1, undefined],
  requiredWithoutAll: ['', 'gone', 1, undefined],
  prohibitedIf: ['', 'count,5', undefined, 1],
  prohibitedUnless: ['', 'count,6', undefined, 1],
  prohibits: ['', 'kind', undefined, 1],
  acceptedIf: ['', 'kind,a', 'yes', 'no'],
  declinedIf: ['', 'kind,a', 'no', 'yes'],
  excludeIf: ['', 'kind,a'],
  excludeUnless: ['', 'kind,a'],
  excludeWith: ['', 'kind'],
  excludeWithout: ['', 'gone'],
  presentIf: ['', 'kind,a', '', undefined],
  presentUnless: ['', 'kind,z', '', undefined],
  presentWith: ['', 'gone,kind', '', undefined],
  presentWithAll: ['', 'count,kind', '', undefined],
  missingIf: ['', 'kind,a', undefined, ''],
  missingUnless: ['', 'kind,z', undefined, ''],
  missingWith: ['', 'gone,kind', undefined, ''],
  missingWithAll: ['', 'count,kind', undefined, ''],
  requiredIfAccepted: ['', 'yes', 1, undefined],
  requiredIfDeclined: ['', 'no', 1, undefined],
  prohibitedIfAccepted: ['', 'yes', undefined, 1],
  prohibitedIfDeclined: ['', 'no', undefined, 1],
  requiredArrayKeys: ['array', 'a,b', { a: 1, b: null }, { a: 1 }],
  inArrayKeys: ['array', 'a,b', { b: 1 }, { c: 1 }],
  same: ['', 'kind', 'a', 'b'],
  different: ['', 'kind', 'b', 'a'],
  confirmed: ['', 'kind', 'a', 'b'],
  inArray: ['', 'list', 'x', 'y'],
  greaterThan: ['integer', 'count', 6, 5],
  greaterThanOrEqual: ['integer', '5', 5, 4],
  lessThan: ['number', '-0.5', -1, -0.5],
  lessThanOrEqual: ['integer', 'count', 5, 6],
  min: ['string', '2', 'ab', 'a'],
  max: ['array', '1', [1], [1, 2]],
  between: ['number', '-1,1.5', 1.5, 2],
  size: ['numeric', '10', '10', '11'],
  minLength: ['', '2', 'ab', 'a'],
  maxLength: ['', '1', 'a', 'ab'],
  digits: ['', '2', '07', '7'],
  digitsBetween: ['', '2,3', 123, 1234],
  minDigits: ['', '2', 12, 1],
  maxDigits: ['', '1', 1, 12],
  decimal: ['', '1,2', '1.25', '1'],
  multipleOf: ['', '0.01', 4.35, 4.355],
  in: ['', 'a,b,ignoreCase=true', 'B', 'c'],
  notIn: ['', 'a,"ignoreCase=true"', 'A', 'ignoreCase=true'],
  enum: ['', 'size', 'M', 'L'],
  equals: ['', 'a,b', 'a,b', 'a'],
  notEquals: ['integer', '0', 1, 0],
  alpha: ['', 'ascii', 'e', 'é'],
  contains: ['', '1,2', '21', '1'],
  containsAny: ['', '1,2', '2', '3'],
  notContains: ['', '007', '7', '007'],
  startsWith: ['', 'https://', 'https://a', 'a'],
  endsWith: ['', '.0', '1.0', '10'],
  notStartsWith: ['', '+1', '1', '+1'],
  notEndsWith: ['', '/', 'a', 'a/'],
  regex: ['', '/^a|b,c$/i', 'B,C', 'b'],
  notRegex: ['', '/a|b/', 'c', 'b'],
  password: ['', 'minLength=3,digits=2', 'a12', 'ab1'],
  satisfies: ['', 'isOctal', '17', '19'],
  url: ['', 'ftp', 'ftp://example.com', 'https://example.com'],
  ip: ['', '6', '::1', '127.0.0.1'],
  postalCode: ['', 'NL', '1012 AB', '1012'],
  time: ['', 'seconds', '09:30:00', '09:30'],
  dateFormat: ['', 'MMM D, YYYY HH:mm', 'Jan 5, 2024 09:30', '2024-01-05'],
  after: ['date', '2024-01-10T09:30:00Z', '2024-01-10T09:31:00Z', '2024-01-10'],
  afterOrEqual: ['date', 'start', '2024-01-10', '2024-01-09'],
  before: ['', 'today', '2020-01-01', '2999-01-01'],
  beforeOrEqual: ['', '10/01/2024', '2024-01-10', '2024-01-11'],
  dateEquals: ['dateString', 'start', '10.01.2024', '2024-01-11'],
  distinct: ['any', 'id', [{ id: 1 }, { id: 2 }], [{ id: 1 }, { id: 1 }]],
  unique: ['', 'users,email'],
  exists: ['', 'users'],
  fileSize: ['', 'max=2mb'],
  mime: ['', 'pdf,image/png'],
  extension: ['', 'csv,txt'],
  fileName: ['', 'report, final.pdf'],
  dimensions: ['', 'min_width=10,ratio=3/2'],
};

/** The same for filters: a type rule, the arguments, a value and what becomes of it. */
const FILTERS: Record<string, [kind: string, args: string, given?: unknown, result?: unknown]> = {
  replace: ['', '"a,b",1', 'xa,by', 'x1y'],
  split: ['', '"|"', 'a|b', ['a', 'b']],
  normalize: ['', 'nfkc', 'ﬁ', 'fi'],
  hash: ['', 'md5,base64', '', '1B2M2Y8AsgTpgAmY7PhCfg=='],
  removeDuplicates: ['array', 'ignoreCase=true', ['a', 'A'], ['a']],
  moveTo: ['file', '/var/uploads'],
  copyTo: ['file', '/var/uploads,overwrite'],
  removeFile: ['file', ''],
};

/** Their argument is a function, which no text can be. */
const TAKE_FUNCTIONS = ['custom', 'transform'];

const spellings = (vocabulary: 'rule' | 'filter') =>
  listDefinitions(vocabulary)
    .filter(({ definition }) => !TAKE_FUNCTIONS.includes(definition.name))
    .map(({ definition: { name, aliases = [] } }) => {
      const all = [name, ...aliases].flatMap((one) => [one, one.replace(/[A-Z]/g, '_$&').toUpperCase()]);
      return [name, all] as const;
    });

test.each(spellings('rule'))('the rule %s can be written as a string', (name, names) => {
  const [kind, args, ...values] = RULES[name] ?? ['', ''];
  for (const written of names) {
    const Schema = defineSchema({ ...OTHERS, field: `${kind}|${written}:${args}` });
    const verdicts = values.map((field) => {
      const result = tryValidateClassSync(Schema, { ...SENT, field });
      return result.valid || result.errors.map(({ rule }) => rule).join();
    });
    expect(verdicts).toEqual(values.length > 0 ? [true, name] : []);
  }
});

test.each(spellings('filter'))('the filter %s can be written as a string', (name, names) => {
  const [kind, args, ...values] = FILTERS[name] ?? ['', ''];
  for (const written of names) {
    const rules = { rules: kind, filters: `${written}:${args}` };
    expect(() => defineSchema({ field: rules })).not.toThrow();
    if (values.length > 0) expect(validateValueSync(values[0], rules)).toEqual(values[1]);
  }
});

test('a function cannot be given as text', () => {
  for (const name of TAKE_FUNCTIONS)
    expect(() => defineSchema({ field: `${name}:process.exit()` })).toThrow('function');
});
