const { execFileSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const COMMIT = '44428ca';

const root = path.resolve(__dirname, '../..');
const folder = path.join(root, 'build/first-release');
const stamp = path.join(folder, `built-from-${COMMIT}`);

/** Builds the first release from the history, once. It takes its dependencies from the working tree. */
module.exports = function buildRelease() {
  if (fs.existsSync(stamp)) return;
  if (spawnSync('git', ['cat-file', '-e', `${COMMIT}^{commit}`], { cwd: root }).status !== 0) {
    throw new Error(
      `The first release, commit ${COMMIT}, is not in this clone. These tests need git and the project's history; ` +
        'in a shallow clone, run "git fetch --unshallow".',
    );
  }
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  const run = (program, ...args) => execFileSync(program, args, { cwd: root, stdio: 'inherit' });
  const archive = path.join(folder, 'source.tar');
  run('git', 'archive', '--output', archive, COMMIT, 'lib', 'tsconfig.json');
  run('tar', '-xf', archive, '-C', folder);
  // Its types were checked when it was released, and need not fit later versions of its dependencies.
  run(process.execPath, require.resolve('typescript/bin/tsc'), '-p', folder, '--noCheck', '--declaration', 'false');
  fs.writeFileSync(stamp, '');
};
