import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32, deflateSync } from 'node:zlib';
import { tryValidateClass, type ValidateOptions } from 'dtogate';
import { asyncFailures, classWith } from '../support';

export const fileOf = (content: string | Uint8Array, name = 'file'): File => new File([content], name);

/** A black PNG image. */
export function png(width = 4, height = 3): Buffer {
  const chunk = (type: string, data: Buffer): Buffer => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.concat([uint32(width), uint32(height), Buffer.from([8, 0, 0, 0, 0])])),
    chunk('IDAT', deflateSync(Buffer.alloc((width + 1) * height))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** A PNG image, padded to a size. */
export const pngOfSize = (bytes: number): Buffer => Buffer.concat([png()], bytes);

/** The rules that a value breaks on a field with these decorators. */
export async function broken(value: unknown, ...decorators: unknown[]): Promise<string[]> {
  return (await asyncFailures(classWith(...decorators), { field: value })).map((error) => error.split(':')[1]);
}

export async function messagesOf(value: unknown, decorators: unknown[], options?: ValidateOptions): Promise<string[]> {
  const result = await tryValidateClass(classWith(...decorators), { field: value }, options);
  return result.valid ? [] : result.errors.map(({ message }) => message);
}

/** Gives a function that makes folders, which are removed after each test. */
export function useFolders(): (parent?: string) => string {
  const made: string[] = [];
  const usual = tmpdir();
  afterEach(() => made.splice(0).forEach((folder) => rmSync(folder, { recursive: true, force: true })));
  return (parent = usual) => made[made.push(mkdtempSync(join(parent, 'files-test-'))) - 1];
}

export const entriesOf = (folder: string): string[] => readdirSync(folder).sort();

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
