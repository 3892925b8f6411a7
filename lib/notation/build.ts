import { alwaysDemands } from '../model/classes/absence';
import {
  ofType,
  settingsOf,
  type ClassSettings,
  type Declaration,
  type DtoClass,
  type RuleUse,
} from '../model/declarations';
import { refuse } from '../model/errors/definition-error';
import type { Messages } from '../model/errors/message';
import { declareField, declareSettings } from '../model/declarations/metadata';
import { findDefinition } from '../model/declarations/registry';
import { didYouMean } from '../model/errors/suggest';
import type { Step } from '../model/resolve/references';
import { distinctOn, takeDistinct, type Lifted } from './distinct';
import { splitKey } from './keys';
import { isObjectRule, isTypeRule } from './laravel';
import type { Reader } from './read-object';
import { judgesAbsence } from './sometimes';
import type { SchemaOptions } from './types';

/** A key of the schema, with the longer keys that start with it. */
interface Node {
  readonly where: string;
  readonly declarations: Declaration[];
  readonly children: Map<string, Node>;
  /** What `*` stands for. */
  items?: Node;
  /** Whether some child is not an index. */
  hasNames?: boolean;
  /** The uses of `distinct` that were written on it, and that belong to the containers around it. */
  distinct?: RuleUse[];
}

type Fields = [name: string, declarations: Declaration[]][];

/** Makes the class for a schema's fields. */
export function buildClass(
  fields: Readonly<Record<string, unknown>>,
  { name = 'Schema', messages, filters = {}, unknownKeys }: SchemaOptions,
  readerAt: (where: string) => Reader,
): DtoClass {
  const root = createNode(name);
  for (const [key, rules] of Object.entries(fields)) {
    const node = reach(root, key, true) as Node;
    node.declarations.push(...checked(readerAt(node.where).rules(rules), node));
  }
  if (root.items) refuse(root.items.where, 'a schema describes an object; for a list of them use [Schema]');
  for (const stage of ['before', 'after'] as const) {
    for (const [key, written] of Object.entries(filters[stage] ?? {})) {
      const node =
        reach(root, key, false) ??
        refuse(`${name}.${key}`, `it has filters, but is not a declared field${didYouMean(key, Object.keys(fields))}`);
      node.declarations.push(...checked(readerAt(node.where).filters(written, stage), node));
    }
  }
  const policy = unknownKeys && { unknownKeys };
  const settings = { ...policy, ...(messages && { messages: withRuleNames(messages, fields) }) };
  return classOf(name, fieldsOf(root, { ...policy, inline: true }), settings);
}

/** Errors name a rule in camelCase, while a message's key may spell it as the rule string does. */
function withRuleNames(messages: Messages, fields: object): Messages {
  const fieldNames = new Set(Object.keys(fields).flatMap((key) => key.split('.')));
  const respelled = Object.entries(messages).flatMap(([key, message]) => {
    const last = key.slice(key.lastIndexOf('.') + 1);
    const name = fieldNames.has(last) ? undefined : findDefinition('rule', last)?.definition.name;
    return name === undefined ? [] : [[key.slice(0, -last.length) + name, message]];
  });
  return { ...Object.fromEntries(respelled), ...messages };
}

function createNode(where: string): Node {
  return { where, declarations: [], children: new Map() };
}

function reach(root: Node, key: string, mayCreate: boolean): Node | undefined {
  let node = root;
  for (const { text, role } of splitKey(key, `${root.where}.${key}`)) {
    const known = role === 'star' ? node.items : node.children.get(text);
    if (!known && !mayCreate) return undefined;
    const next = known ?? createNode(`${node.where}.${text}`);
    if (role === 'star') node.items = next;
    else node.children.set(text, next);
    node.hasNames ||= role === 'name';
    node = next;
  }
  return node;
}

function checked(declarations: Declaration[], { where }: Node): Declaration[] {
  for (const { problem } of ofType(declarations, 'mistake')) refuse(where, problem);
  return declarations;
}

function fieldsOf({ children }: Node, within: ClassSettings): Fields {
  return [...children].map(([name, child]) => [name, declarationsOf(child, within)]);
}

function classOf(name: string, fields: Fields, settings: ClassSettings): DtoClass {
  const target = Object.defineProperty(class {}, 'name', { value: name });
  declareSettings(target, { ...settings, isSchema: true });
  for (const [key, declarations] of fields) declareField(target, key, declarations);
  return target;
}

/** A key's own declarations, and the structure that the keys below it describe. */
function declarationsOf(node: Node, within: ClassSettings): Declaration[] {
  const { declarations, children, items } = node;
  if (children.size === 0 && !items) return declarations;
  const isObject = node.hasNames || declarations.some(isObjectRule);
  if (isObject && items && children.size > 0) {
    refuse(
      node.where,
      'it has both named keys and "*"; keep the names for an object, or "*" for a list or a dictionary',
    );
  }
  // To PHP an object is an array, so rules from Laravel call it one.
  const all = isObject && !items ? declarations.filter((one) => !isTypeRule(one, 'array')) : [...declarations];
  if (items) all.push(...distinctWithin(items, []).flatMap((one) => distinctOn(isObject ? 'object' : 'array', one)));
  if (items) all.push({ type: isObject ? 'dictionary' : 'each', items: declarationsOf(items, within), options: {} });
  if (children.size === 0) return all;

  const fields = fieldsOf(node, within);
  if (isObject) {
    const target = classOf(node.where, fields, within);
    all.push({ type: 'nested', target: () => target, options: {} });
  } else {
    const positions = new Map(fields.map(([index, inner]) => [Number(index), inner]));
    all.push({ type: 'positions', positions, closed: false, options: {} });
  }
  // Leaving out the parent must not be a way around the rules of its children.
  const isImplied = !decidesPresence(declarations) && fields.some(([, inner]) => inner.some(judgesAbsence));
  return isImplied ? [...all, { type: 'settings', settings: { implied: true } }] : all;
}

function distinctWithin(node: Node, steps: readonly Step[]): Lifted[] {
  const inner = [...node.children].flatMap(([name, child]) => distinctWithin(child, [...steps, { name, key: name }]));
  if (node.items) return [...inner, ...distinctWithin(node.items, [...steps, '*'])];
  node.distinct ??= takeDistinct(node.declarations);
  const isNullable = alwaysDemands(node.declarations, 'nullable');
  return [...node.distinct.map((use) => ({ use, steps, isNullable })), ...inner];
}

function decidesPresence(declarations: readonly Declaration[]): boolean {
  return ofType(declarations, 'presence').length > 0 || settingsOf(declarations).default !== undefined;
}
