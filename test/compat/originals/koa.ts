import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Sent } from '../../http/support';
import { serve } from './client';

export type Handler = (this: any) => Generator<unknown, unknown, any>;

export const folder = mkdtempSync(join(tmpdir(), 'dtogate-originals-'));
afterAll(() => rmSync(folder, { recursive: true }));

export function betterBody(options = {}): unknown {
  return require('koa-better-body')({ multipart: true, formidable: { uploadDir: folder }, ...options });
}

/** A real Koa 1 app whose handler the test chooses for each request. It answers with all that the handler left. */
export async function serveKoa(validation: unknown, parser = betterBody()) {
  let current: Handler;
  const app = require('koa')().use(parser).use(validation);
  app.use(function* (this: any) {
    try {
      const result = yield current.call(this);
      this.body = { errors: this.validationErrors, result };
    } catch (error) {
      this.body = { thrown: String(error) };
    }
  });
  const send = await serve(app.callback());
  return async (handler: Handler, sent?: Sent, line = 'POST /') => {
    current = handler;
    return (await send(line, sent)).body as { errors?: any[]; result?: any; thrown?: string };
  };
}

/** The errors of one field as `type name`. */
export function errorsOf({ errors = [], thrown }: { errors?: any[]; thrown?: string }, field: string): string[] {
  if (thrown) return [`thrown ${thrown}`];
  return errors
    .flatMap((entry) => entry[field] ?? [])
    .map((one) => `${one.type} ${one.rule ?? one.filter ?? one.action}`);
}
