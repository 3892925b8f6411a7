import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ruleReference } from './rule-reference';

const PAGE = join(__dirname, '../../docs/reference/rules.md');

test('docs/reference/rules.md is what the definitions give; UPDATE_DOCS=1 rewrites it', () => {
  const fresh = ruleReference();
  if (process.env.UPDATE_DOCS === '1') writeFileSync(PAGE, fresh);
  expect(readFileSync(PAGE, 'utf8')).toBe(fresh);
});
