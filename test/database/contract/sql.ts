import { Any, DefinitionError, Each, Exists, Unique } from 'dtogate';
import { asyncFailures, classWith } from '../../support';
import { passing, upTo, type SqlBackend } from './backend';
import { commonContract } from './common';

interface Particulars {
  /** Further types to check for an index, each with SQL that makes one of a product, and a value to look up. */
  moreTypes: [type: string, made: string, value: string][];
  /** Makes a schema with a table `things` whose `id` is 1, and gives the schema's name. */
  otherSchema(): Promise<string>;
  /** Whether the plan of a statement reads its table through an index, and never as a whole. */
  usesIndex(table: string, statement: string, parameters: unknown[]): Promise<boolean>;
}

/** What holds on every SQL database. */
export function sqlContract(backend: () => SqlBackend, { moreTypes, otherSchema, usesIndex }: Particulars): void {
  const pass = (rule: unknown, values: unknown[]) => passing(backend().database, rule, values);

  function lastUsedIndex(table: string): Promise<boolean> {
    const { statement, parameters } = backend().sent.at(-1)!;
    return usesIndex(table, statement, parameters);
  }

  commonContract(backend, { exists: 1, unique: 1 });

  // Enough rows for a planner to prefer an index.
  beforeAll(async () => {
    const more = upTo(3900).map((index) => `(${index + 1100}, 'code-${index + 1100}', ${index % 50})`);
    await backend().run(`INSERT INTO products VALUES ${more.join(', ')}`);
  });

  test("5 is '5', against rows, in conditions and within a payload", async () => {
    await backend().create('codes', { code: 'text' }, [['5']]);
    expect(await pass(Exists('users', 'id'), ['5', '05', ' 5', '+5'])).toHaveLength(4);
    expect(await pass(Exists('codes', 'code'), [5, '5', '05', '5.0'])).toEqual([5, '5']);
    expect(await pass(Unique('users', 'id'), [9, '9', '09', 10, 'abc', 'abd'])).toEqual([9, 10, 'abc', 'abd']);
    expect(await pass(Unique('codes', 'code'), [9, '9', '09'])).toEqual([9, '09']);
    expect(await pass(Unique('users', 'email', { ignore: '5' }), ['five@example.com'])).toHaveLength(1);
    expect(await pass(Exists('users', 'id', { where: { team: '2' } }), [5, 6])).toEqual([6]);
  });

  test("the first use of a table costs one query more, for its columns' types", async () => {
    const { create, sent } = backend();
    await create('fresh', { id: 'integer' }, [[1]]);
    sent.length = 0;
    await Promise.all([pass(Unique('fresh', 'id'), upTo(1000)), pass(Unique('fresh', 'id'), [2])]);
    expect(sent).toHaveLength(1 + 2);
  });

  test('70,000 values, more than a statement has parameters for, are one query', async () => {
    const { database, sent } = backend();
    const dto = classWith(Each(Any(), Unique('products', 'id')));
    await asyncFailures(dto, { field: [1] }, { database });
    sent.length = 0;
    const field = [...upTo(70_000).map((id) => id + 4999), '6000'];
    expect(await asyncFailures(dto, { field }, { database })).toEqual(['field.0:unique', 'field.70000:unique']);
    expect(sent).toHaveLength(1);
  });

  test('no value is part of a statement', async () => {
    await pass(Unique('users', 'email', { where: { team: 4242 }, ignore: 4343 }), ['secret']);
    const { statement, parameters } = backend().sent.at(-1)!;
    expect(statement).not.toMatch(/secret|4242|4343/);
    expect(JSON.stringify(parameters)).toMatch(/secret.*4242.*4343/);
  });

  test.each([
    ['Exists on a number', Exists('products', 'id'), [1, '2', 'abc']],
    ['Exists on text', Exists('products', 'code'), ['code-1', 2]],
    ['Unique on a number', Unique('products', 'id'), [1, '2', 'abc']],
    ['Unique with conditions', Unique('products', 'code', { ignore: 1, where: { shop: 1 } }), ['code-1', 2]],
  ])('%s uses the index', async (_, rule, values) => {
    await pass(rule, values);
    expect(await lastUsedIndex('products')).toBe(true);
  });

  test.each(moreTypes)('an index on %s is used', async (type, made, value) => {
    const { run } = backend();
    const table = `indexed_${type.replace(/\W/g, '').toLowerCase()}`;
    await run(`CREATE TABLE ${table} (one ${type})`);
    await run(`CREATE INDEX ${table}_one ON ${table} (one)`);
    await run(`INSERT INTO ${table} SELECT ${made} FROM products`);
    for (const rule of [Exists(table, 'one'), Unique(table, 'one')]) {
      await pass(rule, [value, 'abc']);
      expect(await lastUsedIndex(table)).toBe(true);
    }
  });

  test('the check for an index fails on a table with none', async () => {
    await backend().run('CREATE TABLE unindexed AS SELECT * FROM products');
    await pass(Unique('unindexed', 'code'), ['code-1']);
    expect(await lastUsedIndex('unindexed')).toBe(false);
  });

  test('a table may be in another schema, or be a view', async () => {
    expect(await pass(Exists(`${await otherSchema()}.things`, 'id'), [1, 2])).toEqual([1]);
    await backend().run('CREATE VIEW all_handles AS SELECT name FROM handles');
    expect(await pass(Unique('all_handles', 'name'), ['ann', 'b', 'B'])).toEqual(['b']);
  });

  test.each(['a"b`c\'d; DROP TABLE users; --', '? $1 :x \\', 'select', 'sent', 'given', 'stored_row', 'n', 'Größe'])(
    'a table and a column may be named %s',
    async (name) => {
      await backend().create(name, { [name]: 'text', [`${name}2`]: 'integer' }, [
        ['a', 1],
        ['b', 2],
      ]);
      expect(await pass(Exists(name, name, { where: { [`${name}2`]: 1 } }), ['a', 'b'])).toEqual(['a']);
      expect(await pass(Unique(name, name, { ignore: 2, idColumn: `${name}2` }), ['a', 'b'])).toEqual(['b']);
    },
  );

  test('a wrong name is a DefinitionError, until a migration makes it right', async () => {
    const rules = [Unique('later', 'id'), Unique('users', 'mail'), Unique('handles', 'name', { ignore: 1 })];
    for (const rule of [...rules, Unique('users', 'id', { where: { gone: null } })]) {
      const result = pass(rule, [1]);
      await expect(result).rejects.toBeInstanceOf(DefinitionError);
      await expect(result).rejects.toThrow(/^Dto\.field.*Unique: the database has no table "\w+" with a column "\w+"/);
    }
    await backend().create('later', { id: 'integer' }, [[1]]);
    expect(await pass(rules[0], [1, 2])).toEqual([2]);
  });

  test("a column's new type is noticed after a minute", async () => {
    const { create, run } = backend();
    await create('changing', { id: 'integer' }, []);
    expect(await pass(Exists('changing', 'id'), ['abc'])).toEqual([]);
    await run('DROP TABLE changing');
    await create('changing', { id: 'text' }, [['abc']]);
    const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
    expect(await pass(Exists('changing', 'id'), ['abc']).finally(() => clock.mockRestore())).toEqual(['abc']);
  });
}
