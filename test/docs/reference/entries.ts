import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as dtogate from 'dtogate';
import type { TaggedDefinition } from '../../../lib/model/declarations/arguments';
import { displayName } from '../../../lib/model/declarations/decorator';
import { listDefinitions } from '../../../lib/model/declarations/registry';
import { lookUp } from '../../../lib/notation/names';
import type { Family } from './families';

const LIB = join(__dirname, '../../../lib');

/** The arguments of the decorators that are no definitions. */
const ARGUMENTS: Record<string, string> = {
  Default: 'value, { replaceNull }',
  From: 'key',
  Label: 'label',
  Describe: '{ description, example, deprecated }',
  UnknownKeys: 'policy',
  Rules: 'rules',
  Nested: '() => Dto',
  Compose: '...decorators',
  Each: '...decorators',
  Dictionary: '...decorators',
  Tuple: '...items',
  AnyOf: '...forms, { byKind }',
  Union: 'tag, classes',
  Check: 'test, { field, async }',
};

interface Export {
  name: string;
  /** Its TSDoc. */
  summary: string;
}

/** A decorator, or a definition that has none. */
export interface Entry extends Export {
  isFilter: boolean;
  /** Its arguments, names, kinds, and placeholders or stage, in Markdown. */
  facts: string[];
}

/** The entries of each family. It throws if a decorator or a definition would be left out. */
export function entriesOf(families: Family[]): Map<Family, Entry[]> {
  const left = new Map(
    [...listDefinitions('rule'), ...listDefinitions('filter')].map((one) => [displayName(one.definition.name), one]),
  );
  const listed = new Set<string>();
  const entryOf = ({ name, summary }: Export): Entry => {
    const tagged = left.get(name) ?? left.get(displayName(name));
    left.delete(tagged ? displayName(tagged.definition.name) : name);
    listed.add(name);
    return { name, summary, isFilter: tagged?.type === 'filter', facts: factsOf(name, tagged) };
  };
  const entries = new Map(
    families.map((family) => {
      const { places, only = /./, stringsOnly = {} } = family;
      const decorators = places.flatMap(exportsIn).filter(({ name }) => only.test(name) && !listed.has(name));
      const others = Object.entries(stringsOnly).map(([name, summary]) => ({ name, summary }));
      return [family, [...decorators, ...others].map(entryOf)];
    }),
  );
  // What derives one class from another is no decorator.
  for (const { name } of exportsIn('rules/derived.ts')) listed.add(name);
  const unlisted = [...exportsIn('rules').map(({ name }) => name), ...left.keys()].find((name) => !listed.has(name));
  if (unlisted) throw new Error(`${unlisted} has no TSDoc, or is in no family`);
  return entries;
}

function exportsIn(place: string): Export[] {
  const files = place.endsWith('.ts')
    ? [place]
    : readdirSync(join(LIB, place), { recursive: true, encoding: 'utf8' })
        .filter((name) => name.endsWith('.ts'))
        .map((name) => join(place, name));
  const entries = files
    .sort()
    .flatMap((file) => [
      ...readFileSync(join(LIB, file), 'utf8').matchAll(
        /^\/\*\*((?:(?!\*\/)[^])*)\*\/\nexport (?:const|function) ([A-Z]\w*)/gm,
      ),
    ])
    .map(([, comment, name]) => ({ name, summary: comment.replace(/\n \*/g, '').trim() }));
  // An overload repeats its comment.
  return entries.filter(({ name }, at) => name in dtogate && entries[at - 1]?.name !== name);
}

function argumentsOf(name: string, tagged: TaggedDefinition | undefined): string {
  if (!tagged)
    return ARGUMENTS[name] ?? (['Any', 'Bail', 'Override', 'ReadOnly', 'WriteOnly'].includes(name) ? '' : '…');
  const { params = [], settings = {} } = tagged.definition;
  const names = Object.keys(settings);
  return [...params, ...(names.length > 0 ? [`{ ${names.join(', ')} }`] : [])].join(', ');
}

function factsOf(name: string, tagged: TaggedDefinition | undefined): string[] {
  const given = argumentsOf(name, tagged);
  const call = name in dtogate ? code(`${name}(${given})`) : `Only in rule strings, with ${code(given)}`;
  if (!tagged) {
    const keyword = lookUp('rule', name);
    return [call, ...listOf('name', typeof keyword === 'string' ? [keyword] : [])];
  }
  const names = listOf('name', [tagged.definition.name, ...(tagged.definition.aliases ?? [])]);
  const kinds = `takes: ${(tagged.type !== 'presence' && tagged.definition.accepts?.join(', ')) || 'any'}`;
  if (tagged.type === 'filter') return [call, ...names, kinds, `runs ${tagged.definition.stage ?? 'before'} the rules`];
  const placeholders = new Set(JSON.stringify(tagged.definition.message ?? '').match(/:[a-z][a-z\d]*/gi));
  placeholders.delete(':attribute');
  return [call, ...names, kinds, ...listOf('placeholder', [...placeholders])];
}

function listOf(label: string, items: string[]): string[] {
  return items.length > 0 ? [`${label}${items.length > 1 ? 's' : ''}: ${items.map(code).join(', ')}`] : [];
}

export function code(text: string): string {
  return `\`${text}\``;
}
