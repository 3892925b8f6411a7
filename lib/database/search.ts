import type { DatabaseAdapter, DatabaseLookup, DatabaseQuery } from '../model/definitions/database';
import { DefinitionError } from '../model/errors/definition-error';
import { identityOf, isMalformed } from './values';

type Target = Omit<DatabaseQuery, 'lookups'>;

/** Whether each lookup finds a row, in one query for each set of columns. A hole stays `undefined`. */
export async function search(
  database: DatabaseAdapter,
  target: Target,
  lookups: readonly (DatabaseLookup | undefined)[],
): Promise<(boolean | undefined)[]> {
  const groups = new Map<string, Map<string, DatabaseLookup>>();
  const keys = lookups.map((lookup) => {
    if (lookup === undefined) return undefined;
    const values = Object.values(lookup.match);
    const shape = JSON.stringify([Object.keys(lookup.match), values.map((value) => value === null)]);
    const row = shape + identityOf(values);
    const question = row + identityOf([lookup.ignore]);
    if (!values.some(isMalformed)) groups.set(shape, (groups.get(shape) ?? new Map()).set(question, lookup));
    return { row, question };
  });

  const found = new Set<string>();
  for (const group of groups.values()) {
    const answers = await ask(database, { ...target, lookups: [...group.values()] });
    [...group.keys()].forEach((question, index) => answers[index] && found.add(question));
  }

  const claimed = new Set<string>();
  return keys.map((key) => {
    if (key === undefined) return undefined;
    if (found.has(key.question) || claimed.has(key.row)) return true;
    if (target.unique) claimed.add(key.row);
    return false;
  });
}

async function ask(database: DatabaseAdapter, query: DatabaseQuery): Promise<readonly boolean[]> {
  const answers: unknown = await database.lookUp(query);
  const isWhole = Array.isArray(answers) && answers.length === query.lookups.length;
  if (isWhole && [...answers].every((answer) => typeof answer === 'boolean')) return answers;
  throw new DefinitionError('the adapter\'s "lookUp" must give true or false for each lookup');
}
