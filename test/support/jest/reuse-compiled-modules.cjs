const vm = require('node:vm');

/** Such a module needs Jest's own way: its `import()` is tied to one test file, or its first line must stay first. */
const NOT_REUSABLE = /\bimport\s*\(|^#!/;

/** Jest compiles each module again for each test file. After this it only runs the module again. */
function reuseCompiledModules() {
  const { compileFunction } = vm;
  const compiled = new Map();
  vm.compileFunction = (source, parameters, options) => {
    if (!options?.parsingContext) return compileFunction(source, parameters, options);
    const { filename, parsingContext } = options;
    if (compiled.get(filename)?.source !== source) {
      if (NOT_REUSABLE.test(source)) return compileFunction(source, parameters, options);
      const script = new vm.Script(`(function (${parameters}) {\n${source}\n})`, { filename, lineOffset: -1 });
      compiled.set(filename, { source, script });
    }
    return compiled.get(filename).script.runInContext(parsingContext);
  };
}

module.exports = { reuseCompiledModules };
