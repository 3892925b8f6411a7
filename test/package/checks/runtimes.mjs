// The recipes of docs/integrations/runtimes.md, each in the real runtime.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../harness/commands.mjs';
import { CHECKOUT, HERE, read, writeFiles } from '../harness/files.mjs';
import { bundle, NEUTRAL, PICTURE, recipeFolder, RECIPES, WEB } from '../harness/recipes.mjs';
import { withServer } from '../harness/server.mjs';
import { bun, deno, node, tool, tsc, workerd } from '../harness/tools.mjs';
import { browserChecks } from './browsers.mjs';
import { featureChecks } from './features.mjs';

const GOOD = { email: ' ada@example.com ', password: 'correct horse' };
const CLEAN = { email: 'ada@example.com', password: 'correct horse', plan: 'free' };

/** As Wrangler bundles. */
const FOR_WORKERS = { conditions: ['workerd', 'worker', 'browser'] };
const ON_NODE = { platform: 'node', packages: 'external' };

export function checks(workspace) {
  const folderFor = (...args) => recipeFolder(workspace, ...args);
  const consumer = (...names) => Object.fromEntries(names.map((name) => [name, read(HERE, 'consumer/web', name)]));

  async function inWorkerd(name, entry, { flag = 'no_nodejs_compat', options = FOR_WORKERS }, use) {
    const folder = await folderFor(name, { ...consumer('hashes.ts'), 'config.capnp': workerConfig(flag) });
    await bundle(folder, entry, options);
    const args = (port) => ['serve', 'config.capnp', '--socket-addr', `http=127.0.0.1:${port}`];
    await withServer(folder, workerd(), args, use);
  }

  async function compile(name, typescript, files, compilerOptions) {
    const tsconfig = { files, compilerOptions: { ...WEB, ...compilerOptions } };
    await tsc(
      typescript,
      await folderFor(name, { ...consumer('types.ts', 'node-types.ts'), 'tsconfig.json': tsconfig }),
    );
  }
  const needOthersTypes = ['form.tsx', 'sign-up.test.ts', 'fastify.ts', 'hono.ts'];
  const ours = Object.keys(RECIPES).filter((name) => !needOthersTypes.includes(name));

  return [
    ...browserChecks(workspace),
    ...featureChecks(workspace),
    ...Object.entries({
      'without nodejs_compat': {},
      'with nodejs_compat': { flag: 'nodejs_compat' },
      'with the code generator in its bundle': { options: NEUTRAL },
    }).map(([name, how]) => [`a Worker ${name}`, () => inWorkerd(name, 'worker.ts', how, postForms)]),
    [
      'in a Worker, hashing works with nodejs_compat, and without says that it needs Node',
      async () => {
        const answers = (pattern) => async (post) => assert.match((await post('/', 'a')).body, pattern);
        await inWorkerd('hashes', 'hashes.ts', { flag: 'nodejs_compat' }, answers(/^ca978112/));
        await inWorkerd('no hashes', 'hashes.ts', {}, answers(/dtogate needs "node:crypto" .* Node\.js/));
      },
    ],
    ['Hono in a Worker', () => inWorkerd('hono worker', 'hono.ts', {}, (post) => postForms(post, 400))],
    ...['legacy', 'standard'].flatMap((decorators) => {
      const experimentalDecorators = decorators === 'legacy';
      const prepare = (name) =>
        folderFor(
          `${name} ${decorators}`,
          { ...consumer('saves.ts'), 'deno.json': { compilerOptions: { experimentalDecorators } } },
          { experimentalDecorators },
        );
      return [
        [
          `Bun takes a File and saves it, with ${decorators} decorators`,
          async () => {
            const folder = await prepare('bun');
            await withServer(folder, bun(), ['--no-install', 'bun.ts'], postForms);
            await run(folder, bun(), '--no-install', 'saves.ts', PICTURE);
          },
        ],
        [
          `Deno takes a File and saves it, with ${decorators} decorators`,
          async () => {
            const folder = await prepare('deno');
            const start = (command) => [
              `DENO_DIR=${join(folder, 'cache')}`,
              deno(),
              command,
              '--cached-only',
              '--sloppy-imports',
              '--allow-env',
            ];
            await withServer(
              folder,
              'env',
              (port) => [...start('serve'), '--host', '127.0.0.1', '--port', String(port), 'worker.ts'],
              postForms,
            );
            await run(folder, 'env', ...start('run'), '--allow-read', '--allow-write=.', 'saves.ts', PICTURE);
          },
        ],
      ];
    }),
    ...['node', 'jsdom'].map((environment) => [
      `Vitest in ${environment}`,
      async () => {
        const folder = await folderFor(`vitest ${environment}`, consumer('upload.test.ts'));
        writeFiles(folder, { 'picture.json': [...readFileSync(PICTURE)] });
        const output = await run(
          folder,
          node(24),
          tool('vitest/vitest.mjs'),
          'run',
          '--environment',
          environment,
          '--no-color',
        );
        assert.match(output, /Test Files +2 passed/);
      },
    ]),
    [
      'Fastify',
      async () => {
        const folder = await folderFor('fastify');
        await bundle(folder, 'fastify.ts', ON_NODE);
        await withServer(folder, node(22), ['out/main.js'], async (post) => {
          assert.deepEqual(await post('/', GOOD), { status: 200, body: { email: CLEAN.email, plan: 'free' } });
          const { status, body } = await post('/', { ...GOOD, seats: '3' });
          assert.deepEqual([status, body.errors.map(({ rule }) => rule)], [422, ['integer']]);
        });
      },
    ],
    [
      'Hono on Node',
      async () => {
        const folder = await folderFor('hono');
        await bundle(folder, 'hono.ts', ON_NODE);
        const { default: app } = await import(join(folder, 'out/main.js'));
        await postForms(async (path, body) => {
          const response = await app.request(path, { method: 'POST', body });
          return { status: response.status, body: await response.json() };
        }, 400);
      },
    ],
    [
      "the example of the web's own input prints what it says",
      async () => {
        const folder = await folderFor('search');
        await bundle(folder, 'search.ts', ON_NODE);
        const promised = RECIPES['search.ts'].match(/(?<=^\/\/ ).*\}\n/gm).join('');
        assert.equal(await run(folder, node(20), 'out/main.js'), promised);
      },
    ],
    ...[5, 6, 7].map((major) => [
      `under TypeScript ${major} the core's types need none of Node's, without skipLibCheck`,
      () => compile(`types ${major}`, major, ['types.ts', ...ours], { skipLibCheck: false }),
    ]),
    [
      "the other recipes compile, and with Node's types an Upload gives a Buffer and a Readable",
      () =>
        compile('node types', 7, ['node-types.ts', ...needOthersTypes], {
          skipLibCheck: true,
          types: ['node'],
          typeRoots: [join(CHECKOUT, 'node_modules/@types')],
        }),
    ],
  ];
}

