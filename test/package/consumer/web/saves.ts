// Run by Bun and by Deno, with the path of an image. What needs Node works there.
import assert from 'node:assert/strict';
import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { argv } from 'node:process';
import { Readable } from 'node:stream';
import { validateClass, validateValue } from 'dtogate';
import { SaveSignUp } from './save-sign-up';

const bytes = readFileSync(argv[2]);
const fields = { email: 'ada@example.com', password: 'correct horse' };
const { avatar } = await validateClass(SaveSignUp, { ...fields, avatar: new File([bytes], 'me.png') });

assert.ok(avatar?.path?.endsWith('avatars/me.png'));
assert.ok(bytes.equals(readFileSync(avatar.path)));
assert.ok(Buffer.isBuffer(await avatar.buffer()) && avatar.stream() instanceof Readable);
assert.match(await validateValue('a', 'hash:sha256'), /^ca978112/);
assert.equal((await validateClass(SaveSignUp, fields)).avatar, undefined);
