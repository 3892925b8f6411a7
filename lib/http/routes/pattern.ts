import { METHODS } from 'node:http';
import { match, parse, type Token } from 'path-to-regexp';
import { refuse } from '../../model/errors/definition-error';
import { didYouMean } from '../../model/errors/suggest';
import type { Exchange } from '../exchange';
import { unescape } from '../read/urlencoded';

type Params = Exchange['params'];

/** What a pattern has between two slashes. */
interface Segment {
  text: string;
  readonly params: string[];
}

const SYNTAX = 'paths are written as in Express 5: /:id, /*rest for the rest, {/:id} for an optional part';
const ESCAPES = /(?:%[\da-f]{2})+/gi;
/** Decoding one of these would change where a segment or the path ends, or allow a second decoding. */
const KEPT_ESCAPED = /[%/?#]/g;

/** A route's method and path, such as `POST /users/:id`. */
export class RoutePattern {
  /** In upper case; `ALL` stands for any. */
  readonly method: string;
  /** With the table's prefix, and without a slash at its end. */
  readonly path: string;
  readonly paramNames: readonly string[];
  /** Whether the first segment is plain text. */
  readonly isAnchored: boolean;
  /** Whether it is a wildcard alone, which matches from any level. */
  readonly isCatchAll: boolean;
  /** With every optional part. */
  readonly segments: readonly Segment[];
  /** Sorts the more specific pattern first: text before a param before a wildcard, then a method before `ALL`. */
  readonly rank: string;
  readonly #loose: ReturnType<typeof match>;
  /** The name of a wildcard at the path's end. */
  readonly #restName: string | undefined;
  readonly #exact: ReturnType<typeof match>;

  constructor(key: string, prefix: string, where: string) {
    const [, method, path] =
      /^([\w-]+) +(\/.*)$/s.exec(key.trim()) ?? refuse(where, 'write a route as "POST /users/:id"');
    this.method = method.toUpperCase();
    if (this.method !== 'ALL' && !METHODS.includes(this.method)) {
      refuse(
        where,
        `"${method}" is no HTTP method${didYouMean(method, ['ALL', ...METHODS]) || '; ALL stands for any'}`,
      );
    }
    this.path = withoutEndSlash(withoutEndSlash(prefix) + path) || '/';
    try {
      const data = parse(this.path, { encodePath: normalize });
      this.#loose = match(data, { decode: false });
      this.#exact = match(parse(this.path, { encodePath: toUrl }), { decode: false, sensitive: true, trailing: false });
      const tokens = flatten(data.tokens);
      this.paramNames = tokens.flatMap((token) => ('name' in token ? token.name : []));
      const last = data.tokens.at(-1);
      this.#restName = last?.type === 'wildcard' ? last.name : undefined;
      this.isAnchored = data.tokens[0].type === 'text' && data.tokens[0].value.length > 1;
      this.segments = segmentsOf(tokens);
      this.isCatchAll = tokens.length === 2 && !this.isAnchored && tokens[1].type === 'wildcard';
      this.rank = `${tokens.map(rankOf).join('')} ${this.method === 'ALL' ? 2 : this.method === 'GET' ? 1 : 0}`;
    } catch (error) {
      refuse(where, `${(error as Error).message.split(/[;:] /, 1)[0]}; ${SYNTAX}`);
    }
  }

  /** Routers answer HEAD with the handler for GET. */
  takes(method: string): boolean {
    return this.method === method || this.method === 'ALL' || (method === 'HEAD' && this.method === 'GET');
  }

  /** The params, if any router could take one of a path's `spellings` for this route. */
  match(spellings: readonly string[]): Params | undefined {
    for (const path of spellings) {
      const found = this.#loose(path) || this.#withEmptyRest(path);
      if (!found) continue;
      const params: Params = Object.create(null);
      for (const [name, value] of Object.entries(found.params))
        params[name] = unescape(value as string) ?? (value as string);
      return params;
    }
    return undefined;
  }

  /** To Express 4, `/files/*` also stands for `/files/`. */
  #withEmptyRest(path: string): { params: object } | false {
    const found = this.#restName !== undefined && path.endsWith('/') && this.#loose(`${path}-`);
    return (
      found &&
      found.params[this.#restName as string] === '-' && { params: { ...found.params, [this.#restName as string]: '' } }
    );
  }

  /** Whether every router takes the path for this route, however strict it is. */
  matchesExactly(path: string): boolean {
    return this.#exact(path) !== false;
  }
}

/** A path as it was sent, then as routers and mounts may read it: decoded, and with doubled slashes as one. */
export function spellingsOf(path: string): string[] {
  if (!path.includes('%') && !path.includes('//')) return [path];
  const single = path.replace(/\/{2,}/g, '/');
  return [...new Set([path, normalize(path), single, normalize(single)])];
}

function normalize(text: string): string {
  return text.replace(ESCAPES, (run) => unescape(run)?.replace(KEPT_ESCAPED, encodeURIComponent) ?? run);
}

function toUrl(text: string): string {
  return text.replace(/[^!-~]+/g, encodeURIComponent);
}

function withoutEndSlash(path: string): string {
  return path.endsWith('/') ? path.slice(0, -1) : path;
}

function flatten(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) => (token.type === 'group' ? flatten(token.tokens) : token));
}

function segmentsOf(tokens: readonly Token[]): Segment[] {
  const segments: Segment[] = [{ text: '', params: [] }];
  for (const token of tokens) {
    const last = segments[segments.length - 1];
    if ('name' in token) last.params.push(token.name);
    if (token.type !== 'text') continue;
    const [first, ...others] = token.value.split('/');
    last.text += first;
    segments.push(...others.map((text) => ({ text, params: [] })));
  }
  return segments.slice(1);
}

function rankOf(token: Token): string {
  return token.type === 'text' ? '0'.repeat(token.value.length) : token.type === 'param' ? '1' : '2';
}
