// What `npm test` does before the first test. The build keeps only one core busy, so the others fill Jest's cache
// meanwhile. Left to the workers, that work would be done by each of them, as they all need it at the same moment.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { readdirSync } = require('node:fs');
const { join } = require('node:path');
const { SyntheticModule } = require('node:vm');
const { createScriptTransformer } = require('@jest/transform');
const { cacheDataFolder } = require('../pglite/data-folder.cjs');

const OPTIMISE_LESS = require.resolve('./optimise-less.cjs');
require(OPTIMISE_LESS);

/** How Jest transforms a module for `require`. These are part of the cache's keys, so any others would be in vain. */
const AS_REQUIRED = {
  supportsDynamicImport: typeof SyntheticModule === 'function',
  supportsExportNamespaceFrom: false,
  supportsStaticESM: false,
  supportsTopLevelAwait: false,
};

async function build(cwd) {
  const NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(OPTIMISE_LESS)}`;
  const env = { ...process.env, NODE_OPTIONS };
  const child = spawn('npm run --silent build:samples', { cwd, env, shell: true, stdio: 'inherit' });
  const [code, signal] = await once(child, 'exit');
  if (code !== 0) throw new Error(`The build ended by ${signal ?? code}.`);
}

async function transformLibrary(config) {
  const transformer = await createScriptTransformer(config);
  const lib = join(config.rootDir, 'lib');
  for (const name of readdirSync(lib, { recursive: true })) {
    if (name.endsWith('.ts')) transformer.transform(join(lib, name), AS_REQUIRED);
  }
}

module.exports = async function prepare(_globalConfig, config) {
  // All are waited for, so that a failure leaves no process behind.
  const jobs = await Promise.allSettled([
    build(config.rootDir),
    cacheDataFolder(config.cacheDirectory),
    transformLibrary(config),
  ]);
  const failed = jobs.find(({ status }) => status === 'rejected');
  if (failed) throw failed.reason;
};
