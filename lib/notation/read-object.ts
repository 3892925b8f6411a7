import { declareUse, optionsProblem, RULE_OPTIONS, type TaggedDefinition } from '../model/declarations/arguments';
import type { Declaration } from '../model/declarations';
import { mistake } from '../model/declarations/decorator';
import type { RuleOptions } from '../model/definitions';
import { isPlainObject } from '../model/values/kinds';
import { isUsersDefinition, type Vocabulary } from '../model/declarations/registry';
import { declareKeyword, type Inner } from './keywords';
import { lookUp, unknownName, type Keyword } from './names';

/** How a rule object reads the rules and filters within it. */
export interface Reader extends Inner {
  /** A part of a value's rules. `rules` reads all of them, and settles what they mean for each other. */
  someRules(rules: unknown): Declaration[];
  filters(filters: unknown, stage?: 'before' | 'after'): Declaration[];
}

const NESTING_HINT = ". The keys of a rule object are rules; for an object's fields use dotted keys or { nested: ... }";

/** The declarations of a rule object, or of the same form for filters. */
export function readObject(object: Record<string, unknown>, vocabulary: Vocabulary, reader: Reader): Declaration[] {
  const declarations: Declaration[] = [];
  const shared: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(object)) {
    const meaning = lookUp(vocabulary, name);
    if (meaning !== undefined) declarations.push(...declare(name, meaning, value, reader));
    else if (Object.hasOwn(RULE_OPTIONS, name)) Object.assign(shared, value !== undefined && { [name]: value });
    else if (vocabulary === 'filter') declarations.push(mistake(unknownName(vocabulary, name)));
    else if (name === 'rules') declarations.push(...reader.someRules(value));
    else if (name === 'filters') declarations.push(...readStages(value, reader));
    else declarations.push(mistake(unknownName(vocabulary, name) + NESTING_HINT));
  }
  return Object.keys(shared).length === 0 ? declarations : share(shared, declarations);
}

function declare(name: string, meaning: TaggedDefinition | Keyword, value: unknown, reader: Reader): Declaration[] {
  // An import that failed would otherwise switch the rule off.
  if (value === undefined) return [mistake(`"${name}" is undefined; give it a value, or leave it out`)];
  const { args, ...options } = isPlainObject(value) && Object.hasOwn(value, 'args') ? value : { args: value };
  return typeof meaning === 'string' ? declareKeyword(meaning, args, options, reader) : use(meaning, args, options);
}

/** A list is the arguments, unless it can be the only one. Where none is needed, `true` and `false` are a switch. */
function use(tagged: TaggedDefinition, value: unknown, options: object): Declaration[] {
  const isSwitch = typeof value === 'boolean' && declareUse(tagged, []).type !== 'mistake';
  if (isSwitch && !value) return [];
  const args = isSwitch ? [] : Array.isArray(value) && !isOnlyArgument(tagged, value) ? value : [value];
  return [declareUse(tagged, Object.keys(options).length > 0 ? [...args, options] : args)];
}

/** `{ in: ['a'] }` has a list for its argument; `{ min: [3] }` cannot. A user's rule might take either, so it gets the list. */
function isOnlyArgument({ type, definition }: TaggedDefinition, list: readonly unknown[]): boolean {
  const { params = [] } = definition;
  if (params.length !== 1) return false;
  if (list.length > 1 || isUsersDefinition(definition)) return true;
  if (type === 'rule' && definition.facts?.takesAnyValue) return true;
  return Array.isArray(definition.parse?.(['a'], 'a')[0]);
}

function readStages(value: unknown, reader: Reader): Declaration[] {
  const isStaged = isPlainObject(value) && Object.keys(value).every((key) => key === 'before' || key === 'after');
  if (!isStaged) return reader.filters(value);
  return (['before', 'after'] as const).flatMap((stage) => (stage in value ? reader.filters(value[stage], stage) : []));
}

/** Gives each rule the options that stand beside it, unless it has its own. */
function share(options: RuleOptions, declarations: readonly Declaration[]): Declaration[] {
  const problem = optionsProblem(options, RULE_OPTIONS);
  if (problem) return [mistake(problem)];
  if (!declarations.some((one) => 'options' in one || one.type === 'mistake')) {
    return [
      mistake(`"${Object.keys(options)[0]}" is an option for the rules beside it, and there are none${NESTING_HINT}`),
    ];
  }
  const { when, ...always } = options;
  return declarations.map((one) => {
    if (!('options' in one)) return one;
    if (one.type === 'filter')
      return options.groups ? { ...one, options: { groups: options.groups, ...one.options } } : one;
    return { ...one, options: { ...always, ...(when && takesWhen(one) && { when }), ...one.options } };
  });
}

/** A field keeps its kind and its structure whatever `when` says. */
function takesWhen(declaration: Declaration): boolean {
  if (declaration.type === 'presence') return !['optional', 'nullable'].includes(declaration.definition.demand);
  return declaration.type === 'rule' && !declaration.definition.checksKind;
}
