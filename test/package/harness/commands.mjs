import { execFile } from 'node:child_process';
import { basename } from 'node:path';

const LIMITS = { timeout: 15 * 60_000, maxBuffer: 64 * 1024 * 1024 };

/** Runs a program to its end and gives what it printed. A failure's message holds all of its output. */
export function run(cwd, program, ...args) {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, ...LIMITS }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const command = [program, ...args].map((word) => basename(word)).join(' ');
      // A minified program's stack trace quotes all of its one line.
      const output = `${stdout}${stderr}`.replace(/^(.{400}).+/gm, '$1...');
      reject(new Error(`${command} ended with ${error.signal ?? error.code}\n${output}`));
    });
  });
}

export function npm(cwd, ...args) {
  return run(cwd, 'npm', ...args, '--no-audit', '--no-fund', '--prefer-offline');
}
