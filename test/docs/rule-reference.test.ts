import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writtenExamples } from './reference/tables';
import { ruleReference } from './rule-reference';

const FOLDER = join(__dirname, '../../docs/reference');
const examples = writtenExamples();

test('the reference is what the definitions and the tables give; UPDATE_DOCS=1 rewrites it', async () => {
  const fresh = await ruleReference(examples);
  if (process.env.UPDATE_DOCS === '1') {
    rmSync(join(FOLDER, 'rules'), { recursive: true, force: true });
    mkdirSync(join(FOLDER, 'rules'));
    for (const [page, text] of Object.entries(fresh)) writeFileSync(join(FOLDER, page), text);
  }
  const pages = ['rules.md', ...readdirSync(join(FOLDER, 'rules')).map((name) => `rules/${name}`)];
  expect(Object.fromEntries(pages.map((page) => [page, readFileSync(join(FOLDER, page), 'utf8')]))).toEqual(fresh);
});

test.each([
  ['no example', undefined, /needs one row with an "example"/],
  ['no value that fails', "{ valid: [{ name: 'Ann' }] }", /needs a value that fails/],
  ['no value that passes', '{ invalid: [{}] }', /needs a value that passes/],
  ['an example that is not true', '{ valid: [{}], invalid: [{}] }', /"required"/],
])('a rule with %s gets no page', async (_, row, problem) => {
  const written = row ? [{ row, declarations: [], properties: ['@Required() name!: string;'] }] : [];
  await expect(ruleReference(new Map(examples).set('Required', written))).rejects.toThrow(problem);
});
