import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { refuse } from '../../model/errors/definition-error';

/** A string with the colon after it, if it is a key; or a bracket. */
const TOKEN = /("(?:[^"\\]|\\.)*")(\s*:)?|[[\]{}]/g;

/** Reads a JSON file in UTF-8 or UTF-16. A key that appears twice is refused, as the first would be lost. */
export function readJsonFile(path: string | URL): unknown {
  const where = String(path);
  const text = readTextFile(path);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /at position (\d+)/.exec(message);
    refuse(
      position ? `${where}, line ${lineAt(text, Number(position[1]))}` : where,
      `it is not valid JSON: ${message}`,
    );
  }
  refuseRepeatedKeys(text, where);
  return value;
}

/** Reads a text file in UTF-8 or UTF-16, with or without a byte-order mark. Its lines end in `\n`. */
export function readTextFile(path: string | URL): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    refuse(String(path), `the file cannot be read: ${(error as Error).message}`);
  }
  const text = decode(bytes, String(path));
  if (text.includes('\0')) refuse(String(path), 'the file is neither UTF-8 nor UTF-16; save it as UTF-8');
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

function decode(bytes: Buffer, where: string): string {
  const [first, second] = bytes;
  const isLittleEndian = (first === 0xff && second === 0xfe) || second === 0;
  if (isLittleEndian || (first === 0xfe && second === 0xff) || first === 0) {
    if (bytes.length % 2 === 1) refuse(where, 'the file is UTF-16, and ends in half a character; save it as UTF-8');
    return (isLittleEndian ? bytes : bytes.swap16()).toString('utf16le');
  }
  if (isUtf8(bytes)) return bytes.toString();
  // Which code page it is cannot be told, and a wrong guess would garble a message or an allowed value.
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  const line = lines.findIndex((one) => !isUtf8(Buffer.from(one, 'latin1'))) + 1;
  return refuse(`${where}, line ${line}`, 'the text is not UTF-8; save the file as UTF-8');
}

function refuseRepeatedKeys(text: string, where: string): void {
  const open: Map<string, number>[] = [];
  for (const { 0: token, 1: quoted, 2: colon, index } of text.matchAll(TOKEN)) {
    if (token === '{' || token === '[') open.push(new Map());
    else if (quoted === undefined) open.pop();
    if (colon === undefined) continue;
    const keys = open[open.length - 1];
    const key = JSON.parse(quoted) as string;
    const earlier = keys.get(key);
    if (earlier !== undefined) {
      const problem = `the key ${quoted} is already on line ${lineAt(text, earlier)}; merge the two`;
      refuse(`${where}, line ${lineAt(text, index)}`, problem);
    }
    keys.set(key, index);
  }
}

function lineAt(text: string, position: number): number {
  return text.slice(0, position).split('\n').length;
}
