// Run by Bun, with the path of a WebM file of sound.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { defineSchema, tryValidateClass, validateClass } from 'dtogate';

const [, , path] = process.argv;
const bytes = readFileSync(path);
const Memo = defineSchema({ sound: 'required|mime:audio/*', extra: 'file' });

const form = new FormData();
form.append('sound', new File([bytes], 'audio.webm'));
form.append('extra', new File([], ''));
const received = Object.fromEntries(await new Response(form).formData());

for (const payload of [{ sound: new File([bytes], 'audio.webm') }, received, { sound: globalThis.Bun.file(path) }]) {
  const { sound, extra } = await validateClass(Memo, payload);
  assert.deepEqual(
    [sound.toJSON(), extra],
    [{ name: 'audio.webm', size: bytes.length, type: 'audio/webm' }, undefined],
  );
  assert.deepEqual(await sound.buffer(), bytes);
}

const { errors } = await tryValidateClass(Memo, { sound: new Blob([bytes]), extra: { name: 'a', size: 1 } });
assert.deepEqual(
  errors.map(({ rule }) => rule),
  ['file', 'file'],
);
