// The build for bundlers calls these in place of `import ... from 'node:fs'` and of `require`, so that it loads anywhere.

type Modules = (id: string) => Record<string, unknown> | undefined;

const STAND_IN: unique symbol = Symbol('dtogate.standIn');

const builtIn: Modules = (id) =>
  (globalThis as { process?: { getBuiltinModule?: Modules } }).process?.getBuiltinModule?.(id);

/** An export of a module of Node's. Where there is no Node, it is a stand-in that says so when it is used. */
export function fromNode(id: string, name: string): unknown {
  const fail = (): never => needsNode(`${name} of "${id}"`);
  return builtIn(id)?.[name] ?? new Proxy(fail, { get: (_, key) => key === STAND_IN || fail() });
}

/** Whether something that was imported from a module of Node's is the real one. */
export function isAvailable(imported: object): boolean {
  return !(imported as { [STAND_IN]?: true })[STAND_IN];
}

/** A module of Node's, or an installed package. */
export function requireFromNode(id: string): unknown {
  if (id.startsWith('node:')) return builtIn(id) ?? needsNode(`"${id}"`);
  const createRequire = builtIn('node:module')?.createRequire as ((from: string) => Modules) | undefined;
  return createRequire ? createRequire(`${process.cwd()}/`)(id) : needsNode(`the package "${id}"`);
}

function needsNode(what: string): never {
  throw new Error(
    `dtogate needs ${what} for this, and so Node.js or a runtime that has its modules. ` +
      'Saving files, hashing, databases and the server adapters do not work without; do this part on the server.',
  );
}
