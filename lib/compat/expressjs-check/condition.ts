import { types } from 'node:util';
import { COMPARISONS } from '../support/comparisons';
import { refuse } from '../support/mistakes';
import { valueAt } from '../support/paths';

/** An expression, as a function of the payload. */
type Expression = (root: unknown) => unknown;

/** From the loosest to the tightest. */
const LEVELS = [['||'], ['&&'], ['===', '!==', '==', '!='], ['<', '<=', '>', '>=']];

const WORDS = new Map<string, unknown>(Object.entries({ true: true, false: false, null: null, undefined }));
const ESCAPES = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', '\\': '\\', "'": "'", '"': '"' }));

const PATH = /#[\p{L}\p{N}_$]+(?:\.[\p{L}\p{N}_$]+|\[\d+\])*/u;
const NUMBER = /-?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/;
const TEXT = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/;
const SIGN = /[=!]==?|[<>]=?|&&|\|\||[!()]|[a-z]+/;
const TOKEN = new RegExp([PATH, NUMBER, TEXT, SIGN].map(({ source }) => source).join('|'), 'uy');

/** Keeps the reader's recursion, and that of the function it makes, far from the stack's end. */
const MAX_TOKENS = 500;

/** Reads a `requiredIf`: `#paths`, literals, comparisons, `!`, `&&`, `||` and parentheses. It is never evaluated as code. */
export function parseCondition(source: string, where: string): (root: unknown) => boolean {
  const fail = (problem: string): never => refuse(where, `its requiredIf ${JSON.stringify(source)} ${problem}`);
  const tokens = tokenize(source, fail);
  const unexpected = (token: string | undefined): never =>
    fail(token === undefined ? 'ends too early' : `cannot have "${token}" there`);

  function binary(level: number): Expression {
    if (level === LEVELS.length) return operand();
    let left = binary(level + 1);
    while (LEVELS[level].includes(tokens[0])) left = combine(tokens.shift() as string, left, binary(level + 1));
    return left;
  }

  function operand(): Expression {
    const token = tokens.shift() ?? unexpected(undefined);
    if (token === '!') {
      const inner = operand();
      return (root) => !inner(root);
    }
    if (token === '(') {
      const inner = binary(0);
      const close = tokens.shift();
      return close === ')' ? inner : unexpected(close);
    }
    if (token.startsWith('#')) {
      const path = token.slice(1).replaceAll(']', '').split(/[.[]/);
      return (root) => valueAt(root, path);
    }
    const value = literal(token);
    return () => value;
  }

  function literal(token: string): unknown {
    if (WORDS.has(token)) return WORDS.get(token);
    if (/^[-.\d]/.test(token)) return Number(token);
    if (!/^['"]/.test(token)) unexpected(token);
    return token.slice(1, -1).replace(/\\(.)/g, (escape, char: string) => ESCAPES.get(char) ?? unexpected(escape));
  }

  const expression = binary(0);
  if (tokens.length > 0) unexpected(tokens[0]);
  return (root) => Boolean(expression(root));
}

function tokenize(source: string, fail: (problem: string) => never): string[] {
  const tokens: string[] = [];
  for (let rest = source.trim(); rest !== ''; rest = rest.slice(TOKEN.lastIndex).trimStart()) {
    TOKEN.lastIndex = 0;
    const [token] =
      TOKEN.exec(rest) ?? fail(`cannot be read from "${rest}"; use #paths, literals, comparisons, !, && and ||`);
    if (tokens.push(token) > MAX_TOKENS) fail(`is longer than ${MAX_TOKENS} words and signs`);
  }
  return tokens;
}

function combine(sign: string, left: Expression, right: Expression): Expression {
  if (sign === '||') return (root) => left(root) || right(root);
  if (sign === '&&') return (root) => left(root) && right(root);
  return (root) => {
    const [a, b] = [left(root), right(root)];
    const hasDate = types.isDate(a) || types.isDate(b);
    return COMPARISONS[sign](comparable(a, hasDate), comparable(b, hasDate));
  };
}

/** A date field has become a `Date`, and compares by its instant. Another object equals nothing and has no order. */
function comparable(value: unknown, isTime: boolean): number {
  if (types.isDate(value)) return value.getTime();
  if (typeof value === 'string' && isTime) return Date.parse(value);
  return typeof value === 'object' && value !== null ? NaN : (value as number);
}
