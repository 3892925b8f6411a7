// Part of the group `runtimes`: a bundle leaves out the parts of the engine that its decorators do not refer to.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { build } from 'esbuild';
import { run } from '../harness/commands.mjs';
import { HERE, read, writeFiles } from '../harness/files.mjs';
import { bundle, recipeFolder } from '../harness/recipes.mjs';
import { node } from '../harness/tools.mjs';

const LIST = "import { usable } from './features.mjs'; console.log(usable(await import('dtogate')).join());";

const entryFor = (name) => `
  import { ${name} as used, Required, tryValidateClass } from 'dtogate';
  import { report } from '../features.mjs';
  export const text = await report('${name}', used, { Required, tryValidateClass });`;

/** Prints the first line that differs for each export. A warning is logged once, so each gets its own Node build. */
const COMPARE = `
  import { createRequire } from 'node:module';
  import { report } from './features.mjs';
  const require = createRequire(import.meta.url);
  const differences = [];
  for (const name of process.argv.slice(2)) {
    for (const path of Object.keys(require.cache)) if (path.includes('/dtogate/')) delete require.cache[path];
    const library = require('dtogate');
    const expected = (await report(name, library[name], library)).split('\\n');
    const actual = (await import('./out/' + name + '.js')).text.split('\\n');
    const at = expected.findIndex((line, index) => line !== actual[index]);
    if (at !== -1) differences.push({ name, expected: expected[at], actual: actual[at] });
  }
  console.log(JSON.stringify(differences));`;

/** A field that only its emitted type makes a file. */
const TYPED_FILE = `
  import { Required, tryValidateClass, Upload } from 'dtogate';
  class Post {}
  Reflect.defineMetadata('design:type', Upload, Post.prototype, 'cover');
  Required()(Post.prototype, 'cover');
  await tryValidateClass(Post, {}).catch((error) => console.log(String(error)));`;

export function featureChecks(workspace) {
  return [
    [
      'a bundle with any one decorator gives the results, errors and warnings of the Node build',
      async () => {
        const folder = await recipeFolder(workspace, 'features', {
          'features.mjs': read(HERE, 'consumer/web/features.mjs'),
          'list.mjs': LIST,
          'compare.mjs': COMPARE,
        });
        const names = (await run(folder, node(24), 'list.mjs')).trim().split(',');
        assert.ok(names.length > 150 && names.includes('Union'));
        writeFiles(join(folder, 'in'), Object.fromEntries(names.map((name) => [`${name}.mjs`, entryFor(name)])));
        await build({
          absWorkingDir: folder,
          entryPoints: names.map((name) => `in/${name}.mjs`),
          outdir: 'out',
          bundle: true,
          minify: true,
          external: ['../features.mjs'],
          format: 'esm',
          platform: 'browser',
          logLevel: 'silent',
        });
        assert.deepEqual(JSON.parse(await run(folder, node(24), 'compare.mjs', ...names)), []);
      },
    ],
    [
      'a bundle with no rule for files refuses a field of the type Upload, and names the remedy',
      async () => {
        const folder = await recipeFolder(workspace, 'typed file', { 'main.mjs': TYPED_FILE });
        await bundle(folder, 'main.mjs');
        assert.equal(
          (await run(folder, node(24), 'out/main.js')).trim(),
          'DefinitionError: Post.cover: this bundle holds no rule for files, and so cannot read one; add IsFile()',
        );
      },
    ],
  ];
}
