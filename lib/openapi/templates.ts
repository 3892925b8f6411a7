import { parse, type Token } from 'path-to-regexp';

/** A path as OpenAPI spells it. */
export interface Template {
  readonly path: string;
  /** Its params, in order. */
  readonly names: readonly string[];
}

/**
 * The templates that a router's path stands for: several if it has optional parts, which OpenAPI lacks, and none if
 * it is a pattern that a template cannot say.
 */
export function templatesOf(route: string): Template[] {
  const modern = modernise(route);
  if (/(?<!\\)[()[\]?+!]|(?<!\\)[*:](?![\p{ID_Start}$_"])/u.test(modern)) return [];
  return expand(parse(modern).tokens).map((tokens) => {
    const path = tokens.map((token) => ('name' in token ? `{${token.name}}` : encodeText(token.value))).join('');
    return {
      path: `/${path.split('/').filter(Boolean).join('/')}`,
      names: tokens.flatMap((token) => ('name' in token ? token.name : [])),
    };
  });
}

/** Express 4 and older Koa routers write `/:id(\\d+)`, `/:id?`, `/:rest*` and `/*`. */
function modernise(route: string): string {
  return route
    .replace(/(:\w+)\((?:[^()]|\([^()]*\))*\)/g, '$1')
    .replace(/([/.]:\w+)[?*]/g, '{$1}')
    .replace(/(:\w+)\+/g, '$1')
    .replace(/\/(?:\*|\(\.\*\))$/, '/*rest');
}

function expand(tokens: readonly Token[]): Exclude<Token, { type: 'group' }>[][] {
  return tokens.reduce<Exclude<Token, { type: 'group' }>[][]>(
    (starts, token) => {
      const endings = token.type === 'group' ? [...expand(token.tokens), []] : [[token]];
      return starts.flatMap((start) => endings.map((ending) => [...start, ...ending]));
    },
    [[]],
  );
}

function encodeText(text: string): string {
  return text.replace(/[{}?# ]/g, encodeURIComponent);
}
