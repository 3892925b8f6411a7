import { Draft, keyOf, type ReadSchema } from '../support/draft';
import { entriesOf, isTable, refuse } from '../support/mistakes';
import { splitRules } from '../support/spelling';
import { addRules, messagesAt, whereOf, type GatemanRule, type Site } from './rules';

/** A gateman schema: a rule string, a nested schema, or either in a list for a list's items. */
export interface GatemanSchema {
  readonly [key: string]: string | number | boolean | GatemanSchema | readonly (string | GatemanSchema)[];
}

/** Messages in the shape of the schema, and under each field by rule. */
export interface GatemanMessages {
  readonly [key: string]: string | GatemanMessages | readonly GatemanMessages[];
}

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
