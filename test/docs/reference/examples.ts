import { inspect } from 'node:util';
import * as dtogate from 'dtogate';
import { classOfExample, ruleOf, runExample, type Example, type Outcome } from '../../rules/example';
import * as samples from '../../rules/samples';
import { LEGACY_DECORATORS, ts } from '../../support/compile';
import type { Entry } from './entries';
import type { Written } from './tables';

const WIDTH = 100;

/** Decorators that are no filters, and yet leave nothing that could fail. */
const NEVER_FAIL = ['Exclude', 'ReadOnly'];

/** The code block of an example, and its rule string. It runs the very code that it shows, and throws if that fails. */
export async function showExample(entry: Entry, written: Written): Promise<{ block: string; text?: string }> {
  const { declarations, properties } = written;
  const dto = ['class Dto {', ...properties.map((line) => `  ${line}`), '}'].join('\n');
  const { Dto, row } = evaluate(`${declarations.join('\n')}\n${dto}\nreturn { Dto, row: ${written.row} };`);
  const outcomes = await runExample(ruleOf(entry.name), row, properties.length > 0 ? Dto : classOfExample(row));

  const passed = outcomes.filter(({ result }) => result);
  if (entry.isFilter && !row.gives) throw new Error(`The example of ${entry.name} needs an input and its output`);
  if (passed.length === 0) throw new Error(`The example of ${entry.name} needs a value that passes`);
  if (passed.length === outcomes.length && !entry.isFilter && !NEVER_FAIL.includes(entry.name))
    throw new Error(`The example of ${entry.name} needs a value that fails`);

  const comments = [
    ...outcomes.map((one) => commentOn(one, row)),
    ...(row.responses ?? []).map(([value, response]) => `// in a response: ${print(value)} → ${print(response)}`),
  ];
  const code =
    declarations.length === 0 ? [properties.join('\n')] : [...declarations, ...(properties.length > 0 ? [dto] : [])];
  return {
    block: ['```ts', code.join('\n'), ...comments, '```'].join('\n'),
    text: row.text,
  };
}

function evaluate(source: string): { Dto: new () => object; row: Example } {
  const compilerOptions = { ...LEGACY_DECORATORS, target: ts.ScriptTarget.ES2022, strict: true };
  const { outputText } = ts.transpileModule(`function example() {\n${source}\n}`, { compilerOptions });
  const scope = { ...dtogate, ...samples };
  // eslint-disable-next-line no-new-func -- the source is that of our own test tables
  return new Function(...Object.keys(scope), `${outputText}\nreturn example();`)(...Object.values(scope));
}

function commentOn({ sent, result, message }: Outcome, { valid = [] }: Example): string {
  const start = `// ${result ? 'passes:' : 'fails: '} ${print(sent)}`;
  if (valid.includes(sent)) return start;
  const end = `→ ${result ? print(result) : message}`;
  return start.length + end.length < WIDTH ? `${start} ${end}` : `${start}\n//         ${end}`;
}

/** A value as one would write it. A file is described. */
function print(value: unknown): string {
  if (value instanceof samples.Sample) return `<${value.name}: ${value.description}>`;
  if (value instanceof Date) return `new Date('${value.toISOString().replace('T00:00:00.000Z', '')}')`;
  if (Array.isArray(value)) return `[${value.map((item) => print(item)).join(', ')}]`;
  if (typeof value === 'object' && value !== null) {
    const fields = Object.entries(value).filter(([, one]) => one !== undefined);
    return fields.length > 0 ? `{ ${fields.map(([key, one]) => `${key}: ${print(one)}`).join(', ')} }` : '{}';
  }
  // A combining mark would not be seen.
  return inspect(value).replace(/\p{M}/gu, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
