import { RULE_OPTIONS } from '../../lib/model/declarations/arguments';
import { code, entriesOf, type Entry } from './reference/entries';
import { showExample } from './reference/examples';
import { FAMILIES, type Family } from './reference/families';
import { writtenExamples, type Written } from './reference/tables';

const GENERATED =
  '<!-- Generated from the definitions and the test tables. To rewrite it: UPDATE_DOCS=1 npm test -- rule-reference -->';

const INTRODUCTION = `# Rules and filters

${GENERATED}

A rule checks a value, and a filter changes it. Import each from \`dtogate\`, and always call it: \`@Email()\`, not \`@Email\`.
Each name below leads to an example. [Meanings](meanings.md) has the details that libraries disagree on.
`;

const KEY = `## How to read an entry

An example shows properties of a DTO class, and what happens to some payloads. After \`→\` comes the error's message, or the
result if it differs from what was sent. The last line of an entry gives these facts:

- **The call**, such as \`Distinct(key?, { ignoreCase })\`. A \`?\` marks an optional argument. The settings in braces go in the
  last argument, with the options that every rule has (${Object.keys(RULE_OPTIONS).map(code).join(', ')}) or that every
  filter has (\`stage\`, \`groups\`).
- **Names** are what you write in a [rule string](../guide/rule-strings.md). The first is also the \`rule\` of an error.
- **Takes** lists the types that it works on. A rule that takes only one type also makes the field that type, so \`@Email()\`
  needs no \`@IsString()\`. A filter leaves a value of any other type as it is.
- **Placeholders** are those of its English message. You can use them in [your own](../guide/messages.md), beside
  \`:attribute\` and \`:value\`.
- **Runs** says when a filter runs, unless you give it a \`stage\`: before the rules, or after the whole payload has passed.

In a rule string, settings follow the arguments as \`name=value\`: \`in:a,b,ignoreCase=true\`, \`password:12,digits=2\`. Some need
no name or no value: \`uuid:4\`, \`url:http,ftp\`, \`alpha:ascii\`.
`;

/** The text of rules.md and of each family's page, by their paths from docs/reference. */
export async function ruleReference(examples = writtenExamples()): Promise<Record<string, string>> {
  const entries = entriesOf(Object.values(FAMILIES).flat());
  const pages: Record<string, string> = { 'rules.md': indexOf(entries) };
  for (const [{ page, title, introduction }, members] of entries) {
    const parts = [
      `# ${title}`,
      GENERATED,
      introduction,
      '[All rules](../rules.md) · [How to read an entry](../rules.md#how-to-read-an-entry)',
    ];
    for (const entry of members) parts.push(await sectionOf(entry, examples.get(entry.name) ?? []));
    pages[`rules/${page}.md`] = `${parts.join('\n\n')}\n`;
  }
  return pages;
}

function indexOf(entries: Map<Family, Entry[]>): string {
  const sections = Object.entries(FAMILIES).map(([heading, families]) => {
    const rows = families.map((family) => {
      const page = `rules/${family.page}.md`;
      const names = entries.get(family)!.map(({ name }) => `[${name}](${page}#${name.toLowerCase()})`);
      return `| [${family.title}](${page}) | ${names.join(', ')} |\n`;
    });
    return `## ${heading}\n\n| Page | Names |\n| --- | --- |\n${rows.join('')}`;
  });
  return [INTRODUCTION, ...sections, KEY].join('\n');
}

async function sectionOf(entry: Entry, [written, ...more]: Written[]): Promise<string> {
  if (!written || more.length > 0) throw new Error(`The table of ${entry.name} needs one row with an "example"`);
  const { block, text } = await showExample(entry, written);
  const facts = [...entry.facts, ...(text ? [`the example as a string: ${code(text)}`] : [])];
  return [`## ${entry.name}`, block, entry.summary, facts.join(' · ')].join('\n\n');
}
