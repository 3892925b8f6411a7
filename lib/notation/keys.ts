import { refuse } from '../model/errors/definition-error';

/** One step of a key. An escaped `*` or number is a name. */
export interface Segment {
  readonly text: string;
  readonly role: 'name' | 'index' | 'star';
}

const SEGMENT = /((?:[^.\\]|\\.)*)(\.|$)/sy;
const INDEX = /^(?:0|[1-9]\d{0,8})$/;

/** Splits a schema's key at its dots. A backslash makes the next character part of a name. */
export function splitKey(key: string, where: string): Segment[] {
  const segments: Segment[] = [];
  SEGMENT.lastIndex = 0;
  for (let hasMore = true; hasMore;) {
    const [, written, dot] = SEGMENT.exec(key) ?? refuse(where, 'the key ends in a backslash; write it twice');
    if (written === '') refuse(where, 'the key has an empty part; write a dot that belongs to a name as \\.');
    const text = written.replace(/\\(.)/gs, '$1');
    if (text === '__proto__') refuse(where, 'a field cannot have this name; choose another');
    segments.push({ text, role: written === '*' ? 'star' : INDEX.test(written) ? 'index' : 'name' });
    hasMore = dot === '.';
  }
  return segments;
}
