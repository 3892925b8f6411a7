// Optimised code is thrown away with each test file, and with each short run of the compiler. So only what is ten times
// hotter than usual is worth optimising. Later versions of Node have no such flag.
if (process.versions.node.startsWith('20.')) require('node:v8').setFlagsFromString('--interrupt-budget=1500000');
