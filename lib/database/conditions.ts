import { optionsProblem, RULE_OPTIONS } from '../model/declarations/arguments';
import type { RuleContext } from '../model/definitions/context';
import type { DatabaseLookup, DatabaseValue } from '../model/definitions/database';
import type { Site } from '../model/definitions';
import { isPlainObject, isThenable } from '../model/values/kinds';
import { fieldAround, PlacedContext } from '../model/shapes/place';
import { isMalformed, toScalar, type ObjectIdLike } from './values';

type Condition<Parent, Context> =
  DatabaseValue | ObjectIdLike | null | ((context: RuleContext<Parent, Context>) => unknown);

/** The settings of `Exists`. */
export interface ExistsSettings<Parent = Record<string, unknown>, Context = unknown> {
  /** What else the row must hold, by column; `null` means IS NULL. If one is `undefined` or no scalar, the field fails. */
  where?:
    | Readonly<Record<string, Condition<Parent, Context>>>
    | ((context: RuleContext<Parent, Context>) => Readonly<Record<string, unknown>>);
}

/** The settings of `Unique`. */
export interface UniqueSettings<Parent = Record<string, unknown>, Context = unknown> extends ExistsSettings<
  Parent,
  Context
> {
  /** The id of the row that is being updated. If it is `undefined`, `null` or no scalar, no row is left out. */
  ignore?: Condition<Parent, Context>;
  /** The column that holds that id: `id` by default, and `_id` on MongoDB. */
  idColumn?: string;
}

/** Makes the lookup for a value, or gives `undefined` if a condition has no usable value. */
export type LookupMaker = (value: DatabaseValue, context: RuleContext) => DatabaseLookup | undefined;

/** Checks a rule's arguments and settings, and returns what applies them to each value. */
export function lookupMaker(site: Site<UniqueSettings>, table: string, column: string | undefined): LookupMaker {
  checkDeclaration(site, table, column);
  const { where = {}, ignore } = site.settings;

  function resolve(setting: unknown, context: RuleContext): unknown {
    const result: unknown = typeof setting === 'function' ? setting(context) : setting;
    if (!isThenable(result)) return result;
    result.then(undefined, () => undefined);
    return site.refuse('"where" and "ignore" must answer at once, but one returns a promise');
  }

  return (value, context) => {
    const own = column ?? fieldNameAt(context) ?? site.refuse('this value is in no field, so name its column');
    const conditions = resolve(where, context);
    if (!isPlainObject(conditions)) return undefined;
    const match: [string, DatabaseValue | null][] = [[own, value]];
    for (const name of Object.keys(conditions).sort()) {
      checkName(site, name, 'a column of "where"');
      if (name === own) site.refuse(`"where" names "${name}", which is the column that the value is looked up in`);
      const given = resolve(conditions[name], context);
      const scalar = given === null ? null : toScalar(given);
      if (scalar === undefined) return undefined;
      match.push([name, scalar]);
    }
    const id = toScalar(resolve(ignore, context));
    return { match: Object.fromEntries(match), ...(id === undefined || isMalformed(id) ? {} : { ignore: id }) };
  };
}

function checkDeclaration(site: Site<UniqueSettings>, table: string, column: string | undefined): void {
  const { where = {}, ignore = null, idColumn } = site.settings;
  checkName(site, table, 'the table');
  // Options with a mistake in them are taken for the column.
  const problem = isPlainObject(column) && optionsProblem(column, RULE_OPTIONS, Object.keys(site.settings));
  if (problem) site.refuse(problem);
  if (column !== undefined) checkName(site, column, 'the column');
  if (idColumn !== undefined) checkName(site, idColumn, '"idColumn"');
  if (typeof where !== 'function' && !isPlainObject(where)) {
    site.refuse('"where" must be an object of values by column, or a function that returns one');
  }
  const fixed = typeof where === 'function' ? [] : Object.entries(where);
  for (const [name, value] of [...fixed.map(([key, one]) => [`where.${key}`, one]), ['ignore', ignore]]) {
    if (value !== null && typeof value !== 'function' && toScalar(value) === undefined) {
      site.refuse(`"${name}" must be text, a number, a boolean, a date, null or a function of the context`);
    }
  }
}

function checkName(site: Site, name: unknown, role: string): void {
  const isName = typeof name === 'string' && name !== '' && !name.includes('\0') && !isMalformed(name);
  if (!isName) site.refuse(`${role} must be a name`);
}

/** The property that holds a value or its container. The path will not do: a dictionary's keys are the client's. */
function fieldNameAt(context: RuleContext): string | undefined {
  return fieldAround(...PlacedContext.addressOf(context))?.name;
}
