import { ASYNC_RULES } from '../features/async-rules';
import type { RuleContext } from '../model/definitions/context';
import type { DatabaseValue } from '../model/definitions/database';
import type { FieldDecorator } from '../model/declarations/decorator-types';
import { defineRule } from '../model/declarations/define';
import { DefinitionError } from '../model/errors/definition-error';
import type { RuleOptions, Site } from '../model/definitions';
import { asTexts } from '../model/definitions/text-arguments';
import { lookupMaker, type ExistsSettings, type UniqueSettings } from './conditions';
import { search } from './search';

/** Generic, so that a function in the settings can name the types of its parent and context. */
interface UniqueFactory {
  <Parent = Record<string, unknown>, Context = unknown>(
    table: string,
    options?: UniqueSettings<Parent, Context> & RuleOptions,
  ): FieldDecorator<DatabaseValue>;
  <Parent = Record<string, unknown>, Context = unknown>(
    table: string,
    column: string | undefined,
    options?: UniqueSettings<Parent, Context> & RuleOptions,
    moreOptions?: RuleOptions,
  ): FieldDecorator<DatabaseValue>;
}

/** As `UniqueFactory`. */
interface ExistsFactory {
  <Parent = Record<string, unknown>, Context = unknown>(
    table: string,
    options?: ExistsSettings<Parent, Context> & RuleOptions,
  ): FieldDecorator<DatabaseValue>;
  <Parent = Record<string, unknown>, Context = unknown>(
    table: string,
    column: string | undefined,
    options?: ExistsSettings<Parent, Context> & RuleOptions,
    moreOptions?: RuleOptions,
  ): FieldDecorator<DatabaseValue>;
}

const NO_DATABASE =
  "it needs a database; pass the option { database: postgres(pool) } to the call or to configure(), with an adapter from 'dtogate/database'";

const UNCHECKED = 'cannot be checked, because a value that it depends on is missing or invalid';

const COMMON = {
  needs: [ASYNC_RULES],
  accepts: ['string', 'number', 'bigint', 'boolean', 'date'],
  params: ['table', 'column?'],
  parse: asTexts,
  repeatable: true,
  // Errors go to clients, who have no business with the names of tables.
  placeholders: () => ({}),
} as const;

/**
 * Requires that no row of `table` holds the value in `column`, which defaults to the field's name, and that
 * the payload does not repeat it. It does not replace a unique index.
 */
export const Unique = defineRule({
  ...COMMON,
  name: 'unique',
  facts: { testsAcrossClasses: true },
  settings: { where: undefined, ignore: undefined, idColumn: undefined } as UniqueSettings,
  message: ':attribute is already taken',
  testAll(table: string, column?: string) {
    const find = finder(this, table, column, true);
    return async (values, contexts) =>
      (await find(values, contexts)).map((isFound, index) =>
        isFound === undefined ? `${contexts[index].field} ${UNCHECKED}` : !isFound,
      );
  },
}) as UniqueFactory;

/** Requires a row of `table` that holds the value in `column`, which defaults to the field's name. */
export const Exists = defineRule({
  ...COMMON,
  name: 'exists',
  settings: { where: undefined } as ExistsSettings,
  message: ':attribute must refer to an existing record',
  testAll(table: string, column?: string) {
    const find = finder(this, table, column, false);
    return async (values, contexts) => (await find(values, contexts)).map((isFound) => isFound === true);
  },
}) as ExistsFactory;

type Finder = (values: DatabaseValue[], contexts: RuleContext[]) => Promise<(boolean | undefined)[]>;

function finder(site: Site<UniqueSettings>, table: string, column: string | undefined, unique: boolean): Finder {
  const lookupFor = lookupMaker(site, table, column);
  const { idColumn } = site.settings;
  return async (values, contexts) => {
    const database = contexts[0].database ?? site.refuse(NO_DATABASE);
    const lookups = values.map((value, index) => lookupFor(value, contexts[index]));
    try {
      return await search(database, { table, idColumn, unique }, lookups);
    } catch (error) {
      // An adapter does not know which declaration it is working for.
      if (error instanceof DefinitionError) site.refuse(error.message);
      throw error;
    }
  };
}
