const ONE_BARE_PARAMETER = /^(?:async\s+)?[\w$]+\s*=>/;
/** The start of a function or a method, up to its first parameter. */
const HEAD = /^[\w$\s*]*\(/;
const NATIVE = /\{\s*\[native code\]\s*\}$/;

/**
 * Whether a function's source shows that it cannot read a second argument, so that no context need be made for it.
 * Its `length` does not show that: it stops counting at a default or a rest parameter. Any doubt means no.
 */
export function takesOnlyValue(given: (...args: never[]) => unknown): boolean {
  if (given.length !== 1) return false;
  const source = Function.prototype.toString.call(given);
  // A bound function and a proxy show no source either, but unlike a built-in they do not show their name there.
  if (NATIVE.test(source.slice(-32))) return given.name !== '' && source.startsWith(`function ${given.name}(`);
  if (ONE_BARE_PARAMETER.test(source)) return true;
  const start = HEAD.exec(source)?.[0].length;
  return start !== undefined && !/\barguments\b/.test(source) && isLastParameter(source, start);
}

/** Whether the parameter at `start`, which may be a pattern in brackets, ends the list. */
function isLastParameter(source: string, start: number): boolean {
  let depth = 0;
  for (let index = start; index < source.length; index++) {
    const character = source[index];
    // Brackets within text or a comment would upset the count.
    if ('\'"`/'.includes(character)) return false;
    if (depth === 0 && character === ')') return true;
    if (depth === 0 && character === ',') return source.slice(index + 1).trimStart()[0] === ')';
    if ('([{'.includes(character)) depth++;
    if (')]}'.includes(character)) depth--;
  }
  return false;
}
