// Loaded into the shop's process by its tests, so that its `new PGlite()` need not run `initdb`.
const pglite = require('@electric-sql/pglite');
const { emptyDataFolder } = require('./data-folder.cjs');

class PGlite extends pglite.PGlite {
  constructor(options) {
    super({ loadDataDir: emptyDataFolder(), ...options });
  }
}

require.cache[require.resolve('@electric-sql/pglite')].exports = { ...pglite, PGlite };
