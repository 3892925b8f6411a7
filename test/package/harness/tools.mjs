import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { npm, run } from './commands.mjs';
import { HERE } from './files.mjs';

/** Installs this folder's pinned tools, unless they were installed since the lock file last changed. */
export async function installTools() {
  const changedAt = (file) => statSync(join(HERE, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) await npm(HERE, 'ci');
}

export const tool = (path) => join(HERE, 'node_modules', path);

/** The binary of a major version of Node. */
export const node = (major) => binaryOf(`node${major}`, 'node');

/** The binary of Bun. */
export const bun = () => binaryOf('bun', 'bun');

/** The binary of Deno. */
export const deno = () => binaryOf('deno', '../deno');

/** The binary of workerd, which runs Cloudflare's Workers. */
export const workerd = () => binaryOf('workerd', 'workerd');

function binaryOf(prefix, program) {
  const name = `${prefix}-${process.platform}-${process.arch}`;
  const binary = tool(`${name}/bin/${program}`);
  if (!existsSync(binary)) throw new Error(`${name} is not installed; it belongs in test/package/package.json`);
  return binary;
}

/** Compiles the project in `folder` with a major version of TypeScript. */
export function tsc(major, folder) {
  return run(folder, process.execPath, tool(`typescript${major}/bin/tsc`), '-p', '.');
}
