import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npm, run } from './commands.mjs';
import { CHECKOUT, readJson, writeFiles } from './files.mjs';

/** A temporary folder with a copy of the working tree, its tarball, and the projects that install it. */
export class Workspace {
  #projects = new Map();

  static async create(folder) {
    const workspace = new Workspace(folder);
    await commitWorkingTree(workspace.source);
    symlinkSync(join(CHECKOUT, 'node_modules'), join(workspace.source, 'node_modules'));
    await npm(workspace.source, 'pack', '--pack-destination', folder);
    return workspace;
  }

  constructor(folder) {
    this.folder = folder;
    this.manifest = readJson(CHECKOUT, 'package.json');
    /** A git repository, built by `npm pack`. Unlike the checkout, it has nothing left from earlier builds. */
    this.source = join(folder, 'source');
    this.gitUrl = `git+${pathToFileURL(this.source)}`;
    this.tarball = join(folder, `${this.manifest.name}-${this.manifest.version}.tgz`);
  }

  /** The keys of `exports` that lead to code. A key with a `*` has an entry point for each file that it matches. */
  get exports() {
    return Object.entries(this.manifest.exports)
      .map(([key, target]) => [key, target.node ?? target])
      .filter(([, target]) => target.endsWith('.js'))
      .map(([key, target]) => ({
        name: join(this.manifest.name, key),
        entryPoints: matchesOf(join(this.source, target)).map((star) => ({
          specifier: join(this.manifest.name, key.replace('*', star)),
          types: join(this.source, target.replace('*', star).replace(/js$/, 'd.ts')),
        })),
      }));
  }

  /** The folder of a new project after `npm install ...args`. Checks that give the same arguments share it. */
  install(...args) {
    const key = args.join(' ');
    if (!this.#projects.has(key)) {
      const project = join(this.folder, `project-${this.#projects.size}`);
      writeFiles(project, { 'package.json': { private: true } });
      this.#projects.set(
        key,
        npm(project, 'install', ...args).then(() => project),
      );
    }
    return this.#projects.get(key);
  }

  /** A project with the tarball, Node's types and these packages. */
  project(...packages) {
    return this.install(this.tarball, ...['@types/node', ...packages].map(locked));
  }

  /** A project with the tarball and only what it cannot do without. */
  bareProject() {
    return this.install(this.tarball, '--omit=optional');
  }
}

/** A package at the version that the main suite is tested with. */
export function locked(name) {
  return `${name}@${readJson(CHECKOUT, 'package-lock.json').packages[`node_modules/${name}`].version}`;
}

async function commitWorkingTree(copy) {
  const listed = await run(CHECKOUT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(CHECKOUT, file))) cpSync(join(CHECKOUT, file), join(copy, file));
  }
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) => run(copy, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  await git('init');
  await git('add', '--all');
  await git('commit', '--message', 'The working tree');
}

/** What the `*` in a file's name can stand for. Where there is nothing to match it stays, for the checks to fail on. */
function matchesOf(pattern) {
  const [prefix, suffix] = basename(pattern).split('*');
  if (suffix === undefined || !existsSync(dirname(pattern))) return ['*'];
  return readdirSync(dirname(pattern))
    .filter((file) => file.startsWith(prefix) && file.endsWith(suffix))
    .map((file) => file.slice(prefix.length, -suffix.length))
    .sort();
}
