import type { TaggedDefinition } from '../model/declarations/arguments';
import {
  findDefinition,
  isUsersDefinition,
  keepRegistered,
  listDefinitions,
  normalizeName,
  type Vocabulary,
} from '../model/declarations/registry';
import { didYouMean } from '../model/errors/suggest';
import { SOMETIMES } from './sometimes';
import { CATALOGUE } from './catalogue';

keepRegistered(CATALOGUE);

/** The names that stand for a fact about the field or for a structure, and so have no definition. */
export const KEYWORDS = [
  ...['default', 'from', 'label', 'bail', 'override', 'any', 'describe', 'bigint'],
  ...['nested', 'each', 'tuple', 'dictionary', 'union', 'anyOf'],
] as const;

export type Keyword = (typeof KEYWORDS)[number];

/** Rules that were added after the first release. A user's filter may have had such a name before, and keeps it. */
const ADDED_RULES =
  /^(?:int|bool|list|ipv[46]|duration|(?:required|in)arraykeys|exclude(?:with|without)?|missing|(?:missing|present)(?:if|unless|with|withall)|(?:required|prohibited)if(?:accepted|declined))$/;

/** What a name means. Among rules it may also be a filter's, if no rule has it. */
export function lookUp(vocabulary: Vocabulary, name: string): TaggedDefinition | Keyword | undefined {
  const found = findDefinition(vocabulary, name);
  if (vocabulary === 'filter' || (found && isUsersDefinition(found.definition))) return found;
  if (normalizeName(name) === 'sometimes') return SOMETIMES;
  const filter = findDefinition('filter', name);
  if (filter && isUsersDefinition(filter.definition) && ADDED_RULES.test(normalizeName(name))) return filter;
  const keyword = KEYWORDS.find((one) => normalizeName(one) === normalizeName(name));
  return keyword ?? found ?? filter;
}

/** Whether the first argument of that name is a regular expression, whose bars and commas are its own. */
export function takesPattern(vocabulary: Vocabulary, name: string): boolean {
  const meaning = lookUp(vocabulary, name);
  return typeof meaning === 'object' && meaning.definition.params?.[0] === 'pattern';
}

/** Says that a name means nothing, and suggests the nearest that does. */
export function unknownName(vocabulary: Vocabulary, name: string): string {
  const namesIn = (one: Vocabulary): string[] =>
    listDefinitions(one).flatMap(({ definition }) => [definition.name, ...(definition.aliases ?? [])]);
  const names = vocabulary === 'rule' ? [...namesIn('rule'), ...KEYWORDS, ...namesIn('filter')] : namesIn('filter');
  const hint = didYouMean(name.replaceAll('_', '').replace(/^is(?=[A-Z])/i, ''), names);
  const remedy = `; if it is your own, call ${vocabulary === 'rule' ? 'defineRule' : 'defineFilter'} first`;
  return `there is no ${vocabulary} "${name}"${hint || remedy}`;
}
