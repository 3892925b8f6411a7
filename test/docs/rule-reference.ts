import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as dtogate from 'dtogate';
import { RULE_OPTIONS, type TaggedDefinition } from '../../lib/model/declarations/arguments';
import { displayName } from '../../lib/model/declarations/decorator';
import { listDefinitions } from '../../lib/model/declarations/registry';
import { lookUp } from '../../lib/notation/names';

const LIB = join(__dirname, '../../lib');

/** The sections, with the files and folders of lib/ whose decorators they list. */
const SECTIONS: Record<string, string[]> = {
  Presence: ['rules/presence.ts', 'rules/key-presence.ts', 'rules/exclusions.ts'],
  Field: ['rules/field.ts', 'notation'],
  Kinds: ['rules/kinds.ts'],
  Structure: ['rules/structure.ts'],
  Size: ['rules/size.ts'],
  Numbers: ['rules/numbers.ts', 'rules/digits.ts'],
  Values: ['rules/values.ts', 'rules/consent.ts'],
  'Other fields': ['rules/other-fields.ts', 'rules/comparisons.ts'],
  Text: ['rules/characters.ts', 'rules/substrings.ts', 'rules/text.ts', 'rules/password.ts'],
  Formats: ['rules/network.ts', 'rules/encodings.ts', 'rules/codes.ts', 'rules/satisfies.ts'],
  Dates: ['rules/dates.ts', 'rules/times.ts'],
  Lists: ['rules/lists.ts'],
  Keys: ['rules/keys.ts'],
  'Your own': ['rules/own.ts', 'rules/compose.ts'],
  Files: ['files'],
  Database: ['database'],
  Filters: ['filters'],
};

const FOURTH_COLUMNS: Record<string, string> = { Filters: 'Stage', Files: 'Placeholders or stage' };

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

/** What the definitions that have no decorator mean. */
const STRINGS_ONLY: Record<string, string> = {
  enum: 'As `In`, with the values that `defineEnum(name, values)` gave that name.',
  ...Object.fromEntries(['md5', 'sha1', 'sha256', 'sha512'].map((name) => [name, `As \`Hash('${name}')\`.`])),
};

const INTRODUCTION = `# Rules and filters

<!-- Generated from the definitions. To rewrite it: UPDATE_DOCS=1 npm test -- rule-reference -->

Every decorator is imported from \`dtogate\`, and is always called. [Meanings](meanings.md) has the details that libraries
disagree on.

- **Arguments** come first, with \`?\` on an optional one. Settings, in braces, share the last argument with the options of
  every rule (${Object.keys(RULE_OPTIONS).map(code).join(', ')}) or of every filter (\`stage\`, \`groups\`).
- **Name** is that in rule strings and, for the first, in \`errors[].rule\`. In a string, settings follow the arguments as
  \`name=value\`, and some need no name or no value: \`uuid:4\`, \`url:http,ftp\`, \`password:12,digits=2\`, \`alpha:ascii\`,
  \`in:a,b,ignoreCase=true\`.
- **Kinds** are those that it takes. A rule that takes one kind gives its field that kind. A filter leaves any other kind
  as it is.
- **Placeholders** are those of its English messages, beside \`:attribute\` and \`:value\`.
- **Stage** is when a filter runs unless told otherwise: before the rules, or after the whole payload has passed.
`;

/** A documented export. */
interface Entry {
  name: string;
  summary: string;
}

/** The text of docs/reference/rules.md. It throws if a decorator or a definition would be left out. */
export function ruleReference(): string {
  const left = new Map(
    [...listDefinitions('rule'), ...listDefinitions('filter')].map((one) => [displayName(one.definition.name), one]),
  );
  const listed = new Set<string>();
  const sections = Object.entries(SECTIONS).map(([title, places]) => {
    const rows = places.flatMap(entriesIn).map(({ name, summary }) => {
      const tagged = left.get(name);
      left.delete(name);
      listed.add(name);
      return [code(`${name}(${argumentsOf(name, tagged)})`), ...factsOf(name, tagged), summary];
    });
    return section(title, 'Decorator', FOURTH_COLUMNS[title] ?? 'Placeholders', rows);
  });
  const unlisted = entriesIn('rules').find(({ name }) => !listed.has(name));
  if (unlisted) throw new Error(`${unlisted.name} is in no section`);

  const rows = [...left].map(([name, tagged]) => {
    const summary = STRINGS_ONLY[tagged.definition.name];
    if (!summary) throw new Error(`${name} has no documented decorator`);
    return [code(argumentsOf(name, tagged)), ...factsOf(name, tagged), summary];
  });
  return [INTRODUCTION, ...sections, section('In strings only', 'Arguments', 'Placeholders or stage', rows)].join('\n');
}

function entriesIn(place: string): Entry[] {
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
  if (!tagged) return ARGUMENTS[name] ?? (['Any', 'Bail', 'Override'].includes(name) ? '' : '…');
  const { params = [], settings = {} } = tagged.definition;
  const names = Object.keys(settings);
  return [...params, ...(names.length > 0 ? [`{ ${names.join(', ')} }`] : [])].join(', ');
}

/** The names, the kinds, and the placeholders or the stage. */
function factsOf(name: string, tagged: TaggedDefinition | undefined): string[] {
  if (!tagged) {
    const keyword = lookUp('rule', name);
    return [typeof keyword === 'string' ? code(keyword) : '', '', ''];
  }
  const names = [tagged.definition.name, ...(tagged.definition.aliases ?? [])].map(code).join(', ');
  const kinds = (tagged.type !== 'presence' && tagged.definition.accepts?.join(', ')) || 'any';
  if (tagged.type === 'filter') return [names, kinds, tagged.definition.stage ?? 'before'];
  const placeholders = new Set(JSON.stringify(tagged.definition.message ?? '').match(/:[a-z][a-z\d]*/gi));
  placeholders.delete(':attribute');
  return [names, kinds, [...placeholders].map(code).join(', ')];
}

function section(title: string, first: string, fourth: string, rows: string[][]): string {
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`;
  const header = [first, 'Name', 'Kinds', fourth, 'Meaning'];
  return `## ${title}\n\n${[header, header.map(() => '---'), ...rows].map(line).join('')}`;
}

function code(text: string): string {
  return `\`${text}\``;
}
