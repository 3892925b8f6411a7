import { Base64, Hex, HexColor, Json, Jwt, MimeType, MongoId, Semver, Slug, Ulid, Uuid } from 'dtogate';
import { textTable } from './outline';

const uuid = (version: number) => `3f2b8c1e-9d4a-${version}b6f-8a2c-5e7d1f0a9b3c`;
const NIL = '00000000-0000-0000-0000-000000000000';

textTable(
  'Uuid',
  [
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
    use: Ulid(),
    text: 'ulid',
    valid: ['01HZX3K9QJ8M4T7V2B5N6C0DEF', '01hzx3k9qj8m4t7v2b5n6c0def'],
    invalid: ['81HZX3K9QJ8M4T7V2B5N6C0DEF', '01HZX3K9QJ8M4T7V2B5N6C0DEU', '01HZX'],
    message: 'field must be a ULID',
  },
]);

textTable('MongoId', [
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
    use: Json(),
    text: 'json',
    valid: ['{"a":[1]}', '5', 'null', '"a"', `${'['.repeat(50_000)}${']'.repeat(50_000)}`],
    invalid: ['{a:1}', '', 'undefined', '[1,]'],
    message: 'field must be valid JSON text',
  },
]);

textTable('Jwt', [
  {
    use: Jwt(),
    text: 'jwt',
    valid: ['eyJhbGciOiJIUzI1NiJ9.e30.c2ln-_', 'eyJhbGciOiJub25lIn0.e30.'],
    invalid: ['..', 'a.b', 'a.b.c.d', 'a.b=.c'],
    message: 'field must be a JSON Web Token',
  },
]);

textTable('Base64', [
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
  {
    use: Hex(),
    text: 'hex',
    valid: ['00fF', 'a'],
    invalid: ['0xff', 'g', '', 'ff\n'],
    message: 'field must have only hexadecimal digits',
  },
]);

textTable('HexColor', [
  {
    use: HexColor(),
    text: 'hex_color',
    valid: ['#fff', '#FFF8', '#1a2b3c', '#1a2b3c80'],
    invalid: ['fff', '#12345', '#ggg'],
    message: 'field must be a hexadecimal colour, such as #1a2b3c',
  },
]);

textTable('Slug', [
  {
    use: Slug(),
    text: 'slug',
    valid: ['my-first_post-2', 'a'],
    invalid: ['My-post', 'a--b', '-a', 'a-', 'a b', '', 'a'.repeat(2049)],
    message: 'field must be a slug, such as my-first-post',
  },
]);

textTable('Semver', [
  {
    use: Semver(),
    text: 'semver',
    valid: ['1.4.2', '0.0.0-rc.1+build.5'],
    invalid: ['v1.4.2', '1.4', '01.4.2', '1.4.2-', `1.0.0-${'a.'.repeat(120)}.`],
    message: 'field must be a semantic version, such as 1.4.2',
  },
]);

textTable('MimeType', [
  {
    use: MimeType(),
    text: 'mimeType',
    valid: ['image/png', 'application/vnd.api+json', 'text/html; charset=utf-8'],
    invalid: ['png', 'picture/png', 'image/', 'text/html;\ncharset=utf-8'],
    message: 'field must be a media type, such as image/png',
  },
]);
