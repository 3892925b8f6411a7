import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as filters from '../../lib/filters';
import { displayName } from '../../lib/model/declarations/decorator';
import { listDefinitions } from '../../lib/model/declarations/registry';
import * as rules from '../../lib/rules';

// The rules for files and databases have tests of another outline, in their own folders.
test('every built-in rule and filter has a table', () => {
  const sources = [__dirname, join(__dirname, '../filters')].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.test.ts'))
      .map((name) => readFileSync(join(folder, name), 'utf8')),
  );
  const tables = [...sources.join('\n').matchAll(/^(?:table|textTable)\(\s*'(\w+)'/gm)].map(([, name]) =>
    displayName(name),
  );
  const decorators = Object.keys({ ...rules, ...filters }).filter((name) => /^[A-Z]/.test(name));
  const defined = [...listDefinitions('rule'), ...listDefinitions('filter')].map(({ definition }) =>
    displayName(definition.name),
  );
  expect(tables.toSorted()).toEqual([...new Set([...decorators, ...defined])].sort());
});
