import { types } from 'node:util';
import { Custom, NotIn, Regex, type FieldRules } from '../index';
import { Draft, keyOf, type ReadSchema } from './support/draft';
import { entriesOf, isTable, known, own, ownInAnyCase, refuse } from './support/mistakes';
import { spell, splitRules, type WrittenRule } from './support/spelling';
import { onText, reportedAs, same, type Translation } from './support/translations';

/** A gateman schema: a rule string, a nested schema, or either in a list for a list's items. */
export interface GatemanSchema {
  readonly [key: string]: string | number | boolean | GatemanSchema | readonly (string | GatemanSchema)[];
}

/** Messages in the shape of the schema, and under each field by rule. */
export interface GatemanMessages {
  readonly [key: string]: string | GatemanMessages | readonly GatemanMessages[];
}

/** A gateman rule of your own: a pattern, or a function that returns a message for a bad value and else nothing. */
export type GatemanRule =
  RegExp | { test(value: unknown, params: string[], siblings: Record<string, unknown>): unknown }['test'];

/** Where the reader is. `parent` is the key of the object around the field, in which its siblings are. */
interface Site {
  readonly draft: Draft;
  readonly custom: Readonly<Record<string, GatemanRule>>;
  readonly key: string;
  readonly parent: string | undefined;
  readonly messages: unknown;
}

const RULES: Readonly<Record<string, Translation<Site>>> = {
  string: same('string'),
  number: same('number'),
  date: onText('dateString'),
  email: onText('email'),
  required: same('required'),
  requiredif: aboutSiblings('requiredWith'),
  min: same('min'),
  max: same('max'),
  range: same('between'),
  minlength: same('minLength'),
  maxlength: same('maxLength'),
  digit: same('digits'),
  mindigit: same('minDigits'),
  maxdigit: same('maxDigits'),
  uppercase: onText('uppercase'),
  lowercase: onText('lowercase'),
  same: aboutSiblings('same'),
  accepted: () => ['present', NotIn([false, 0, ''])],
  $required: () => 'required',
  $count: same('size'),
  $mincount: same('min'),
  $maxcount: same('max'),
};

/** The rules that measure a number's value, also when it comes as text. */
const ON_VALUES = [RULES.min, RULES.max, RULES.range];

/** Reads a gateman schema, with its messages and rules of your own, as a class. */
export function fromGateman(
  schema: GatemanSchema,
  messages: GatemanMessages = {},
  custom: Readonly<Record<string, GatemanRule>> = {},
): ReadSchema {
  entriesOf(custom ?? {}, 'fromGateman', 'the custom rules');
  const draft = new Draft();
  readFields(entriesOf(schema, 'fromGateman', 'the schema'), undefined, { draft, custom: custom ?? {}, messages });
  return draft.build({ name: 'fromGateman', unknownKeys: 'keep' });
}

function readFields(fields: [string, unknown][], parent: string | undefined, site: Omit<Site, 'key' | 'parent'>): void {
  for (const [name, rules] of fields) {
    readField(rules, { ...site, parent, key: keyOf(name, parent), messages: messagesAt(site.messages, name) });
  }
}

function readField(rules: unknown, site: Site): void {
  if (typeof rules === 'string') return addRules(splitRules(rules, ':'), site);
  if (Array.isArray(rules) && rules.length === 1) return readList(rules[0], site);
  if (!isTable(rules)) refuse(whereOf(site), 'expected a rule string, a schema, or one of these in a list');
  site.draft.add(site.key, 'object');
  readFields(Object.entries(rules), site.key, site);
}

/** The rules with a `$` act on the list, and the rest on its items. */
function readList(rules: unknown, site: Site): void {
  const items = { ...site, key: `${site.key}.*` };
  site.draft.add(site.key, 'array');
  if (typeof rules === 'string') {
    const written = splitRules(rules, ':');
    const ofList = written.filter(({ name }) => name.startsWith('$'));
    addRules(ofList, site, true);
    return addRules(
      written.filter((rule) => !ofList.includes(rule)),
      items,
    );
  }
  if (!isTable(rules)) return readField(rules, items);
  const entries = Object.entries(rules);
  const ofList = entries.filter(([name, value]) => name.startsWith('$') && value !== false);
  addRules(
    ofList.map(([name, value]) => ({ name, args: value === true ? [] : [String(value)], whole: '' })),
    site,
    true,
  );
  readField(Object.fromEntries(entries.filter(([name]) => !name.startsWith('$'))), items);
}

function addRules(rules: readonly WrittenRule[], site: Site, isList = false): void {
  const isNumeric = rules.some(
    ({ name }) => !own(site.custom, name) && ON_VALUES.some((one) => one === ownInAnyCase(RULES, name)),
  );
  site.draft.add(site.key, isNumeric ? 'any|numeric' : 'any');
  for (const rule of rules) {
    if (rule.name.startsWith('$') && !isList)
      refuse(whereOf(site), `"${rule.name}" is for a list; write ["${rule.name}"]`);
    const mine = own(site.custom, rule.name);
    const translated = mine ? customRule(mine, rule, site) : known(RULES, rule.name, whereOf(site), 'rule')(rule, site);
    const message = typeof site.messages === 'string' ? site.messages : messagesAt(site.messages, rule.name);
    const fallback = !mine && rule.name === 'accepted' ? ':attribute must be accepted' : undefined;
    site.draft.add(site.key, reportedAs(rule.name, typeof message === 'string' ? message : fallback, translated));
  }
}

function customRule(test: GatemanRule, { name, args }: WrittenRule, site: Site): FieldRules {
  if (types.isRegExp(test)) return Regex(test);
  if (typeof test !== 'function') refuse(whereOf(site), `the custom rule "${name}" must be a RegExp or a function`);
  const hasMessage = typeof site.messages === 'string' || typeof messagesAt(site.messages, name) === 'string';
  return Custom((value, { parent }) => {
    const problem = test(value, [...args], parent);
    // A promise goes on to the core, which refuses it.
    if (types.isPromise(problem)) return problem as Promise<boolean>;
    return !problem || (typeof problem === 'string' && !hasMessage && problem);
  });
}

function aboutSiblings(name: string): Translation<Site> {
  return ({ args }, { draft, parent }) => {
    for (const sibling of args) draft.mention(keyOf(sibling, parent));
    const paths = args.map((sibling) => keyOf(sibling, parent).replace(/\\(.)/g, '$1'));
    return spell(name, paths);
  };
}

/** The messages of a list may be in a list, as its rules are. */
function messagesAt(messages: unknown, key: string): unknown {
  const [table] = [messages].flat(Infinity);
  return isTable(table) ? own(table, key) : undefined;
}

function whereOf({ key }: Site): string {
  return `fromGateman.${key}`;
}
