import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import 'dtogate';
import { listDefinitions } from '../../lib/model/declarations/registry';

/** Only a kill switch: work that grew faster than the input would take hours. */
const TIME_CAP = 300_000;

/** Runs a fixture on the built package with a 256 MB heap, and gives the result of each of its cases. */
async function resultsOf(fixture: string): Promise<Record<string, unknown>> {
  // The other cores are busy with other tests, so collecting garbage on them only adds work.
  // So does marking it in steps: near the heap's limit, one round of steps follows another.
  const flags = ['--max-old-space-size=256', '--single-threaded-gc', '--no-incremental-marking'];
  const args = [
    ...flags,
    '--require',
    require.resolve('../support/jest/v8-flags.cjs'),
    join(__dirname, 'fixtures', fixture),
  ];
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: TIME_CAP }).catch((error) => {
    throw new Error(`${fixture} ended by ${error.signal ?? error.code} after:\n${error.stdout}\n${error.stderr}`);
  });
  const lines = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return Object.fromEntries(lines.map(({ name, result }) => [name, result]));
}

/** The same result for each name of a list of words. */
function each(prefix: string, names: string, result: unknown): object {
  return Object.fromEntries(names.split(/\s+/).map((name) => [prefix + name, result]));
}

jest.setTimeout(TIME_CAP + 10_000);

test('deep, cyclic and huge structures', async () => {
  expect(await resultsOf('structures.cjs')).toEqual({
    'a million invalid items': 'integer*100 maxErrors',
    'a million valid items': 'valid',
    'a million and one items': 'maxNodes',
    'a million items over a maximum': 'max',
    'a million unknown keys': 'unknownKey*100 maxErrors',
    'one object on 2^60 paths': 'maxNodes',
    'an index of 999999999': '[1]',
    'a key of a million brackets': 'unknownKey',
    '100,000 bracket keys': 'valid',
    '10 MB of deep bracket keys, unknown': 'maxNodes',
    '10 MB of deep bracket keys, declared': 'maxNodes',
    'a long key over many items': 'valid',
    'a long key over many errors': 'string*100 maxErrors',
    'ten million items from Split': 'maxNodes',
    '100,000 levels from ParseJson': 'maxDepth',
    'five million levels for Json': 'json',
    'five million levels for ParseJson': 'object',
    '10 MB that Escape makes 60': 'valid',
    '10 MB that Normalize makes 120': 'maxLength',
    'Distinct on 100,000 objects': 'valid',
    'Distinct on 100,000 objects, the last a repeat': 'distinct',
    'Distinct on 1,000 long texts': 'valid',
    'InArray between lists of 100,000': 'valid',
    ...each('100,000 levels: ', 'Nested Union AnyOf Custom Any Same RemoveDuplicates', 'maxDepth'),
    ...each('a cycle: ', 'Nested Union AnyOf Custom Any Same', 'maxDepth'),
    ...each('recursive AnyOf, valid: ', 'plain Custom async after-filter', 'valid'),
    ...each('recursive AnyOf, invalid: ', 'plain Custom async after-filter', 'anyOf'),
  });
});

test('a million items under rules that run late, and then as many as fit', async () => {
  const cut = (rule: string) => `${rule}*100 maxErrors`;
  const valid = ['valid', 'valid'];
  expect(await resultsOf('late-rules.cjs')).toEqual({
    'excluded errors': ['valid', 'maxNodes', 'valid'],
    'Same, valid': valid,
    'Same, invalid': [cut('same'), cut('same')],
    'RequiredIf, valid': valid,
    'RequiredIf, invalid': [cut('requiredIf'), cut('requiredIf')],
    'ExcludeIf, valid': valid,
    'ExcludeIf, invalid': [cut('min'), 'maxNodes'],
    'Custom, valid': valid,
    'Custom, invalid': [cut('custom'), cut('custom')],
    'AnyOf, valid': valid,
    'AnyOf, invalid': [cut('anyOf'), cut('anyOf')],
    'async Custom, valid': ['maxNodes', 'valid'],
    'async Custom, invalid': ['maxNodes', cut('custom')],
    'async filter, valid': ['maxNodes', 'valid'],
    'async filter, invalid': ['maxNodes', cut('min')],
    'after-filter, valid': ['maxNodes', 'valid'],
    'after-filter, invalid': [cut('min'), cut('min')],
  });
});

/** The texts that a rule lets through. One that is not here refuses them all, under its own name. */
const PASSING: Record<string, string> = {
  alpha: 'letters marks',
  alphaNumeric: 'letters digits marks',
  alphaDash: 'letters digits marks',
  ascii: 'letters digits nearNumber spaces labels brackets',
  uppercase: 'digits nearNumber brackets surrogates',
  regex: 'letters',
  notRegex: 'digits nearNumber spaces labels brackets marks surrogates',
  ...each('', 'base64 hex', 'letters digits'),
  ...each('', 'json minDigits numeric positive', 'digits'),
  ...each(
    '',
    `string array distinct lowercase password min minLength custom unique notIn notEquals notContains notStartsWith
    notEndsWith same confirmed inArray greaterThanOrEqual lessThanOrEqual acceptedIf declinedIf required optional
    nullable present filled requiredIf requiredUnless requiredWith requiredWithAll requiredWithout requiredWithoutAll
    prohibitedIf excludeIf excludeUnless list exclude excludeWith excludeWithout presentIf presentUnless presentWith
    presentWithAll missingIf requiredIfAccepted requiredIfDeclined prohibitedIfAccepted prohibitedIfDeclined`,
    'all',
  ),
};

const refusedBy = (rule: string, passed = '') => ({ passed, refusedBy: passed === 'all' ? '' : rule });

test('10 MB of text, in eight shapes, against every built-in rule and filter', async () => {
  const namesOf = (vocabulary: 'rule' | 'filter') =>
    listDefinitions(vocabulary).map(({ definition }) => definition.name);
  expect(await resultsOf('long-text.cjs')).toEqual({
    ...Object.fromEntries(namesOf('rule').map((name) => [`rule ${name}`, refusedBy(name, PASSING[name])])),
    ...each('rule ', 'dimensions fileSize mime image extension fileName', refusedBy('file')),
    ...each('rule ', 'requiredArrayKeys inArrayKeys', refusedBy('object')),
    ...each('filter ', namesOf('filter').join(' '), refusedBy('', 'all')),
    ...each('filter ', 'moveTo copyTo removeFile', refusedBy('file')),
    'filter toInteger': refusedBy('integer'),
    'filter toNumber': refusedBy('number'),
    'filter toBoolean': refusedBy('boolean'),
    'filter toBigInt': refusedBy('bigint'),
    'filter toDate': refusedBy('date'),
    'filter parseJson': refusedBy('scalar', 'letters nearNumber spaces labels brackets marks surrogates'),
  });
});
