import { fork } from 'node:child_process';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The tenth percentile. Other work on a shared host can halve the speed for seconds, and only ever adds time. */
export function undisturbed(times) {
  return times.toSorted((a, b) => a - b)[Math.floor(times.length / 10)];
}

/** Starts a child. `next()` gives its next message, after sending one if given; it rejects if the child dies. */
export function start(url, args = [], execArgv = []) {
  const child = fork(url, args, { execArgv, env: { ...process.env, TZ: 'UTC' } });
  const next = (message) =>
    new Promise((resolve, reject) => {
      const onExit = (code) => reject(new Error(`${args[0] ?? url} ended with ${code}`));
      child.once('close', onExit).once('message', (answer) => (child.off('close', onExit), resolve(answer)));
      if (message) child.send(message);
    });
  return { next, stop: () => child.kill() };
}
