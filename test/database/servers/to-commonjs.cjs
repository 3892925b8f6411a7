// postgres.js comes only as an ES module. Prisma's client loads its query compiler with import(), and version 7 of
// MongoDB's driver loads `os` that way. Jest runs none of these.
const { ModuleKind, ScriptTarget, transpileModule } = require('typescript');

const compilerOptions = { module: ModuleKind.CommonJS, target: ScriptTarget.ES2022, esModuleInterop: true };

exports.process = (source) => ({ code: transpileModule(source, { compilerOptions }).outputText });
