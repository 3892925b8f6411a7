// Writes the JavaScript of dist/; tsc writes the types beside it. See docs/architecture.md.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, sep } from 'node:path';
import { build } from 'rolldown';
import { markEagerFunctions } from './eager-functions.mjs';
import { forBundlers } from './for-bundlers.mjs';
import { forNode } from './for-node.mjs';
import { lateChunks, splitting } from './late-chunks.mjs';
import { lateFamilies } from './late-families.mjs';

const root = join(import.meta.dirname, '../..');
const [lib, dist] = [join(root, 'lib'), join(root, 'dist')];

const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((path) => path.replaceAll(sep, '/'));
const entryPoints = filesIn(lib).filter((path) => path === 'index.ts' || /^entries\/.+\.ts$/.test(path));
const portable = entryPoints.filter((path) => path !== 'entries/eslint.ts');
const inputOf = (paths) => Object.fromEntries(paths.map((path) => [path.replace(/\.ts$/, ''), join(lib, path)]));

/** In a package of the type "commonjs", a file that exports nothing would be taken for CommonJS. */
const asModules = {
  name: 'as-modules',
  transform: (source, id) => (id.endsWith('.ts') ? `${source}export {};\n` : null),
};

const shared = {
  cwd: root,
  external: (id) => id.endsWith('.json') || !(id.startsWith('.') || isAbsolute(id)),
  transform: { target: 'es2022' },
  // Only a user's bundler knows what is unused.
  treeshake: false,
  // A warning fails the build, but for the one about a slow machine.
  onLog: (level, log, report) => log.code === 'PLUGIN_TIMINGS' || report(level === 'warn' ? 'error' : level, log),
};

for (const folder of ['chunks', 'esm']) rmSync(join(dist, folder), { recursive: true, force: true });

await Promise.all([
  // Node loads a few large files many times faster than hundreds of small ones.
  build({
    ...shared,
    input: inputOf(entryPoints),
    platform: 'node',
    // The ESLint plugin must name its own `module.exports`.
    checks: { commonJsVariableInEsm: false },
    plugins: [asModules, lateFamilies(lib), forNode(), lateChunks(lib)],
    preserveEntrySignatures: 'allow-extension',
    output: {
      dir: dist,
      format: 'cjs',
      exports: 'named',
      esModule: true,
      strict: true,
      generatedCode: { symbols: false },
      minify: false,
      minifyInternalExports: false,
      comments: false,
      codeSplitting: splitting(lib),
      chunkFileNames: 'chunks/[name].js',
    },
  }),
  // A bundler leaves out whole modules most surely, so these stay apart.
  build({
    ...shared,
    input: inputOf(portable),
    platform: 'neutral',
    plugins: [asModules, forBundlers(lib)],
    output: {
      dir: join(dist, 'esm'),
      format: 'esm',
      minify: false,
      preserveModules: true,
      preserveModulesRoot: lib,
      entryFileNames: '[name].mjs',
    },
  }),
]);

markEagerFunctions(join(dist, 'chunks/core.js'));

// TypeScript finds an entry point's types beside its code. Both builds lead to the same declarations.
for (const path of portable) {
  const declared = '../'.repeat(path.split('/').length) + path.replace(/ts$/, 'js');
  writeFileSync(join(dist, 'esm', path.replace(/ts$/, 'd.mts')), `export * from '${declared}';\n`);
}
