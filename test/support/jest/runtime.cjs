const { default: Runtime } = require('jest-runtime');

/** The text of each module that a test file of this worker has loaded, by its path. */
const sources = new Map();

/** Jest reads each module from the disk again for each test file. This reads it once, unless files are being watched. */
module.exports = class ReadOnce extends Runtime {
  #read;

  constructor(config, environment, resolver, transformer, read, coverageOptions, testPath, globalConfig) {
    super(config, environment, resolver, transformer, read, coverageOptions, testPath, globalConfig);
    if (globalConfig.watch || globalConfig.watchAll) sources.clear();
    for (const [path, source] of sources) read.set(path, source);
    this.#read = read;
  }

  teardown() {
    for (const [path, source] of this.#read) sources.set(path, source);
    super.teardown();
  }
};
