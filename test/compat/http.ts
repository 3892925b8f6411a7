import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DefinitionError } from 'dtogate';
import type { RouteTable, RouteTableOptions } from 'dtogate/express';
import { FRAMEWORKS } from '../http/frameworks';
import type { Send } from '../http/support';
import type { Case } from './cases';

export const [KOA, , EXPRESS] = FRAMEWORKS;

/** An app that checks requests by a table, and answers those that pass with what its handler saw. */
export function serveTable(table: RouteTable, options?: RouteTableOptions<any>, framework = EXPRESS): Promise<Send> {
  return framework.start({ before: [framework.validateRoutes(table, options)], routes: [['ALL /{*rest}']] });
}

/** Posts each value as `field` of a JSON body to `/x`, beside the values in `others`. */
export function testPosts<Rules>(start: (rules: Rules) => Promise<Send>, cases: Case<Rules>[], others = {}): void {
  test.each(cases)('%p', async (rules, good, bad, rule) => {
    const send = await start(rules);
    const post = (field: unknown) => send('POST /x', { json: { ...others, field } });
    const verdicts = async (values: unknown[]) =>
      (await Promise.all(values.map(post))).map(({ status, body }) =>
        status === 200 ? 'passes' : (body.errors?.map((error: any) => error.rule).join() ?? body.message),
      );
    expect(await verdicts(good)).toEqual(good.map(() => 'passes'));
    expect(await verdicts(bad)).toEqual(bad.map(() => rule));
  });
}

/** Each case is something to read, and a part of the message that refuses it. */
export function testMistakes<Given>(read: (given: Given) => unknown, cases: [Given, string][]): void {
  test.each(cases)('refuses %p', (given, message) => {
    expect(() => read(given)).toThrow(DefinitionError);
    expect(() => read(given)).toThrow(message);
  });
}

const root = realpathSync(mkdtempSync(join(tmpdir(), 'dtogate-compat-')));
afterAll(() => rmSync(root, { recursive: true }));

/** A new folder with these files. An object is written as JSON. */
export function folderWith(files: Record<string, string | Buffer | object>): string {
  const folder = mkdtempSync(join(root, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isData = typeof content === 'object' && !Buffer.isBuffer(content);
    writeFileSync(join(folder, name), isData ? JSON.stringify(content) : content);
  }
  return folder;
}

/** The ways in which editors save one JSON text. */
export const SAVED_AS: [name: string, save: (value: unknown) => Buffer][] = Object.entries({
  'UTF-8': (text: string) => Buffer.from(text),
  'UTF-8 with a byte-order mark': (text: string) => Buffer.from(`\ufeff${text}`),
  CRLF: (text: string) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'UTF-16 LE': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
}).map(([name, encode]) => [name, (value) => encode(JSON.stringify(value, null, 2))]);
