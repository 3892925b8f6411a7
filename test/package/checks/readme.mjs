// The README's quick start: word for word, and then its example under other compilers and versions of Node.
import assert from 'node:assert/strict';
import { buildProgram, describe } from '../harness/builds.mjs';
import { CHECKOUT, read } from '../harness/files.mjs';
import { follow } from '../harness/reader.mjs';
import { withServer } from '../harness/server.mjs';
import { node } from '../harness/tools.mjs';
import { locked } from '../harness/workspace.mjs';

const README = read(CHECKOUT, 'README.md');
const [, example] = /^```ts\n(.*?)^```/ms.exec(README);
const packages = /^npm install (.+)/m.exec(README)[1].split(' ');
const flags = [.../^npx tsc --init.*/m.exec(README)[0].matchAll(/--(\w*Decorator\w*)/g)];
const compilerOptions = Object.fromEntries(flags.map(([, name]) => [name, true]));

/** What comes after this is for a clone of the repository, and not for an empty folder. */
const QUICK_START = README.slice(0, README.indexOf('In a clone of this repository'));

/** routing-controllers requires these when asked for CORS, and a bundler must be told to leave them. */
const NOT_INSTALLED = ['cors', '@koa/cors'];

const RUNS = [
  { from: 'a git URL', compiler: 'tsc 6', format: 'CommonJS', node: 20 },
  { from: 'npm pack', compiler: 'tsc 5.9', format: 'CommonJS', node: 22 },
  { from: 'npm pack', compiler: 'tsc 7', format: 'ESM', node: 20 },
  { from: 'npm pack', compiler: 'swc', format: 'ESM', node: 24 },
  { from: 'npm pack', compiler: 'tsx', format: 'ESM', node: 22, namesTheClass: true },
  { from: 'npm pack', compiler: 'esbuild', format: 'CommonJS', node: 24, namesTheClass: true, minify: true },
  { from: 'a git URL', compiler: 'tsc 7', format: 'ESM', node: 24 },
].map((run) => ({ ...run, decorators: 'legacy', compilerOptions, external: NOT_INSTALLED }));

export function checks(workspace) {
  return [
    ['word for word in an empty folder, on the newest TypeScript', () => followQuickStart(workspace)],
    ...RUNS.map((run) => [`from ${run.from}, ${describe(run)}`, () => serveExample(workspace, run)]),
  ];
}

async function followQuickStart(workspace) {
  const [response] = await follow(workspace, 'readme', QUICK_START);
  assert.match(response, /^HTTP\/1.1 422 /);
}

async function serveExample(workspace, run) {
  const origin = run.from === 'npm pack' ? workspace.tarball : workspace.gitUrl;
  const wanted = packages.map((name) => (name === workspace.manifest.name ? origin : name));
  const project = await workspace.install(...wanted, locked('@types/node'));
  // What docs/integrations/toolchains.md tells the users of a compiler that emits no types.
  const source = run.namesTheClass ? example.replace('@ValidatedBody()', '@ValidatedBody(CreateUser)') : example;
  const { folder, args } = await buildProgram(project, 'readme', source, run);

  const output = await withServer(folder, node(run.node), args, async (post) => {
    assert.deepEqual(await post('/users', { email: ' grace@example.com ', age: 42, isAdmin: true }), {
      status: 200,
      body: { email: 'grace@example.com', age: 42, plan: 'free' },
    });
    const { status, body } = await post('/users', { email: 'grace', age: 17, plan: 'gold' });
    assert.equal(status, 422);
    assert.deepEqual(
      body.errors.map(({ source, field, rule }) => `${source} ${field} ${rule}`),
      ['body email email', 'body age min', 'body plan in'],
    );
  });

  // The example ends in a comment that shows what it prints. A bundler renames the class.
  const promised = example.trimEnd().split('\n').at(-1).replace('// ', '');
  assert.equal(output.trim().replace(/^\w+/, run.minify ? 'CreateUser' : '$&'), promised);
}
