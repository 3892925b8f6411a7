const { fork } = require('node:child_process');
const { once } = require('node:events');
const { join } = require('node:path');

/** Under Jest, the shop would spend most of its short life on `initdb` and on optimising its code and PGlite's. */
const QUICK_START = ['--no-opt', '--liftoff-only', '--require', join(__dirname, '../support/pglite/preload.cjs')];

/**
 * Starts a built sample on a free port, and waits until it has printed its requests.
 * If it ends before that, the error holds its exit code and what it wrote to stderr.
 */
async function launch(name, { env = {}, execArgv = [] } = {}) {
  const child = fork(join(__dirname, '../../samples/build', name, 'main.js'), {
    env: { ...process.env, PORT: '0', ...env },
    execArgv: name === 'shop' && process.env.JEST_CACHE ? [...QUICK_START, ...execArgv] : execArgv,
    silent: true,
  });
  const written = { stdout: '', stderr: '' };
  const closed = once(child, 'close');
  const kill = () => child.kill();
  process.once('exit', kill);
  closed.then(() => process.off('exit', kill));

  await new Promise((resolve, reject) => {
    child.stderr.setEncoding('utf8').on('data', (text) => (written.stderr += text));
    child.stdout.setEncoding('utf8').on('data', (text) => {
      written.stdout += text;
      if (/A bad request.*'\n$/s.test(written.stdout)) resolve();
    });
    closed.then(([code]) => reject(new Error(`exit ${code}: ${written.stderr}`)), reject);
  });

  return {
    child,
    written,
    url: /http:\/\/127\.0\.0\.1:\d+/.exec(written.stdout)[0],
    async stop(signal) {
      child.kill(signal);
      await closed;
    },
  };
}

module.exports = { launch };
