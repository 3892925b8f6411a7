// Many tests declare doubtful classes on purpose. Those that are about the warnings spy on `console.warn`.
const { warn } = console;
console.warn = (...args) => {
  if (!String(args[0]).startsWith('dtogate: ')) warn(...args);
};
