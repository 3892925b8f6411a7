import type { TaggedDefinition } from '../model/declarations/arguments';
import {
  findDefinition,
  isUsersDefinition,
  listDefinitions,
  normalizeName,
  type Vocabulary,
} from '../model/declarations/registry';
import { didYouMean } from '../model/errors/suggest';

/** The names that stand for a fact about the field or for a structure, and so have no definition. */
export const KEYWORDS = [
  ...['default', 'from', 'label', 'bail', 'override', 'any', 'describe', 'bigint'],
  ...['nested', 'each', 'tuple', 'dictionary', 'union', 'anyOf'],
] as const;

export type Keyword = (typeof KEYWORDS)[number];

/** Names from elsewhere for which the nearest spelling would be the wrong advice. */
const MEANT = new Map([
  ['int', 'integer'],
  ['bool', 'boolean'],
  ['list', 'array'],
  ['ipv4', 'ip:4'],
  ['ipv6', 'ip:6'],
]);

/** What a name means. Among rules it may also be a filter's, if no rule has it. */
export function lookUp(vocabulary: Vocabulary, name: string): TaggedDefinition | Keyword | undefined {
  const found = findDefinition(vocabulary, name);
  if (vocabulary === 'filter' || (found && isUsersDefinition(found.definition))) return found;
  const keyword = KEYWORDS.find((one) => normalizeName(one) === normalizeName(name));
  return keyword ?? found ?? findDefinition('filter', name);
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
  const meant = MEANT.get(normalizeName(name));
  const hint = meant
    ? `; did you mean "${meant}"?`
    : didYouMean(name.replaceAll('_', '').replace(/^is(?=[A-Z])/i, ''), names);
  const remedy = `; if it is your own, call ${vocabulary === 'rule' ? 'defineRule' : 'defineFilter'} first`;
  return `there is no ${vocabulary} "${name}"${hint || remedy}`;
}
