// Types cannot read the definitions, so lib/notation/infer-facts.ts repeats their names. These tests keep the two in step.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import 'dtogate';
import { RULE_OPTIONS, type TaggedDefinition } from '../../lib/model/declarations/arguments';
import { findDefinition, listDefinitions, normalizeName } from '../../lib/model/declarations/registry';
import { KEYWORDS } from '../../lib/notation/names';
import { compileErrors, PROJECT } from '../support/compile';

const TYPES = {
  string: 'string',
  number: 'number',
  integer: 'number',
  bigint: 'bigint',
  boolean: 'boolean',
  date: 'Date',
  file: 'Upload',
  array: 'Scalar[]',
  object: 'Record<string, unknown>',
};

/** The rules that take several kinds, and whose type their definition does not tell. Any other must leave a scalar. */
const OF_SEVERAL_KINDS: Record<string, string> = Object.fromEntries(
  Object.entries({
    string: 'minLength maxLength',
    'string | number': 'digits digitsBetween minDigits maxDigits',
    unknown: `in custom greaterThan greaterThanOrEqual lessThan lessThanOrEqual
      dateFormat after afterOrEqual before beforeOrEqual dateEquals`,
  }).flatMap(([type, names]) => names.split(/\s+/).map((name) => [name, type])),
);

const PRELUDE = `import type { InferValue, Upload } from 'dtogate';
type Scalar = string | number | boolean;
type Equal<A, B> = [A, B, unknown extends A ? 1 : 0] extends [B, A, unknown extends B ? 1 : 0] ? true : false;
declare function same<A, B>(got: Equal<A, B> extends true ? 0 : [A]): void;`.replaceAll('\n', ' ');

/** Rules and the type that they must give. */
type Claim = [rules: string, type: string];

const namesOf = ({ definition }: TaggedDefinition) => [definition.name, ...(definition.aliases ?? [])];

function ruleClaims(tagged: TaggedDefinition, name: string): Claim[] {
  if (tagged.type === 'presence') {
    const { demand, condition } = tagged.definition;
    const isThere = !condition && (demand === 'required' || demand === 'present');
    const mayDrop = demand === 'optional' || demand === 'excluded' || (demand === 'prohibited' && !condition);
    const type = demand === 'nullable' ? 'Scalar | null' : 'Scalar';
    return [
      [`'${name}'`, isThere ? type : `${type} | undefined`],
      [`'required|${name}'`, mayDrop ? `${type} | undefined` : type],
    ];
  }
  if (tagged.type !== 'rule') return [];
  const { accepts, implicit, facts } = tagged.definition;
  const absent = implicit && !facts?.consent ? '' : ' | undefined';
  if (accepts?.length === 1) return [[`'${name}'`, TYPES[accepts[0]] + absent]];
  const usual = facts?.textMeans === 'number' ? 'string | number' : 'Scalar';
  return [[`'${name}'`, (OF_SEVERAL_KINDS[tagged.definition.name] ?? usual) + absent]];
}

function filterClaims(tagged: TaggedDefinition, name: string): Claim[] {
  if (tagged.type !== 'filter') return [];
  const { yields, accepts, facts, hasEffects } = tagged.definition;
  const rules = (kind: string, stage: string) => `{ rules: 'required|${kind}', filters: { ${stage}: '${name}' } }`;
  if (yields) return [[rules('', 'before'), TYPES[yields]]];
  if (hasEffects) return [[rules('file', 'after'), TYPES.file]];
  if (facts?.givesText) return [[rules(accepts?.length === 1 ? 'string' : 'number', 'after'), 'string']];
  return [[rules('string', 'after'), 'unknown']];
}

test('each built-in name gives the type that its definition implies', () => {
  const claims = [...listDefinitions('rule'), ...listDefinitions('filter')].flatMap((tagged) =>
    namesOf(tagged).flatMap((name) => [...ruleClaims(tagged, name), ...filterClaims(tagged, name)]),
  );
  const source = [PRELUDE, ...claims.map(([rules, type]) => `same<InferValue<${rules}>, ${type}>(0);`)].join('\n');
  const broken = compileErrors({ names: source }).map(
    (error) => `${claims[Number(error.split(':')[1]) - 2]?.join(' is ')}: ${error}`,
  );
  expect(claims.length).toBeGreaterThan(150);
  expect(broken).toEqual([]);
});

test('the types list no name that means nothing', () => {
  const source = readFileSync(join(PROJECT, 'lib/notation/infer-facts.ts'), 'utf8');
  const lists = source.match(/^type \w+(?:Rule|Filter|Action) =[^;]*;/gm) ?? [];
  const listed = lists.flatMap((list) => Array.from(list.matchAll(/'(\w+)'/g), ([, name]) => name));
  const others = [...KEYWORDS, ...Object.keys(RULE_OPTIONS)].map(normalizeName);
  const isKnown = (name: string) =>
    findDefinition('rule', name) ?? findDefinition('filter', name) ?? others.includes(name);
  expect(listed).toContain('email');
  expect(listed.filter((name) => !isKnown(name))).toEqual([]);
});
