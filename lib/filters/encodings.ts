import type { Site } from '../model/definitions';
import { asTexts } from '../model/definitions/text-arguments';
import { isTooMuchJson } from '../model/conversion/json';
import { functionOf } from '../model/support/validator';
import { defineFilter } from './define';

/** How `Hash` writes its digest. */
export type HashEncoding = 'hex' | 'base64' | 'base64url';

const HASHING = {
  accepts: ['string', 'number', 'bigint', 'boolean'],
  stage: 'after',
  facts: { givesText: true },
} as const;

/** Reads JSON text, for the rules to check what it holds. Text that is not JSON is left as it is. */
export const ParseJson = defineFilter({
  name: 'parseJson',
  facts: { changes: ['string'] },
  filter: () => (value) => {
    try {
      return typeof value === 'string' && !isTooMuchJson(value) ? JSON.parse(value) : value;
    } catch {
      return value;
    }
  },
});

/** Writes the value as JSON text, with a bigint as a string of digits. */
export const ToJson = defineFilter({
  name: 'toJson',
  facts: { givesText: true },
  aliases: ['json'],
  stage: 'after',
  filter: () => (value) => {
    try {
      return JSON.stringify(value, (_key, item: unknown) => (typeof item === 'bigint' ? String(item) : item)) ?? value;
    } catch {
      return value;
    }
  },
});

/** Replaces `&`, `<`, `>`, quotes, backticks and slashes with HTML entities. */
export const Escape = defineFilter({
  name: 'escape',
  facts: { givesText: true },
  accepts: ['string'],
  stage: 'after',
  filter() {
    const escape = functionOf(require('validator/lib/escape'));
    // Replacing in all of a long text at once takes many times its size in memory.
    return (text) => text.replace(/[^]{1,4096}/g, (piece) => escape(piece) as string);
  },
});

/** Replaces text or a number with its digest, by SHA-256 and in hex unless told otherwise. It is not for passwords. */
export const Hash = defineFilter({
  ...HASHING,
  name: 'hash',
  aliases: ['hex'],
  params: ['algorithm?', 'encoding?'],
  parse: asTexts,
  filter(algorithm: string = 'sha256', encoding: HashEncoding = 'hex') {
    return hasher(this, algorithm, encoding);
  },
});

/** Only filter strings have these. */
export const NAMED_HASHES = ['md5', 'sha1', 'sha256', 'sha512'].map((algorithm) =>
  defineFilter({
    ...HASHING,
    name: algorithm,
    params: ['encoding?'],
    parse: asTexts,
    filter(encoding: HashEncoding = 'hex') {
      return hasher(this, algorithm, encoding);
    },
  }),
);

function hasher(site: Site, algorithm: string, encoding: HashEncoding): (value: unknown) => string {
  const { createHash }: typeof import('node:crypto') = require('node:crypto');
  if (!['hex', 'base64', 'base64url'].includes(encoding))
    site.refuse("its encoding must be 'hex', 'base64' or 'base64url'");
  try {
    createHash(algorithm);
  } catch {
    site.refuse(`Node has no hash "${String(algorithm)}"; use one of crypto.getHashes(), such as "sha256"`);
  }
  return (value) => createHash(algorithm).update(String(value)).digest(encoding);
}
