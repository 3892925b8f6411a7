import type { RuleDefinition } from '../definitions';
import type { TaggedDefinition } from './arguments';
import { announceRedeclaration } from './metadata';

/** Rules, presence rules included, share one set of names; filters have their own. */
export type Vocabulary = 'rule' | 'filter';

type Names = Record<Vocabulary, Map<string, TaggedDefinition>>;

const builtIn: Names = { rule: new Map(), filter: new Map() };
const own: Names = { rule: new Map(), filter: new Map() };
const usersDefinitions = new WeakSet<object>();

/** A user's definition wins over a built-in one of the same name. */
export function register(tagged: TaggedDefinition, isUsers: boolean): void {
  const { name, aliases = [] } = tagged.definition;
  const vocabulary = tagged.type === 'filter' ? 'filter' : 'rule';
  for (const spelling of [name, ...aliases]) {
    if (isUsers && findDefinition(vocabulary, spelling)) announceRedeclaration();
    (isUsers ? own : builtIn)[vocabulary].set(normalizeName(spelling), tagged);
  }
  if (isUsers) usersDefinitions.add(tagged.definition);
}

/** A definition is registered when it is made, and a bundler leaves out those that nothing refers to. This refers to them. */
export function keepRegistered(families: readonly object[]): void {
  Object.assign(builtIn, { families });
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
