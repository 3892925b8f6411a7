import { readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readJsonFile } from '../../http/routes/file';
import { isTable, refuse } from './mistakes';

export function isPath(source: unknown): source is string | URL {
  return typeof source === 'string' || source instanceof URL;
}

export function isJson(path: string | URL): boolean {
  return /\.json$/i.test(String(path));
}

export function absolute(path: string | URL): string {
  return typeof path === 'string' ? resolve(path) : fileURLToPath(path);
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
}

/** What a JSON file holds or a module exports, if `source` is a path; else `source` itself. */
export function load(source: unknown): unknown {
  if (!isPath(source)) return source;
  const path = absolute(source);
  if (isJson(path)) return readJsonFile(path);
  try {
    const exported: unknown = createRequire(path)(path);
    const isEsm = Object(exported).__esModule === true || Object(exported)[Symbol.toStringTag] === 'Module';
    if (!isEsm) return exported;
    const { default: main, ...named } = exported as Record<string, unknown>;
    return isTable(main) ? { ...main, ...named } : named;
  } catch (error) {
    return refuse(path, `the file cannot be loaded: ${String((error as Error).message).split('\n', 1)[0]}`);
  }
}

/** The files at any depth whose names end so, as sorted paths from the folder. With none, nothing would be checked. */
export function filesIn(folder: string, ending: string): string[] {
  const walk = (below: string): string[] =>
    readdirSync(join(folder, below))
      .filter((name) => name !== 'node_modules' && !name.startsWith('.'))
      .sort()
      .map((name) => join(below, name))
      .flatMap((path) => (isFolder(join(folder, path)) ? walk(path) : path.toLowerCase().endsWith(ending) ? path : []));
  const files = walk('');
  return files.length > 0 ? files : refuse(folder, `the folder has no ${ending} file`);
}
