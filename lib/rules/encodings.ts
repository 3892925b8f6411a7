import { defineRule } from '../model/declarations/define';
import { defineFormat, NEVER_BLANK, patternSchema, shapedCheck } from './support/format';
import { isTooMuchJson } from '../model/conversion/json';
import { choicesOf, withMainSetting } from '../model/support/settings';
import { validatorCheck } from '../model/support/validator';
import { plainUuid } from './support/plain-formats';
import { withFirstSetting } from './support/shorthands';

/** A version of RFC 9562. */
export type UuidVersion = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

const UUID_VERSIONS = [1, 2, 3, 4, 5, 6, 7, 8];
const BASE64 = /^[A-Za-z\d+/]+={0,2}$/;
const BASE64_URL = /^[\w-]+$/;

/**
 * Requires a UUID of one `version` or several. With none given, any version passes, and so do the nil and the max UUID.
 */
export const Uuid = withFirstSetting<UuidVersion | readonly UuidVersion[]>('version')(
  defineRule({
    ...withMainSetting({ version: undefined as UuidVersion | readonly UuidVersion[] | undefined }, 'version'),
    name: 'uuid',
    facts: NEVER_BLANK,
    accepts: ['string'],
    message: { default: ':attribute must be a UUID', version: ':attribute must be a UUID of version :version' },
    test() {
      const versions = choicesOf(this, 'version', UUID_VERSIONS)?.join('');
      const isUuid = validatorCheck(require('validator/lib/isUUID'));
      const isUnusual = versions ? (text: string) => isUuid(text) && versions.includes(text[14]) : isUuid;
      const plain = plainUuid(versions || UUID_VERSIONS.join(''));
      return (text) => plain.test(text) || isUnusual(text);
    },
    variant() {
      return this.settings.version === undefined ? undefined : 'version';
    },
    placeholders() {
      return { version: this.settings.version };
    },
    jsonSchema() {
      const versions = choicesOf(this, 'version', UUID_VERSIONS)?.join('');
      return { format: 'uuid', ...(versions && { pattern: `^.{14}[${versions}]` }) };
    },
  }),
);

/** Requires a ULID, in either letter case. */
export const Ulid = defineFormat({
  name: 'ulid',
  message: ':attribute must be a ULID',
  pattern: /^[0-7][\dA-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/,
});

/** Requires a MongoDB ObjectId: 24 hexadecimal digits. */
export const MongoId = defineFormat({
  name: 'mongoId',
  message: ':attribute must be an ObjectId of 24 hexadecimal digits',
  pattern: /^[\dA-Fa-f]{24}$/,
});

/** Requires text that `JSON.parse` reads, and leaves it as text. To get the value use `ParseJson`. */
export const Json = defineRule({
  name: 'json',
  accepts: ['string'],
  message: ':attribute must be valid JSON text',
  test() {
    const isJson = validatorCheck(require('validator/lib/isJSON'), { allow_any_value: true });
    return (text) => !isTooMuchJson(text) && isJson(text);
  },
  jsonSchema: () => ({ contentMediaType: 'application/json' }),
});

/** Requires the form of a JSON Web Token: three base64url parts. It does not verify the signature. */
export const Jwt = defineFormat({
  name: 'jwt',
  message: ':attribute must be a JSON Web Token',
  pattern: /^[\w-]+\.[\w-]+\.[\w-]*$/,
});

/** Requires padded base64 that is not empty. With `urlSafe`, base64url with no padding. */
export const Base64 = defineRule({
  settings: { urlSafe: false },
  name: 'base64',
  accepts: ['string'],
  message: { default: ':attribute must be base64 text', urlSafe: ':attribute must be base64url text' },
  test() {
    if (this.settings.urlSafe) return (text) => text.length % 4 !== 1 && BASE64_URL.test(text);
    return shapedCheck(BASE64, require('validator/lib/isBase64'));
  },
  variant() {
    return this.settings.urlSafe ? 'urlSafe' : undefined;
  },
  jsonSchema() {
    return patternSchema(this.settings.urlSafe ? BASE64_URL : BASE64);
  },
});

/** Requires hexadecimal digits, with no `0x` before them. */
export const Hex = defineFormat({
  name: 'hex',
  message: ':attribute must have only hexadecimal digits',
  pattern: /^[\dA-Fa-f]+$/,
});

/** Requires `#` and 3, 4, 6 or 8 hexadecimal digits. */
export const HexColor = defineFormat({
  name: 'hexColor',
  message: ':attribute must be a hexadecimal colour, such as #1a2b3c',
  pattern: /^#(?:[\dA-Fa-f]{3,4}|[\dA-Fa-f]{6}|[\dA-Fa-f]{8})$/,
});

/** Requires a to z and digits, with single dashes or underscores between them, of up to 2,048 characters. */
export const Slug = defineFormat({
  name: 'slug',
  message: ':attribute must be a slug, such as my-first-post',
  pattern: /^(?=.{1,2048}$)[a-z\d]+(?:[_-][a-z\d]+)*$/,
});

/** Requires a version of Semantic Versioning 2.0, with no `v` before it, of up to 256 characters. */
export const Semver = defineFormat({
  name: 'semver',
  message: ':attribute must be a semantic version, such as 1.4.2',
  pattern: /^\d[\dA-Za-z.+-]{4,255}$/,
  load: () => require('validator/lib/isSemVer'),
});

/** Requires text in the form of a media type, such as `image/png`. For the type of an upload there is `Mime`. */
export const MimeType = defineFormat({
  name: 'mimeType',
  message: ':attribute must be a media type, such as image/png',
  pattern: /^[A-Za-z]{4,11}\/[ -~]{1,400}$/,
  load: () => require('validator/lib/isMimeType'),
});
