/**
 * Loads a module outside Jest's sandbox, so once for all the test files of a worker. It is for large tools that tests
 * only call; the library and its peers must be loaded afresh. A relative path starts from `jest/`.
 */
export const loadTool: <Tool>(name: string) => Tool = (globalThis as any).requireOnce;
