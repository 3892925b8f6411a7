// ESM can import by name all that an entry point exports, and gets the same objects as CommonJS does.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const specifier = process.argv[2];
const imported = await import(specifier);
const required = createRequire(import.meta.url)(specifier);

const names = Object.keys(required);
assert.notEqual(names.length, 0, `${specifier} exports nothing`);
assert.deepEqual(
  names.filter((name) => imported[name] !== required[name]),
  [],
);
