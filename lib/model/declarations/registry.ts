import type { RuleDefinition } from '../definitions';
import type { TaggedDefinition } from './arguments';
import { announceRedeclaration } from './metadata';

/** Rules, presence rules included, share one set of names; filters have their own. */
export type Vocabulary = 'rule' | 'filter';

type Names = Record<Vocabulary, Map<string, TaggedDefinition>>;

const builtIn: Names = { rule: new Map(), filter: new Map() };
const own: Names = { rule: new Map(), filter: new Map() };
const usersDefinitions = new WeakSet<object>();
let current = builtIn;

export function register(tagged: TaggedDefinition): void {
  const { name, aliases = [] } = tagged.definition;
  const vocabulary = tagged.type === 'filter' ? 'filter' : 'rule';
  for (const spelling of [name, ...aliases]) {
    if (findDefinition(vocabulary, spelling)) announceRedeclaration();
    current[vocabulary].set(normalizeName(spelling), tagged);
  }
  if (current === own) usersDefinitions.add(tagged.definition);
}

/** From here on definitions are the user's, and win over built-in ones of the same name. */
export function closeBuiltIns(): void {
  current = own;
}

export function isUsersDefinition(definition: object): boolean {
  return usersDefinitions.has(definition);
}

export function findDefinition(vocabulary: Vocabulary, name: string): TaggedDefinition | undefined {
  const key = normalizeName(name);
  return own[vocabulary].get(key) ?? builtIn[vocabulary].get(key);
}

/**
 * The built-in rule that this one is, or whose name it has taken. To the rules around it, a user's own `numeric`
 * or `array` still means a number or a list.
 */
export function builtInRuleFor({ name }: RuleDefinition): RuleDefinition | undefined {
  const found = builtIn.rule.get(normalizeName(name));
  return found?.type === 'rule' && found.definition.name === name ? found.definition : undefined;
}

/** Every definition, once: the built-in ones, then the user's. */
export function listDefinitions(vocabulary: Vocabulary): TaggedDefinition[] {
  return [...new Set([...builtIn[vocabulary].values(), ...own[vocabulary].values()])];
}

/** Names match in any letter case, with or without underscores. */
export function normalizeName(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}
