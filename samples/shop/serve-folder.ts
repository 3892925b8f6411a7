import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import type { Middleware } from 'koa';

const PLAIN_NAME = /^[\w-]+\.\w+$/;

/** Serves the files that lie directly in a folder. */
export function serveFolder(prefix: string, folder: string): Middleware {
  return async (ctx, next) => {
    const name = ctx.path.slice(prefix.length);
    if (ctx.method !== 'GET' || !ctx.path.startsWith(prefix) || !PLAIN_NAME.test(name)) return next();

    const content = await readFile(join(folder, name)).catch(() => undefined);
    if (!content) return next();
    ctx.type = extname(name);
    ctx.body = content;
  };
}
