// Packs the working tree, installs it outside the checkout, and uses it as its users do.
// See README.md in this folder.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installTools } from './harness/tools.mjs';
import { Workspace } from './harness/workspace.mjs';

/** The slowest first, so that no core idles at the end. */
const GROUPS = [
  'tutorial',
  'readme',
  'runtimes',
  'entries',
  'api',
  'toolchains',
  'uploads',
  'entities',
  'loading',
  'manifest',
];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { update: { type: 'boolean' }, keep: { type: 'boolean' } },
});
const unknown = positionals.find((name) => !GROUPS.includes(name));
if (unknown) throw new Error(`There is no group "${unknown}"; choose among ${GROUPS.join(', ')}`);

// No tool is to report on itself, or to look for updates.
Object.assign(process.env, { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', npm_config_update_notifier: 'false' });

await installTools();

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'dtogate-package-')));
process.on('exit', () => (flags.keep ? console.error(`kept ${folder}`) : rmSync(folder, { recursive: true })));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

const workspace = await Workspace.create(folder);
const queue = [];
for (const group of positionals.length > 0 ? positionals : GROUPS) {
  // Imported only now, because they import the tools.
  const { checks } = await import(`./checks/${group}.mjs`);
  queue.push(...checks(workspace, flags).map(([name, check]) => [`${group}: ${name}`, check]));
}

let passed = 0;
let failed = 0;

async function work() {
  while (queue.length > 0) {
    const [name, check] = queue.shift();
    try {
      await check();
      passed++;
      console.log(`ok    ${name}`);
    } catch (error) {
      failed++;
      console.log(`FAIL  ${name}\n${error.message.trimEnd().replace(/^/gm, '      ')}`);
    }
  }
}

await Promise.all(Array.from({ length: Math.min(availableParallelism(), 8) }, work));
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
