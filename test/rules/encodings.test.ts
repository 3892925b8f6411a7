import { Base64, Hex, HexColor, Json, Jwt, MimeType, MongoId, Semver, Slug, Ulid, Uuid } from 'dtogate';
import { textTable } from './outline';

const uuid = (version: number) => `3f2b8c1e-9d4a-${version}b6f-8a2c-5e7d1f0a9b3c`;
const NIL = '00000000-0000-0000-0000-000000000000';

textTable(
  'Uuid',
  [
    {
      example: { 'id?: string': Uuid(4) },
      text: 'uuid:4',
      valid: [{ id: 'f47ac10b-58cc-4372-a567-0e02b2c3d479' }],
      invalid: [{ id: 'f47ac10b' }],
    },
    {
      use: Uuid(),
      text: 'uuid',
      valid: [uuid(1), uuid(4), uuid(7).toUpperCase(), NIL],
      invalid: [uuid(9), uuid(4).replaceAll('-', ''), `${uuid(4)}\n`, ''],
      message: 'field must be a UUID',
    },
    {
      use: Uuid({ version: 4 }),
      text: 'uuid:4',
      valid: [uuid(4)],
      invalid: [uuid(7), NIL],
      message: 'field must be a UUID of version 4',
    },
    { use: Uuid({ version: [4, 7] }), text: 'uuid:4,7', valid: [uuid(4), uuid(7)], invalid: [uuid(1)] },
  ],
  [['uuid:9', /version "9" is not known/]],
);

textTable('Ulid', [
  {
    example: { 'id?: string': Ulid() },
    valid: [{ id: '01ARZ3NDEKTSV4RRFFQ69G5FAV' }],
    invalid: [{ id: '01ARZ3NDEK' }],
  },
  {
    use: Ulid(),
    text: 'ulid',
    valid: ['01HZX3K9QJ8M4T7V2B5N6C0DEF', '01hzx3k9qj8m4t7v2b5n6c0def'],
    invalid: ['81HZX3K9QJ8M4T7V2B5N6C0DEF', '01HZX3K9QJ8M4T7V2B5N6C0DEU', '01HZX'],
    message: 'field must be a ULID',
  },
]);

textTable('MongoId', [
  { example: { 'id?: string': MongoId() }, valid: [{ id: '507f1f77bcf86cd799439011' }], invalid: [{ id: '507f1f77' }] },
  {
    use: MongoId(),
    text: 'mongoId',
    valid: ['65f1a2b3c4d5e6f708192A3B'],
    invalid: ['0x65f1a2b3c4d5e6f708192a', '65f1a2b3c4d5e6f708192a3', ''],
    message: 'field must be an ObjectId of 24 hexadecimal digits',
  },
]);

textTable('Json', [
  {
    example: { 'settings?: string': Json() },
    valid: [{ settings: '{"theme":"dark"}' }],
    invalid: [{ settings: '{theme:dark}' }],
  },
  {
    use: Json(),
    text: 'json',
    valid: ['{"a":[1]}', '5', 'null', '"a"', `${'['.repeat(50_000)}${']'.repeat(50_000)}`],
    invalid: ['{a:1}', '', 'undefined', '[1,]'],
    message: 'field must be valid JSON text',
  },
]);

textTable('Jwt', [
  {
    example: { 'token?: string': Jwt() },
    valid: [{ token: 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2lnbmF0dXJl' }],
    invalid: [{ token: 'eyJhbGciOiJIUzI1NiJ9' }],
  },
  {
    use: Jwt(),
    text: 'jwt',
    valid: ['eyJhbGciOiJIUzI1NiJ9.e30.c2ln-_', 'eyJhbGciOiJub25lIn0.e30.'],
    invalid: ['..', 'a.b', 'a.b.c.d', 'a.b=.c'],
    message: 'field must be a JSON Web Token',
  },
]);

textTable('Base64', [
  { example: { 'data?: string': Base64() }, valid: [{ data: 'aGVsbG8=' }], invalid: [{ data: 'aGVsbG8' }] },
  {
    use: Base64(),
    text: 'base64',
    valid: ['YWJj', 'YQ==', '+/8='],
    invalid: ['YQ', '', '-_8=', 'Y===', 'YQ==YQ=='],
    message: 'field must be base64 text',
  },
  {
    use: Base64({ urlSafe: true }),
    text: 'base64:urlSafe',
    valid: ['YQ', '-_8'],
    invalid: ['YQ==', '+/8', 'YWJjZ', ''],
    message: 'field must be base64url text',
  },
]);

textTable('Hex', [
  { example: { 'checksum?: string': Hex() }, valid: [{ checksum: '9f86d081' }], invalid: [{ checksum: '0x9f86' }] },
  {
    use: Hex(),
    text: 'hex',
    valid: ['00fF', 'a'],
    invalid: ['0xff', 'g', '', 'ff\n'],
    message: 'field must have only hexadecimal digits',
  },
]);

textTable('HexColor', [
  { example: { 'color?: string': HexColor() }, valid: [{ color: '#ff8800' }], invalid: [{ color: 'orange' }] },
  {
    use: HexColor(),
    text: 'hex_color',
    valid: ['#fff', '#FFF8', '#1a2b3c', '#1a2b3c80'],
    invalid: ['fff', '#12345', '#ggg'],
    message: 'field must be a hexadecimal colour, such as #1a2b3c',
  },
]);

textTable('Slug', [
  { example: { 'slug?: string': Slug() }, valid: [{ slug: 'green-teapot' }], invalid: [{ slug: 'Green Teapot' }] },
  {
    use: Slug(),
    text: 'slug',
    valid: ['my-first_post-2', 'a'],
    invalid: ['My-post', 'a--b', '-a', 'a-', 'a b', '', 'a'.repeat(2049)],
    message: 'field must be a slug, such as my-first-post',
  },
]);

textTable('Semver', [
  { example: { 'version?: string': Semver() }, valid: [{ version: '1.4.0-beta.2' }], invalid: [{ version: 'v1.4' }] },
  {
    use: Semver(),
    text: 'semver',
    valid: ['1.4.2', '0.0.0-rc.1+build.5'],
    invalid: ['v1.4.2', '1.4', '01.4.2', '1.4.2-', `1.0.0-${'a.'.repeat(120)}.`],
    message: 'field must be a semantic version, such as 1.4.2',
  },
]);

textTable('MimeType', [
  { example: { 'type?: string': MimeType() }, valid: [{ type: 'image/png' }], invalid: [{ type: 'png' }] },
  {
    use: MimeType(),
    text: 'mimeType',
    valid: ['image/png', 'application/vnd.api+json', 'text/html; charset=utf-8'],
    invalid: ['png', 'picture/png', 'image/', 'text/html;\ncharset=utf-8'],
    message: 'field must be a media type, such as image/png',
  },
]);
