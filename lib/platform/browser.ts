// What stands in for some modules in a bundle for a browser or a Worker. `imports` in package.json names them.

/** There the interpreter is fast enough, code generation is often forbidden, and every kilobyte is sent over the network. */
export const generate = undefined;

/** routing-controllers runs only on a server. */
export function watchControllers(): void {}
