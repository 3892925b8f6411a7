// Most of the time that PGlite takes to start goes to `initdb`. So that runs once, and its result is kept in Jest's
// cache. Each database is still a new one, which starts from a copy.
const { execFileSync } = require('node:child_process');
const { existsSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

/** The data folder of an empty database, for PGlite's option `loadDataDir`. */
function emptyDataFolder() {
  const { version } = JSON.parse(readFileSync(join(require.resolve('@electric-sql/pglite'), '../../package.json')));
  // `initdb` writes down the time zone.
  const path = join(process.env.JEST_CACHE, `pglite-${version}-${new Date().getTimezoneOffset()}.tar`);
  if (!existsSync(path)) execFileSync(process.execPath, ['--liftoff-only', __filename, path]);
  return new Blob([readFileSync(path)]);
}

async function save(path) {
  const { PGlite } = require('@electric-sql/pglite');
  const db = await PGlite.create();
  const folder = await db.dumpDataDir('none');
  await db.close();
  // Another worker may be looking for the file, and must not find half of it.
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, Buffer.from(await folder.arrayBuffer()));
  renameSync(draft, path);
}

if (require.main === module) save(process.argv[2]);

module.exports = { emptyDataFolder };
