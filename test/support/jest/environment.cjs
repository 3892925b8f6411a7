// Jest's Node environment without its slowest habits. Each test file still has its own globals and its own modules.
const { AsyncLocalStorage } = require('node:async_hooks');
const vm = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');
const { reuseCompiledModules } = require('./reuse-compiled-modules.cjs');

require('./v8-flags.cjs');
reuseCompiledModules();

// Jest makes an AsyncLocalStorage for each test file, and never turns it off. While one is on, it slows every promise in
// its worker, and keeps its file's globals alive. The next `run` turns it on again.
const storages = new Set();
const { run } = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (...args) {
  storages.add(this);
  return run.apply(this, args);
};

function turnOffStorages() {
  for (const storage of storages) storage.disable();
  storages.clear();
}

// A worker that ends by itself first takes its large heap apart, for so long that Jest may take it for hung.
// `exit` skips that. A test that leaks a handle is still reported, as this event then never comes.
if (process.send) process.once('beforeExit', () => process.exit());

module.exports = class QuickEnvironment extends TestEnvironment {
  constructor(config, context) {
    // Jest's global object is a proxy, which makes each use of `Object` or `Math` slow. It has no option for an
    // ordinary one, which Node can make from 20.18 on.
    const { createContext } = vm;
    vm.createContext = (proxy) => createContext(vm.constants?.DONT_CONTEXTIFY ?? proxy);
    try {
      super(config, context);
    } finally {
      vm.createContext = createContext;
    }
    // For ../pglite/, in the test file and in the processes that it starts.
    process.env.JEST_CACHE = this.global.process.env.JEST_CACHE = config.projectConfig.cacheDirectory;
    // For ../tools.ts.
    this.global.requireOnce = require;
  }

  handleTestEvent({ name, test }) {
    // Jest's storage says which test an uncaught error came from. Without it, the error fails the test's file.
    if (name === 'test_fn_start' && !test.concurrent) turnOffStorages();
  }

  async teardown() {
    turnOffStorages();
    await super.teardown();
  }
};
