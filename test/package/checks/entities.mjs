// docs/guide/recipes/orm-entities.md, on the ORM that it names. The main install has none.
import assert from 'node:assert/strict';
import { buildProgram } from '../harness/builds.mjs';
import { run } from '../harness/commands.mjs';
import { CHECKOUT, read } from '../harness/files.mjs';
import { node } from '../harness/tools.mjs';
import { locked } from '../harness/workspace.mjs';

const PAGE = read(CHECKOUT, 'docs/guide/recipes/orm-entities.md');
const VERSIONS = { typeorm: '1.1.4', 'sql.js': '1.17.0' };
const BUILD = { compiler: 'tsc 7', decorators: 'legacy', format: 'ESM', node: 22 };

export function checks(workspace) {
  const examples = [...PAGE.matchAll(/^## ([^\n]+)\n.*?^```ts\n(.*?)^```/gms)];
  assert.equal(examples.length, PAGE.match(/^```ts$/gm).length);
  return examples.map(([, heading, source]) => [heading, () => runExample(workspace, heading, source)]);
}

async function runExample(workspace, heading, source) {
  const packages = /^npm install (.+)/m.exec(PAGE)[1].split(' ');
  const pinned = packages.map((name) => `${name}@${VERSIONS[name]}`);
  const project = await workspace.install(workspace.tarball, locked('@types/node'), ...pinned);
  const { folder, args } = await buildProgram(project, heading, source, BUILD);

  // A comment after each `console.log` shows what it prints.
  const shown = [...source.matchAll(/console\.log\(.*\n\/\/ (.*)/g)].map(([, comment]) => comment);
  const printed = await run(folder, node(BUILD.node), ...args);
  assert.ok(shown.length > 0);
  assert.equal(printed.replace(/\s+/g, ' ').trim(), shown.join(' '));
}
