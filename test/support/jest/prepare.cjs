// What `npm test` does before the first test: the build, and beside it the data folder that every PGlite starts from.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { cacheDataFolder } = require('../pglite/data-folder.cjs');

async function build(cwd) {
  const child = spawn('npm run --silent build:samples', { cwd, shell: true, stdio: 'inherit' });
  const [code, signal] = await once(child, 'exit');
  if (code !== 0) throw new Error(`The build ended by ${signal ?? code}.`);
}

module.exports = async function prepare(_globalConfig, config) {
  // Both are waited for, so that a failure leaves no process behind.
  const jobs = await Promise.allSettled([build(config.rootDir), cacheDataFolder(config.cacheDirectory)]);
  const failed = jobs.find(({ status }) => status === 'rejected');
  if (failed) throw failed.reason;
};