/** Posts a good and a bad form. Hono's validator denies with 400, and has the errors under `error`. */
async function postForms(post, denial) {
  const formOf = (fields) =>
    Object.entries(fields).reduce((form, entry) => (form.append(...entry), form), new FormData());
  const avatar = new File([readFileSync(PICTURE)], 'me.gif');
  assert.deepEqual(await post('/', formOf({ ...GOOD, seats: '3', avatar, isAdmin: '1' })), {
    status: 200,
    body: { ...CLEAN, seats: 3, avatar: { name: 'me.gif', size: avatar.size, type: 'image/png' } },
  });
  const narrow = new File(['GIF89a\x08\x00\x08\x00\x00\x00\x00'], 'me.gif');
  const { status, body } = await post('/', formOf({ email: 'ada', plan: 'gold', avatar: narrow }));
  assert.deepEqual(
    [status, (body.errors ?? body.error).map(({ rule }) => rule)],
    [denial === 400 ? 400 : 422, ['email', 'required', 'in', 'dimensions']],
  );
}

/** The Worker may reach no network. */
const workerConfig = (flag) => `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [
      (name = "main", worker = (
        modules = [(name = "main.js", esModule = embed "out/main.js")],
        compatibilityDate = "2026-01-01",
        compatibilityFlags = ["${flag}"],
      )),
      (name = "internet", network = (allow = [])),
    ],
    sockets = [(name = "http", http = (), service = "main")],
  );`;
