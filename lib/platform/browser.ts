// In a bundle for a browser or a Worker this stands in for compiler/emit. There the interpreter is fast enough, code
// generation is often forbidden, and every kilobyte is sent over the network.

export const generate = undefined;
