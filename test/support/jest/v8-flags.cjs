// V8's defaults suit a program that runs the same code for long. Here each test file starts afresh, and soon ends.
// The sizes of the heap cannot be set this late, so they are in package.json's script.
const { setFlagsFromString } = require('node:v8');

// Optimising PGlite's WebAssembly takes far longer than the few queries that the tests send it.
setFlagsFromString('--liftoff-only');
// Nearly all generated code runs, so compiling it at once saves parsing it twice.
setFlagsFromString('--no-lazy-eval');
// The next test file needs the same modules' bytecode, and allocates in other ways.
setFlagsFromString('--no-flush-bytecode --no-allocation-site-pretenuring');

// Optimised code is thrown away with each test file. So only very hot functions are worth optimising, and with little
// inlining. Later versions of Node have no such budget.
if (process.versions.node.startsWith('20.')) {
  setFlagsFromString('--interrupt-budget=500000');
  setFlagsFromString('--max-inlined-bytecode-size=100 --max-inlined-bytecode-size-cumulative=200');
}
