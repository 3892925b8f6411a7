import { basename, join } from 'node:path';
import { transform } from '@swc/core';
import { build } from 'esbuild';
import { read, writeFiles } from './files.mjs';
import { tool, tsc } from './tools.mjs';

/** An ESM bundle has no `require`, and CommonJS code in it needs one for Node's own modules. */
const REQUIRE = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

/** Each takes a folder with a main.ts, and gives Node's arguments for running it. */
const BUILDERS = {
  'tsc 5.9': (folder) => tsc(5, folder).then(() => ['main.js']),
  'tsc 6': (folder) => tsc(6, folder).then(() => ['main.js']),
  'tsc 7': (folder) => tsc(7, folder).then(() => ['main.js']),
  tsx: () => [tool('tsx/dist/cli.mjs'), 'main.ts'],

  async swc(folder, { decorators, format, minify }) {
    const { code } = await transform(read(folder, 'main.ts'), {
      swcrc: false,
      minify,
      module: { type: format === 'ESM' ? 'es6' : 'commonjs' },
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform:
          decorators === 'legacy'
            ? { legacyDecorator: true, decoratorMetadata: true }
            : { decoratorVersion: '2023-11' },
        minify: minify ? { compress: true, mangle: true } : undefined,
      },
    });
    writeFiles(folder, { 'main.js': code });
    return ['main.js'];
  },

  async esbuild(folder, { format, minify, external }) {
    // Outside the project, so that the bundle finds no node_modules to fall back on.
    const outfile = join(folder, '../../bundles', `${basename(folder)}.${format === 'ESM' ? 'mjs' : 'cjs'}`);
    const { warnings } = await build({
      absWorkingDir: folder,
      entryPoints: ['main.ts'],
      outfile,
      bundle: true,
      platform: 'node',
      target: 'node20',
      minify,
      external,
      logLevel: 'silent',
      ...(format === 'ESM' ? { format: 'esm', banner: { js: REQUIRE } } : { format: 'cjs' }),
    });
    if (warnings.length > 0) throw new Error(warnings.map((warning) => JSON.stringify(warning)).join('\n'));
    return [outfile];
  },
};

/** A combination, in words. */
export function describe({ compiler, decorators, format, minify, target, node }) {
  const words = [compiler, `${decorators} decorators`, format, minify && 'minified', target, `Node ${node}`];
  return words.filter(Boolean).join(', ');
}

/** Builds a program in a folder of its own in `project`. Gives that folder, and Node's arguments for running it there. */
export async function buildProgram(project, name, source, combination) {
  const { compiler, decorators, format, target = 'ES2022', compilerOptions } = combination;
  const isLegacy = decorators === 'legacy';
  const folder = writeFiles(join(project, `${name} ${describe(combination)}`.replace(/\W+/g, '-')), {
    'main.ts': source,
    'package.json': { type: format === 'ESM' ? 'module' : 'commonjs' },
    'tsconfig.json': {
      files: ['main.ts'],
      compilerOptions: {
        target,
        lib: ['ES2022'],
        module: 'node16',
        types: ['node'],
        strict: true,
        skipLibCheck: true,
        ...(compilerOptions ?? { experimentalDecorators: isLegacy, emitDecoratorMetadata: isLegacy }),
      },
    },
  });
  return { folder, args: await BUILDERS[compiler](folder, combination) };
}
