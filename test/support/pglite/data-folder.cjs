// Most of the time that PGlite takes to start goes to `initdb`. So that runs once, and its result is kept in Jest's
// cache. Each database is still a new one, which starts from a copy.
const { execFile, execFileSync } = require('node:child_process');
const { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { promisify } = require('node:util');

/** The defaults are a log of 16 MB and buffers of 128 MB, which each start would have to copy and to set up. */
const SMALL = ['--wal-segsize=1', '--set', 'shared_buffers=8MB'];

function pathIn(cache) {
  const { version } = JSON.parse(readFileSync(join(require.resolve('@electric-sql/pglite'), '../../package.json')));
  // `initdb` writes down the time zone.
  return join(cache, `pglite-small-${version}-${new Date().getTimezoneOffset()}.tar`);
}

const saveCommand = (path) => [process.execPath, ['--liftoff-only', __filename, path]];

/** Makes the data folder ahead of the tests, so that no two workers both have to. */
async function cacheDataFolder(cache) {
  const path = pathIn(cache);
  if (!existsSync(path)) await promisify(execFile)(...saveCommand(path));
}

/** The data folder of an empty database, for PGlite's option `loadDataDir`. */
function emptyDataFolder() {
  const path = pathIn(process.env.JEST_CACHE);
  if (!existsSync(path)) execFileSync(...saveCommand(path));
  return new Blob([readFileSync(path)]);
}

async function save(path) {
  const { PGlite } = require('@electric-sql/pglite');
  const db = await PGlite.create({ initDbStartParams: SMALL });
  // The templates are half of the folder, and only `CREATE DATABASE` reads them.
  for (const name of ['template0', 'template1']) {
    await db.exec(`ALTER DATABASE ${name} IS_TEMPLATE false`);
    await db.exec(`DROP DATABASE ${name}`);
  }
  const folder = await db.dumpDataDir('none');
  await db.close();
  // Another worker may be looking for the file, and must not find half of it.
  const draft = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, Buffer.from(await folder.arrayBuffer()));
  renameSync(draft, path);
}

if (require.main === module) save(process.argv[2]);

module.exports = { cacheDataFolder, emptyDataFolder };
