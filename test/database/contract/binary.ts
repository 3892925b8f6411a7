import { DefinitionError, Exists, Unique } from 'dtogate';
import type { BinaryForm, DatabaseAdapter, SqlOptions } from 'dtogate/database';
import { passing, type SqlBackend } from './backend';

export const UUID = '6ccd780c-baba-1026-9564-5b8c656024db';
export const OTHER_UUID = '6ccd780d-baba-1026-9564-5b8c656024db';

/** A form, the stored bytes, their spellings, and values that are not them. */
const FORMS: [BinaryForm, hex: string, same: string[], other: string[]][] = [
  ['hex', '6ccd780cbaba102695645b8c656024db', [UUID, UUID.toUpperCase(), UUID.replaceAll('-', '')], [OTHER_UUID]],
  ['swapped-uuid', '1026baba6ccd780c95645b8c656024db', [UUID, UUID.toUpperCase()], [OTHER_UUID]],
  ['ulid', '0000000000000000000000000000041f', ['0'.repeat(23) + '10Z', '0'.repeat(23) + '10z'], ['0'.repeat(26)]],
  ['base64', 'fb'.repeat(16), ['+/v7'.repeat(5) + '+w==', '-_v7'.repeat(5) + '-w'], ['-_v7'.repeat(5) + '-g']],
];

/** What holds for a binary column that is long enough for an id's text too. */
export function binaryContract(
  backend: () => SqlBackend,
  adapt: (options: SqlOptions) => DatabaseAdapter,
  { type, literal }: { type: string; literal(hex: string): string },
): void {
  describe.each(FORMS)(`a ${type} column in the form %s`, (form, hex, same, other) => {
    const table = `bytes_${form.replace('-', '_')}`;
    const values = [...same, ...other, 'abc', '\0'];

    beforeAll(async () => {
      await backend().run(`CREATE TABLE ${table} (id ${type}, name varchar(9))`);
      await backend().run(`INSERT INTO ${table} VALUES (${literal(hex)}, 'Ann')`);
    });

    test.each([[form], [{ [`${table}.id`]: form }]])('is searched with the option %p', async (binary) => {
      const database = adapt({ binary });
      expect(await passing(database, Exists(table, 'id'), values)).toEqual(same);
      expect(await passing(database, Unique(table, 'id'), [...values, ...other])).toEqual([...other, 'abc', '\0']);
      expect(await passing(database, Unique(table, 'name', { ignore: same[0] }), ['Ann'])).toEqual(['Ann']);
      expect(await passing(database, Unique(table, 'name', { ignore: other[0] }), ['Ann'])).toEqual([]);
    });

    test('gives no wrong verdict without it, but an error that names the option', async () => {
      const { database } = backend();
      const results = [
        () => passing(database, Unique(table, 'id'), same),
        () => passing(database, Unique(table, 'name', { ignore: same[0] }), ['Ann']),
        () => passing(database, Exists(table, 'name', { where: { id: same[0] } }), ['Ann']),
      ];
      for (const result of results) {
        await expect(result()).rejects.toBeInstanceOf(DefinitionError);
        await expect(result()).rejects.toThrow(`{ binary: { '${table}.id': '${form}' } }`);
      }
      expect(await passing(database, Unique(table, 'id'), other)).toEqual(other);
    });
  });

  test(`a ${type} column may hold text, even that of a UUID`, async () => {
    await backend().run(`CREATE TABLE bytes_text (id ${type})`);
    await backend().run(`INSERT INTO bytes_text VALUES (${literal(Buffer.from(UUID).toString('hex'))}), ('cafe')`);
    for (const database of [backend().database, adapt({ binary: 'text' })]) {
      const values = [UUID, 'cafe', OTHER_UUID, 'CAFE'];
      expect(await passing(database, Unique('bytes_text', 'id'), values)).toEqual(values.slice(2));
    }
  });
}
