// The recipes of docs/integrations/runtimes.md, as files in a project that has the tarball and no types of Node's.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { CHECKOUT, read, writeFiles } from './files.mjs';
import { tool } from './tools.mjs';
import { locked } from './workspace.mjs';

/** Each block of code opens with a comment that names its file. */
export const RECIPES = Object.fromEntries(
  [...read(CHECKOUT, 'docs/integrations/runtimes.md').matchAll(/^```tsx?\n(.*?)^```/gms)].map(([, code]) => [
    /^\/\/ ([\w.-]+)\n/.exec(code)?.[1] ?? assert.fail(`This recipe names no file:\n${code}`),
    code,
  ]),
);

/** Linked rather than installed, so that this folder's lock file pins all that they need. */
const LINKED = [
  ...['react', 'react-dom', '@types/react', '@types/react-dom', 'react-hook-form', '@hookform/resolvers'],
  ...['vitest', 'jsdom', 'fastify'],
];

/** A PNG image that is wide enough for the recipes' `avatar`. */
export const PICTURE = join(CHECKOUT, 'docs/swagger-ui.png');

/** A new folder with the recipes, these further files, and a tsconfig.json for the web. */
export async function recipeFolder(workspace, name, files = {}, compilerOptions = {}) {
  const project = await workspace.install(workspace.tarball, locked('hono'), locked('@hono/standard-validator'));
  for (const linked of LINKED) {
    const link = join(project, 'node_modules', linked);
    mkdirSync(dirname(link), { recursive: true });
    if (!existsSync(link)) symlinkSync(tool(linked), link);
  }
  return writeFiles(join(project, name.replace(/\W+/g, '-')), {
    ...RECIPES,
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions: { ...WEB, ...compilerOptions } },
    ...files,
  });
}

export const WEB = {
  target: 'ES2022',
  lib: ['ES2022', 'DOM'],
  module: 'esnext',
  moduleResolution: 'bundler',
  types: [],
  jsx: 'react-jsx',
  strict: true,
  noEmit: true,
  experimentalDecorators: true,
};

/** For no platform in particular. Without the `browser` condition, a bundle has the code generator. */
export const NEUTRAL = { platform: 'neutral', mainFields: ['browser', 'module', 'main'] };

/** Bundles one file of a folder as out/main.js, by default for a browser. Gives the files whose code is in the bundle. */
export async function bundle(folder, entry, options) {
  const { warnings, metafile } = await build({
    absWorkingDir: folder,
    entryPoints: [entry],
    outfile: 'out/main.js',
    bundle: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    metafile: true,
    logLevel: 'silent',
    ...options,
  });
  assert.deepEqual(warnings, []);
  const inputs = Object.entries(metafile.outputs['out/main.js'].inputs);
  return inputs
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => path.replace(/.*node_modules\//, ''));
}
