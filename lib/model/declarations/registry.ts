import type { RuleDefinition } from '../definitions';
import type { TaggedDefinition } from './arguments';
import { announceRedeclaration } from './metadata';

/** Rules, presence rules included, share one set of names; filters have their own. */
export type Vocabulary = 'rule' | 'filter';

type Names = Record<Vocabulary, Map<string, TaggedDefinition>>;

const builtIn: Names = { rule: new Map(), filter: new Map() };
const own: Names = { rule: new Map(), filter: new Map() };
const usersDefinitions = new WeakSet<object>();

/** Many programs never look up a name, so `builtIn` gets those of these definitions only then. */
const builtInDefinitions: TaggedDefinition[] = [];
let entered = 0;

export function registerBuiltIn(tagged: TaggedDefinition): void {
  builtInDefinitions.push(tagged);
}

/** Registers the families that the build for Node leaves in late chunks. Only that build calls the next two functions. */
let registerTheRest: (() => void) | undefined;
const turns: { turn: number; start: number }[] = [];

/** Gives a place in the order of all definitions to those that are registered from now on. */
export function setTurn(turn: number): void {
  turns.push({ turn, start: builtInDefinitions.length });
}

export function registerLate(loaders: readonly (() => unknown)[]): void {
  registerTheRest = () => {
    for (const load of loaders) load();
    registerTheRest = undefined;
    const inOrder = turns
      .map(({ turn, start }, index) => ({ turn, family: builtInDefinitions.slice(start, turns[index + 1]?.start) }))
      .sort((a, b) => a.turn - b.turn)
      .flatMap(({ family }) => family);
    builtInDefinitions.splice(0, Infinity, ...inOrder);
  };
}

/** A user's definition wins over a built-in one of the same name. */
export function registerOwn(tagged: TaggedDefinition): void {
  if (namesOf(tagged).some((name) => findDefinition(vocabularyOf(tagged), name))) announceRedeclaration();
  enter(own, tagged);
  usersDefinitions.add(tagged.definition);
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
  return own[vocabulary].get(key) ?? builtInNames(vocabulary).get(key);
}

/**
 * The built-in rule that this one is, or whose name it has taken. To the rules around it, a user's own `numeric`
 * or `array` still means a number or a list.
 */
export function builtInRuleFor(rule: RuleDefinition): RuleDefinition | undefined {
  const { name } = rule;
  const found = builtInDefinitions.findLast(({ type, definition }) => type === 'rule' && definition.name === name);
  if (found || !registerTheRest) return found?.definition as RuleDefinition | undefined;
  registerTheRest();
  return builtInRuleFor(rule);
}

/** Every definition, once: the built-in ones, then the user's. */
export function listDefinitions(vocabulary: Vocabulary): TaggedDefinition[] {
  return [...new Set([...builtInNames(vocabulary).values(), ...own[vocabulary].values()])];
}

/** Names match in any letter case, with or without underscores. */
export function normalizeName(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

function builtInNames(vocabulary: Vocabulary): Names[Vocabulary] {
  registerTheRest?.();
  while (entered < builtInDefinitions.length) enter(builtIn, builtInDefinitions[entered++]);
  return builtIn[vocabulary];
}

function enter(names: Names, tagged: TaggedDefinition): void {
  for (const name of namesOf(tagged)) names[vocabularyOf(tagged)].set(normalizeName(name), tagged);
}

function namesOf({ definition: { name, aliases = [] } }: TaggedDefinition): string[] {
  return [name, ...aliases];
}

function vocabularyOf({ type }: TaggedDefinition): Vocabulary {
  return type === 'filter' ? 'filter' : 'rule';
}
