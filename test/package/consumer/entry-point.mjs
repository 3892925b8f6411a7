// ESM can import by name all that an entry point exports, and gets the same objects as CommonJS does.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const specifier = process.argv[2];
const imported = await import(specifier);
const required = createRequire(import.meta.url)(specifier);

const names = Object.keys(required);
assert.deepEqual(
  names.filter((name) => imported[name] !== required[name]),
  [],
);

const [, locale] = specifier.split('/locales/');
if (locale === undefined) {
  assert.notEqual(names.length, 0, `${specifier} exports nothing`);
} else {
  // A language exports nothing: loading it registers it.
  const { tryValidateValueSync } = await import('dtogate');
  const [{ message }] = tryValidateValueSync('', 'required', { locale }).errors;
  assert.equal(message.endsWith(' is required'), locale === 'en', message);
}
