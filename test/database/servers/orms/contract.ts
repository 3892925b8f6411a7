import { DefinitionError, Exists, Unique, ValidationError } from 'dtogate';
import type { DatabaseAdapter } from 'dtogate/database';
import { passing, upTo } from '../../contract/backend';
import { DATABASES, TOKEN, type Prepared } from './databases';

export type Member = { id: number; email: string; joinedAt: Date };

/** The adapter of a recipe, and the ORM's own way to write a row on the same connection. */
export interface Access {
  database: DatabaseAdapter;
  add(member: Member): PromiseLike<unknown>;
}

export interface Orm extends Access {
  /** Left out where the ORM's transactions cannot await. */
  transaction?(work: (access: Access) => Promise<void>): PromiseLike<unknown>;
  close(): unknown;
}

const JOINED = new Date('2030-01-31T22:30:45.000Z');
const TEXTS = ["' OR 1=1 --", '\\', "\\'", '"', '{a,b}', 'NULL', '?', '$1', ':email', '%', '"],["x', '\n', 'żółć 😀'];

/** What holds for every recipe. */
export function ormContract(
  server: keyof typeof DATABASES,
  variant: string,
  open: (url: string) => Orm | Promise<Orm>,
  { hasTransactions = true } = {},
): void {
  describe(`${server}, ${variant}`, () => {
    let prepared: Prepared;
    let orm: Orm;
    const pass = (rule: unknown, values: unknown[]) => passing(orm.database, rule, values);

    beforeAll(async () => {
      prepared = await DATABASES[server]();
      orm = await open(prepared.url);
      await orm.add({ id: 1, email: 'ann@example.com', joinedAt: JOINED });
    });
    afterAll(async () => {
      await orm?.close();
      await prepared.drop();
    });

    test('rows and repeats are found', async () => {
      const emails = ['ann@example.com', 'bob@example.com', 'bob@example.com', ''];
      expect(await pass(Exists('team_members', 'email_address'), emails)).toEqual([emails[0]]);
      expect(await pass(Unique('team_members', 'email_address'), emails)).toEqual([emails[1], '']);
      expect(await pass(Exists('team_members', 'email_address'), [emails[1]])).toEqual([]);
      expect(await pass(Unique('team_members', 'email_address'), [emails[0]])).toEqual([]);
      expect(await pass(Exists('team_members', 'id'), ['1abc', 2 ** 40, '1', 1])).toEqual(['1', 1]);
      expect(await pass(Unique('team_members', 'id'), upTo(3000))).toEqual(upTo(3000).slice(1));
    });

    test('where and ignore apply', async () => {
      const ids = ['9007199254740993', '9007199254740992', 2];
      const where = { is_active: true, revoked_by: null };
      expect(await pass(Exists('api_keys', 'key_id', { where }), ids)).toEqual([ids[0]]);
      const free = (ignore: unknown) =>
        pass(Unique('team_members', 'email_address', { ignore: () => ignore }), ['ann@example.com']);
      expect([await free('1'), await free(2), await free('1abc')]).toEqual([['ann@example.com'], [], []]);
    });

    test('a date that the ORM wrote is found, and so is a UUID', async () => {
      const at = (joined_at: Date) => pass(Exists('team_members', 'id', { where: { joined_at } }), [1]);
      expect([await at(JOINED), await at(new Date(+JOINED + 1000))]).toEqual([[1], []]);
      const other = TOKEN.replace('a0', 'b0');
      expect(await pass(Unique('api_keys', 'token'), [TOKEN, other, 'abc'])).toEqual([other, 'abc']);
    });

    test('text stays text', async () => {
      expect(await pass(Unique('team_members', 'email_address'), TEXTS)).toEqual(TEXTS);
      for (const [index, email] of TEXTS.entries()) await orm.add({ id: 5000 + index, email, joinedAt: JOINED });
      expect(await pass(Exists('team_members', 'email_address'), [...TEXTS, '\0', 'żółć 😁'])).toEqual(TEXTS);
    });

    test('a wrong name is an error', async () => {
      await expect(pass(Unique('team_members', 'emailAddress'), ['a'])).rejects.toBeInstanceOf(DefinitionError);
      await expect(pass(Unique('nowhere', 'id'), [1])).rejects.toThrow(/nowhere/);
    });

    if (hasTransactions) {
      test("a transaction's own rows count, and no value ends it", async () => {
        const rule = Exists('team_members', 'id');
        const undo = new Error('undo');
        const done = orm.transaction!(async ({ database, add }) => {
          await add({ id: 9000, email: 'new@example.com', joinedAt: JOINED });
          expect(await passing(database, rule, ['abc', '\0', 1e300])).toEqual([]);
          expect(await passing(database, rule, [9000, 9001])).toEqual([9000]);
          throw undo;
        });
        await expect(Promise.resolve(done)).rejects.toBe(undo);
        expect(await pass(rule, [1, 9000])).toEqual([1]);
      });
    }

    test('a query that fails rejects, and is no verdict', async () => {
      const own = await DATABASES[server]();
      const doomed = await open(own.url);
      const check = () => passing(doomed.database, Unique('api_keys', 'key_id'), [3]);
      try {
        expect(await check()).toEqual([3]);
        await own.run('DROP TABLE api_keys');
        const error = await check().catch((thrown) => thrown);
        expect(error).not.toBeInstanceOf(ValidationError);
        expect(error.message).toMatch(/api_keys/);
      } finally {
        await doomed.close();
        await own.drop();
      }
    });
  });
}
